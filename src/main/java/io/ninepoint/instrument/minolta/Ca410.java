package io.ninepoint.instrument.minolta;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.Driver;
import io.ninepoint.instrument.FlickerMeter;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Meter;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.optics.Light;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Konica Minolta CA-410 colour analyser. */
final class Ca410 extends Driver implements Meter, FlickerMeter {
    private static final Duration AFTER_REMOTE = Duration.ofMillis(500);
    private static final String MEASURE = "MES,2";
    private static final String CHANNEL = "channel";

    /** Two flicker readings may differ by this many points of per cent, and by this share of the lower one. */
    private static final double FLICKER_NOISE = 1;

    private static final double FLICKER_SPREAD = 0.2;

    private final FlickerMode flickerMode;
    private final Ca410Settings settings;
    private Identity identity = new Identity("CA-410", null, null);
    private boolean remote;
    private boolean needsZero;
    private boolean zeroed;
    private boolean tellsChannel;

    Ca410(String name, Ca410Settings settings, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.settings = settings;
        flickerMode = new FlickerMode(settings.sync());
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        boolean wasRemote = remote && !opened;
        remote = false;
        if (!wasRemote) {
            report().forget();
            // A probe connected directly needs no remote mode, and may refuse it.
            String line = exchange(wire, "COM,1");
            while (!Ca410Replies.isOk(line) && !Ca410Replies.isError(line)) {
                line = wire.line();
            }
            wire.rest(AFTER_REMOTE);
        }
        Identity found = Ca410Replies.identity(exchange(wire, "IDO,0,1"));
        while (found == null) {
            found = Ca410Replies.identity(wire.line());
        }
        identity = found;
        remote = true;
    }

    @Override
    protected Identity identity() {
        return identity;
    }

    @Override
    protected void askSettings(Wire wire) {
        Integer channel = Ca410Replies.channel(exchange(wire, "STR,3"));
        tellsChannel = channel != null;
        report().setting(CHANNEL, channel == null ? null : channel.toString());
    }

    @Override
    public List<Step> setUp() {
        // Each measurement names its display mode, and has no luminance in flicker mode, so those two may be refused.
        List<Step> steps = new ArrayList<>(
                List.of(this::useCandelas, wire -> accepts(wire, "MMS,1"), wire -> accepts(wire, "MDS,0")));
        Double hertz = settings.sync();
        if (hertz != null) {
            steps.add(wire -> requireOk(exchange(wire, FlickerMode.syncTo(hertz)), "SCS"));
        }
        Integer channel = settings.channel();
        if (channel != null) {
            steps.add(wire -> useChannel(wire, channel));
        }
        Ca410Settings.Speed speed = settings.speed();
        if (speed != null) {
            steps.add(wire -> {
                requireOk(exchange(wire, "FSC," + speed.code), "FSC");
                report().applied("speed", Words.kebab(speed.name()));
            });
        }
        return steps;
    }

    private void useChannel(Wire wire, int channel) {
        requireOk(exchange(wire, "MCH," + channel), "MCH");
        Integer found = tellsChannel ? Ca410Replies.channel(exchange(wire, "STR,3")) : null;
        if (found != null && found != channel) {
            throw FailedAttempt.refused(
                    Text.of("minolta_stays_on_channel", found, channel), Text.of("remedy_check_probe_channel"));
        }
        report().applied(CHANNEL, Integer.toString(channel));
    }

    /** The unit stays set through a power cycle, and no measurement says which unit it is in. */
    private void useCandelas(Wire wire) {
        String set = exchange(wire, "LUS,1");
        String unit = exchange(wire, "STR,6");
        if (Ca410Replies.isError(unit)) {
            requireOk(set, "LUS,1");
        } else if (unit.matches("OK[0-9]+, *0")) {
            throw FailedAttempt.refused(Text.of("minolta_stays_foot_lamberts"), Text.of("remedy_set_probe_cd"));
        } else if (!unit.matches("OK[0-9]+, *1")) {
            throw FailedAttempt.unexpected(unit, Text.of("minolta_luminance_unit"));
        }
    }

    @Override
    public Light measure() {
        return call(
                "measure",
                () -> ask(List.of(this::askZeroState, this::zeroIfNeeded, flickerMode::leave), wire -> {
                    String reply = requireMeasurement(measurement(wire));
                    Light light = Ca410Replies.light(reply);
                    noteWarnings(reply);
                    return light;
                }));
    }

    @Override
    public Optional<FlickerMeter> flicker() {
        return Optional.of(this);
    }

    @Override
    public Result measureContrast(double frameHertz) {
        return call("flicker " + WireNumbers.brief(frameHertz), () -> {
            // The mode is set in the same step, as a retry sets the probe up for colour again.
            Result result = ask(List.of(this::askZeroState, this::zeroIfNeeded), wire -> {
                flickerMode.enter(wire, frameHertz);
                return confirmed(flickerOnce(wire), flickerOnce(wire));
            });
            run(List.of(flickerMode::leave));
            return result;
        });
    }

    private Result flickerOnce(Wire wire) {
        String reply = measurement(wire);
        if (reply.equals("ER50")) {
            return new OverRange(Text.of("minolta_flicker_over_range"));
        }
        Result result = Ca410Replies.flicker(requireMeasurement(reply));
        noteWarnings(reply);
        return result;
    }

    /** No other field of a reply confirms its flicker value, so two readings must agree. The higher one is used. */
    private static Result confirmed(Result first, Result second) {
        if (first instanceof NoValue || second instanceof NoValue) {
            return first instanceof NoValue ? first : second;
        }
        if (first instanceof OverRange && second instanceof OverRange) {
            return first;
        }
        double one = first instanceof Percent value ? value.percent() : Ca410Replies.MOST_FLICKER;
        double other = second instanceof Percent value ? value.percent() : Ca410Replies.MOST_FLICKER;
        if (Math.abs(one - other) > FLICKER_NOISE + FLICKER_SPREAD * Math.min(one, other)) {
            throw new FailedAttempt(
                    EquipmentFault.Kind.IMPLAUSIBLE,
                    Text.of("minolta_flicker_disagrees", WireNumbers.brief(one), WireNumbers.brief(other)),
                    Text.of("remedy_check_flicker_steady"));
        }
        return one >= other ? first : second;
    }

    private String measurement(Wire wire) {
        wire.send(MEASURE + "\r");
        wire.allow(settings.options().measureTimeoutOr(30));
        return wire.line();
    }

    private String requireMeasurement(String reply) {
        if (Ca410Replies.isError(reply)) {
            needsZero = reply.startsWith("ER10");
            remote = false;
            throw Ca410Replies.error(reply, MEASURE);
        }
        return reply;
    }

    private void noteWarnings(String reply) {
        report().warnIf(Ca410Replies.calibratedWithOtherProbe(reply), "other-probe", Text.of("minolta_other_probe"));
    }

    /** This quick question also finds a dead link long before a measurement's deadline would. */
    private void askZeroState(Wire wire) {
        String reply = exchange(wire, "STR,23");
        if (!Ca410Replies.isError(reply) && !reply.matches("OK[0-9]+, *[012]")) {
            throw FailedAttempt.unexpected(reply, Text.of("minolta_zero_state"));
        }
        needsZero |= !Ca410Replies.isError(reply) && !reply.endsWith("2");
        if (zeroed && reply.matches("OK[0-9]+, *0")) {
            // Only a loss of power undoes a zeroing, and the channel and speed may have gone with it.
            report().forget();
            wire.startOver();
        }
        zeroed = reply.matches("OK[0-9]+, *[12]");
    }

    private void zeroIfNeeded(Wire wire) {
        if (needsZero) {
            wire.send("ZRC\r");
            wire.allow(settings.options().measureTimeoutOr(30));
            requireOk(wire.line(), "ZRC");
            needsZero = false;
            zeroed = true;
        }
    }

    static void accepts(Wire wire, String command) {
        String reply = exchange(wire, command);
        if (!Ca410Replies.isError(reply)) {
            requireOk(reply, command);
        }
    }

    static void requireOk(String reply, String command) {
        if (Ca410Replies.isError(reply)) {
            throw Ca410Replies.error(reply, command);
        }
        if (!Ca410Replies.isOk(reply)) {
            throw FailedAttempt.unexpected(reply, Text.of("minolta_ok", command));
        }
    }

    static String exchange(Wire wire, String command) {
        wire.send(command + "\r");
        return wire.line();
    }

    @Override
    public @Nullable Double floor() {
        return settings.options().floor();
    }

    @Override
    public void leave(Wire wire) {
        flickerMode.leave(wire);
        accepts(wire, "COM,0");
    }
}
