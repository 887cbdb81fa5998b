package io.ninepoint.instrument;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.Codes;
import io.ninepoint.panel.Timing;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Remembers what a generator should be sending, and sends it again whenever the generator may have forgotten. */
public abstract class GeneratorDriver extends Driver implements Generator {
    private static final Picture BLACK = new Picture(0, 0, 0, 8, Picture.Area.FULL);

    private final GeneratorSettings settings;
    private final AtomicLong restarts = new AtomicLong();
    private volatile Map<String, ?> timings;
    private @Nullable Timing timing;
    /** What a set-up must restore; absent while an operation is about to draw anyway. */
    private @Nullable Picture shown;

    /** A window in whole pixels, counted from the top left. */
    protected record Pixels(int left, int top, int width, int height) {
        public static Pixels of(Picture.Area area, int across, int down) {
            int left = edge(area.left(), 0, across - 1, across);
            int top = edge(area.top(), 0, down - 1, down);
            return new Pixels(
                    left,
                    top,
                    edge(area.left() + area.width(), left + 1, across, across) - left,
                    edge(area.top() + area.height(), top + 1, down, down) - top);
        }

        private static int edge(double share, int least, int most, int size) {
            return (int) Math.max(least, Math.min(most, Math.round(share * size)));
        }
    }

    protected GeneratorDriver(String name, GeneratorSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.settings = settings;
        timings = settings.timings();
    }

    /** What the generator calls a timing that it {@linkplain #hasTiming has}. */
    protected final String ownName(Timing wanted) {
        return String.valueOf(timings.get(wanted.toString()));
    }

    @Override
    public final boolean addTimings(Map<String, ?> all) {
        timings = all;
        checkTimings(all.keySet());
        return true;
    }

    /** Reports on the station file's timings, at a connect and when some are added. It must not touch the port. */
    protected void checkTimings(Set<String> names) {}

    @Override
    protected void askSettings(Wire wire) {
        checkTimings(timings.keySet());
    }

    /** The steps after which the generator is sending this timing, which it calls {@code ownName}. */
    protected abstract List<Step> load(Timing timing, String ownName);

    protected abstract List<Step> draw(Picture picture, Timing timing);

    /** Shows a picture that the generator holds, and calls {@code ownName}. */
    protected abstract List<Step> recall(String ownName, Timing timing);

    /** Shows black, or switches the output off. It cannot rely on a timing having been loaded. */
    protected abstract List<Step> stop();

    @Override
    public final boolean hasTiming(Timing wanted) {
        return timings.containsKey(wanted.toString());
    }

    @Override
    public final boolean hasPattern(String name) {
        return settings.patterns().containsKey(name);
    }

    @Override
    public final Duration settleTime() {
        return settings.settle();
    }

    @Override
    public final Duration settleTimeBrighter() {
        return requireNonNullElse(settings.options().settleBrighter(), settings.settle());
    }

    @Override
    public final boolean keepsTiming() {
        return settings.options().keepTiming();
    }

    @Override
    public final void startSignal(Timing wanted, Runnable onSignal) {
        startSignal(wanted, settings.signalWait(), onSignal);
    }

    @Override
    public final void startSignal(Timing wanted, Duration wait, Runnable onSignal) {
        act("startSignal " + wanted, () -> {
            if (!hasTiming(wanted)) {
                throw refusal(Text.of("instrument_no_timing", wanted), Text.of("remedy_add_generator_timings"));
            }
            forget();
            AtomicBoolean told = new AtomicBoolean();
            run(signal(wanted, wait, BLACK, () -> {
                if (!told.getAndSet(true)) {
                    onSignal.run();
                }
            }));
            timing = wanted;
            shown = BLACK;
        });
    }

    @Override
    public final void show(Picture picture) {
        Picture.Area area = picture.area();
        String description = "show " + picture.red() + " " + picture.green() + " " + picture.blue() + " "
                + picture.bits() + " " + area.left() + " " + area.top() + " " + area.width() + " " + area.height()
                + describeLayers(picture);
        act(picture.stored() == null ? description : "recall " + picture.stored(), () -> {
            Timing current = timing;
            if (current == null) {
                throw refusal(Text.of("instrument_asked_picture_before"), Text.of("remedy_start_signal_first"));
            }
            shown = null;
            run(stepsFor(picture, current));
            shown = picture;
        });
    }

    @Override
    public final void stopSignal() {
        act("stopSignal", () -> {
            forget();
            run(stop());
        });
    }

    @Override
    public final List<Step> setUp() {
        if (timing == null) {
            return List.of();
        }
        List<Step> steps = signal(timing, settings.signalWait(), shown, () -> {});
        steps.add(0, wire -> restarts.incrementAndGet());
        return steps;
    }

    @Override
    public final boolean forgetsSilently() {
        return timing != null;
    }

    @Override
    public final long restarts() {
        return restarts.get();
    }

    private List<Step> signal(Timing wanted, Duration wait, @Nullable Picture picture, Runnable onSignal) {
        List<Step> steps = new ArrayList<>(load(wanted, ownName(wanted)));
        steps.add(wire -> {
            onSignal.run();
            wire.pause(wait);
        });
        if (picture != null) {
            steps.addAll(stepsFor(picture, wanted));
        }
        return steps;
    }

    private List<Step> stepsFor(Picture picture, Timing current) {
        String stored = picture.stored();
        if (stored != null && !hasPattern(stored)) {
            throw refusal(Text.of("instrument_no_pattern", stored), Text.of("remedy_add_generator_patterns"));
        }
        return stored == null
                ? draw(picture, current)
                : recall(String.valueOf(settings.patterns().get(stored)), current);
    }

    private static String describeLayers(Picture picture) {
        Codes under = picture.background();
        return (under == null ? "" : " on " + under.red() + " " + under.green() + " " + under.blue())
                + picture.more().stream()
                        .map(box -> " and " + box.left() + " " + box.top() + " " + box.width() + " " + box.height())
                        .collect(Collectors.joining());
    }

    private void forget() {
        timing = null;
        shown = null;
    }

    /** The nearest code at another depth. */
    protected static int rescale(int code, int fromBits, int toBits) {
        return (int) Math.round((double) code * Pattern.fullScale(toBits) / Pattern.fullScale(fromBits));
    }

    protected final EquipmentFault refusal(String cause, String remedy) {
        return refusal(Text.literal(cause), Text.literal(remedy));
    }

    protected final EquipmentFault refusal(Text cause, Text remedy) {
        return new EquipmentFault(name(), Kind.REFUSED, cause, remedy);
    }
}
