package io.ninepoint.instrument.murideo;

import static io.ninepoint.instrument.murideo.MurideoFrames.bytes;
import static io.ninepoint.instrument.murideo.MurideoFrames.word;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.GeneratorDriver;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.LayeredGenerator;
import io.ninepoint.instrument.Picture;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Codes;
import io.ninepoint.panel.Timing;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Murideo SEVEN-G. A setting has no documented reply, so each is confirmed by a read where the unit has one. */
final class SevenG extends GeneratorDriver implements LayeredGenerator {
    private static final int TIMING = 0x61;
    private static final int PATTERN = 0x62;
    private static final int COLOUR_SPACE = 0x63;
    private static final int LINK_DEPTH = 0x64;
    private static final int DYNAMIC_RANGE = 0x6F;
    private static final int PATCH = 0x8C;
    private static final int BLACK = 10;

    /** As a share of the screen. */
    private static final double SIDE_TOLERANCE = 0.005;

    private static final Duration READ_TIME = Duration.ofMillis(700);

    private final MurideoSettings settings;
    /** For each keyword that has been read, whether the unit told its value. */
    private final Map<Integer, Boolean> readable = new HashMap<>();
    /** Some units want one byte of data in a read; a failed probe tries the other form. */
    private boolean padded;

    private boolean probeFailed;

    /** Whatever is on the port sends our bytes back, and the echo of a padded read looks like an answer of 0. */
    private boolean echoes;

    SevenG(String name, MurideoSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.settings = settings;
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        padded ^= probeFailed;
        probeFailed = true;
        readTiming(wire);
        probeFailed = false;
    }

    /** Every answer names its keyword, so nothing that comes between can be taken for one. */
    @Override
    public boolean tolerates(String unasked) {
        return true;
    }

    @Override
    protected Identity identity() {
        return new Identity("Murideo SEVEN-G", null, null);
    }

    /** The station file tells all that is needed, so nothing is sent. */
    @Override
    protected void checkTimings(Set<String> names) {
        List<Text> tooFast = names.stream()
                .sorted()
                .filter(timing -> rate(timing) > HdmiRate.LIMIT)
                .<Text>map(timing -> Text.of("murideo_rate", timing, settings.bits(), Math.round(rate(timing))))
                .toList();
        report().setting("bits", Integer.toString(settings.bits()));
        report().warnIf(
                        !tooFast.isEmpty(),
                        "link-too-fast",
                        Text.of("murideo_too_fast", Text.withSemicolons(tooFast), HdmiRate.LIMIT));
    }

    private double rate(String timing) {
        return HdmiRate.atLeast(Timing.parse(timing), settings.bits());
    }

    @Override
    protected List<Step> load(Timing timing, String id) {
        return List.of(
                wire -> set(wire, COLOUR_SPACE, bytes(0)),
                wire -> set(wire, DYNAMIC_RANGE, bytes(0)),
                wire -> {
                    send(wire, TIMING, bytes(Integer.parseInt(id)));
                    expectTiming(wire, timing);
                },
                wire -> set(wire, LINK_DEPTH, bytes(depthCode(settings.bits()))));
    }

    @Override
    protected List<Step> draw(Picture picture, Timing timing) {
        Picture.Area area = picture.area();
        if (!area.isCentred()) {
            throw refusal(Text.of("murideo_can_only_show"), Text.of("remedy_use_another_generator"));
        }
        int bits = Math.min(settings.bits(), Math.max(8, picture.bits() + picture.bits() % 2));
        Codes background = requireNonNullElse(picture.background(), new Codes(0, 0, 0, bits));
        String patch = words(picture.colour(), bits)
                + words(background, bits)
                + bytes(percentOfArea(area), depthCode(bits), 0);
        // The timing shows that the unit is still there, and has not been switched off meanwhile.
        return List.of(wire -> set(wire, PATCH, patch), wire -> expectTiming(wire, timing));
    }

    @Override
    protected List<Step> recall(String id, Timing timing) {
        return List.of(wire -> set(wire, PATTERN, word(Integer.parseInt(id))), wire -> expectTiming(wire, timing));
    }

    @Override
    protected List<Step> stop() {
        return List.of(wire -> set(wire, PATTERN, word(BLACK)), this::readTiming);
    }

    private static String words(Codes colour, int bits) {
        return word(rescale(colour.red(), colour.bits(), bits))
                + word(rescale(colour.green(), colour.bits(), bits))
                + word(rescale(colour.blue(), colour.bits(), bits));
    }

    private static int percentOfArea(Picture.Area area) {
        return (int) Math.max(1, Math.round(100 * area.width() * area.height()));
    }

    /** Its one window is centred, has the screen's shape, and covers a whole percent of the area. */
    @Override
    public boolean canDraw(Picture picture) {
        Picture.Area area = picture.area();
        double side = Math.sqrt(percentOfArea(area) / 100.0);
        return picture.more().isEmpty()
                && area.isCentred()
                && Math.max(Math.abs(side - area.width()), Math.abs(side - area.height())) <= SIDE_TOLERANCE;
    }

    private static int depthCode(int bits) {
        return (bits - 8) / 2;
    }

    /** What cannot be read back is sent twice, as one frame may be lost without a sign. */
    private void set(Wire wire, int keyword, String data) {
        send(wire, keyword, data);
        String found = readable.getOrDefault(keyword, true) ? readIfAble(wire, keyword) : null;
        if (found == null && readable.getOrDefault(keyword, false)) {
            throw wire.silence(Durations.min(READ_TIME, wire.timeout()));
        }
        readable.put(keyword, found != null && found.length() >= data.length());
        if (found == null || found.length() < data.length()) {
            send(wire, keyword, data);
        } else if (!found.startsWith(data)) {
            throw FailedAttempt.refused(
                    Text.of(
                            "murideo_did_not_take",
                            HexFormat.of().withUpperCase().toHexDigits((short) keyword)),
                    Text.of("remedy_check_seven_g"));
        }
    }

    private void expectTiming(Wire wire, Timing timing) {
        int wanted = Integer.parseInt(ownName(timing));
        int found = readTiming(wire);
        if (found != wanted) {
            throw FailedAttempt.refused(
                    Text.of("murideo_timing_place", found, wanted), Text.of("remedy_check_ids_under"));
        }
    }

    private int readTiming(Wire wire) {
        String request = request(wire, TIMING);
        String value = null;
        while (value == null) {
            String frame = wire.next(MurideoFrames.FRAMER);
            echoes |= !padded && frame.equals(request);
            value = echoes && frame.equals(request) ? null : MurideoFrames.value(frame, TIMING);
        }
        return value.charAt(0);
    }

    private @Nullable String readIfAble(Wire wire, int keyword) {
        request(wire, keyword);
        long end = System.nanoTime() + Durations.min(READ_TIME, wire.timeout()).toNanos();
        String value = null;
        for (long left = end - System.nanoTime(); value == null && left > 0; left = end - System.nanoTime()) {
            String frame = wire.poll(MurideoFrames.FRAMER, Duration.ofNanos(left));
            value = frame == null ? null : MurideoFrames.value(frame, keyword);
        }
        return value;
    }

    private String request(Wire wire, int keyword) {
        wire.discard();
        String request = MurideoFrames.frame(MurideoFrames.READ | keyword, padded ? bytes(0) : "");
        wire.send(request);
        return request;
    }

    private void send(Wire wire, int keyword, String data) {
        wire.send(MurideoFrames.frame(keyword, data));
        wire.rest(settings.pause());
    }

    @Override
    public int bits() {
        return settings.bits();
    }

    @Override
    public boolean canStopSignal() {
        return false;
    }

    @Override
    public boolean placesWindows() {
        return false;
    }
}
