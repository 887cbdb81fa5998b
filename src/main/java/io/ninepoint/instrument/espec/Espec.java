package io.ninepoint.instrument.espec;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.instrument.ChamberAir;
import io.ninepoint.instrument.Driver;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Watchdog;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.instrument.espec.EspecReplies.Monitor;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Climate;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ESPEC's P-300 and SCP-220 controllers. The limits on the chamber's panel are a safeguard, and are never changed. */
final class Espec extends Driver implements Chamber {
    private static final Duration AFTER_QUERY = Duration.ofMillis(200);
    private static final Duration AFTER_SETTING = Duration.ofMillis(500);

    private final String prefix;
    private final @Nullable Watchdog watchdog;
    private String controller = "ESPEC";
    private @Nullable String firmware;
    private @Nullable Monitor last;

    Espec(String name, EspecSettings settings, Clock clock, Clock realTime, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.prefix = settings.address() == null ? "" : settings.address() + ",";
        Duration timeout = settings.watchdog();
        this.watchdog = timeout == null ? null : new TimerCalls(new EspecTimer(timeout, realTime, this::exchange));
    }

    @Override
    public Optional<Watchdog> watchdog() {
        return Optional.ofNullable(watchdog);
    }

    /** Runs the timer's steps on this driver's link. */
    private final class TimerCalls implements Watchdog {
        private final EspecTimer timer;

        TimerCalls(EspecTimer timer) {
            this.timer = timer;
        }

        @Override
        public Duration timeout() {
            return timer.timeout();
        }

        @Override
        public void arm() {
            act("arm", () -> run(timer.arm()));
        }

        @Override
        public boolean feed() {
            return call("feed", () -> ask(timer.feed(), wire -> timer.isArmed()));
        }

        @Override
        public void disarm() {
            act("disarm", () -> run(timer.disarm()));
        }
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        wire.send(prefix + "TYPE?\r\n");
        String line = wire.line();
        while (EspecReplies.controller(line) == null && !line.matches("NA: *(CMD|ADDR) ERR")) {
            line = wire.line();
        }
        wire.rest(AFTER_QUERY);
        if (line.contains("ADDR ERR")) {
            throw EspecReplies.refusal(line, "TYPE?");
        }
        controller = requireNonNullElse(EspecReplies.controller(line), controller);
    }

    /** Its own pause does not count another controller's reply on the same line. */
    @Override
    public void select(Wire wire) {
        wire.pause(AFTER_QUERY);
    }

    @Override
    protected List<Step> identityQuestions() {
        return List.of(wire -> {
            String reply = exchange(wire, "ROM?");
            firmware = EspecReplies.isRefusal(reply) || !reply.matches("[ -~]{1,80}") ? null : reply;
        });
    }

    @Override
    protected Identity identity() {
        return new Identity(controller, null, firmware);
    }

    @Override
    public Status read() {
        return call(
                "read",
                () -> ask(List.of(), wire -> {
                    Monitor now = believed(wire);
                    Text alarm = now.alarms() == 0 ? null : EspecReplies.alarms(exchange(wire, "ALARM?"));
                    return ChamberAir.checked(
                            Status.of(now.temperature(), now.humidity(), now.running(), alarm),
                            Text.of("remedy_check_chamber_sensors"));
                }));
    }

    /** A changed digit leaves the line well formed, so after a jump the middle one of three answers is taken. */
    private Monitor believed(Wire wire) {
        Monitor now = monitor(wire);
        if (last == null || !now.isNear(last)) {
            now = Monitor.middle(now, monitor(wire), monitor(wire));
        }
        last = now;
        return now;
    }

    @Override
    public void hold(Climate climate) {
        String temperature = WireNumbers.fixed(climate.temperature(), 1);
        String humidity = climate.humidity() == null ? "OFF" : WireNumbers.fixed(climate.humidity(), 0);
        act(
                ChamberAir.describeHold(climate),
                () -> run(List.of(
                        wire -> require(wire, "TEMP,S" + temperature),
                        wire -> readBack(wire, "TEMP?", "temperature", temperature),
                        wire -> setHumidity(wire, humidity),
                        wire -> readBack(wire, "HUMI?", "humidity", humidity),
                        wire -> require(wire, "MODE,CONSTANT"),
                        wire -> expectMode(wire, true))));
    }

    private void setHumidity(Wire wire, String humidity) {
        String command = "HUMI,S" + humidity;
        String reply = exchange(wire, command);
        // A dry chamber has no humidity control to switch off.
        if (!(humidity.equals("OFF") && reply.matches("NA: *(CONT NOT READY.*|INVALID REQ|CMD ERR)"))) {
            requireOk(reply, command);
        }
    }

    private void readBack(Wire wire, String query, String what, String sent) {
        if (!WireNumbers.isNumber(sent)) {
            return;
        }
        String reply = exchange(wire, query);
        if (!EspecReplies.isRefusal(reply)) {
            double found = requireNonNullElse(EspecReplies.setPoint(reply), 0.0);
            if (Math.abs(found - Double.parseDouble(sent)) > 0.01) {
                throw ChamberAir.notTaken(what, found, Double.parseDouble(sent));
            }
        }
    }

    @Override
    public void standby() {
        // A chamber whose panel is off may refuse, and is not running either; its own report decides.
        act("standby", () -> run(List.of(wire -> exchange(wire, "MODE,STANDBY"), wire -> expectMode(wire, false))));
    }

    private void expectMode(Wire wire, boolean constant) {
        Monitor now = monitor(wire);
        if (constant ? !now.mode().equals("CONSTANT") : now.running()) {
            throw FailedAttempt.refused(
                    Text.of(
                            "espec_mode_after_being",
                            now.mode(),
                            constant ? Text.of("espec_run") : Text.of("espec_stop")),
                    Text.of("remedy_look_chamber_panel"));
        }
    }

    private Monitor monitor(Wire wire) {
        String reply = exchange(wire, "MON?");
        if (EspecReplies.isRefusal(reply)) {
            throw EspecReplies.refusal(reply, "MON?");
        }
        return EspecReplies.monitor(reply);
    }

    private void require(Wire wire, String command) {
        String reply = exchange(wire, command);
        // Powering up starts the chamber at the set points that it holds, so it waits until they are ours.
        if (command.startsWith("MODE")
                && EspecReplies.isRefusal(reply)
                && monitor(wire).mode().equals("OFF")) {
            requireOk(exchange(wire, "POWER,ON"), "POWER,ON");
            reply = exchange(wire, command);
        }
        requireOk(reply, command);
    }

    private static void requireOk(String reply, String command) {
        if (EspecReplies.isRefusal(reply)) {
            throw EspecReplies.refusal(reply, command);
        }
        if (!reply.startsWith("OK:")) {
            throw FailedAttempt.unexpected(reply, Text.of("espec_ok", command));
        }
    }

    private String exchange(Wire wire, String command) {
        wire.send(prefix + command + "\r\n");
        try {
            return wire.line();
        } finally {
            wire.rest(command.endsWith("?") ? AFTER_QUERY : AFTER_SETTING);
        }
    }
}
