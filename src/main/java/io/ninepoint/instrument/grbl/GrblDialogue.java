package io.ninepoint.instrument.grbl;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Framer;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Position;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lines to and from GRBL, among which status reports, messages, alarms and the banner may come at any time. */
final class GrblDialogue {
    private static final String RESET = "\u0018";
    /** GRBL asks for at most five status requests a second. */
    private static final Duration STATUS_GAP = Duration.ofMillis(200);

    private static final int BOOT_POLLS = 20;
    private static final Duration BOOT_POLL = Duration.ofMillis(100);

    private final Clock clock;
    private long lastStatus;
    private boolean reset = true;
    private boolean bannerSeen;
    private @Nullable Position offset;

    GrblDialogue(Clock clock) {
        this.clock = clock;
        this.lastStatus = clock.nanos() - STATUS_GAP.toNanos();
    }

    /** Whether there was a reset, an alarm or a reopening since {@link #referenced()}. */
    boolean needsReference() {
        return reset;
    }

    void referenced() {
        reset = false;
    }

    @Nullable
    Position offset() {
        return offset;
    }

    /** Notes a reset or an alarm among any text, and says whether there was one. */
    boolean overhear(String text) {
        bannerSeen |= text.contains("Grbl ");
        boolean resetOrAlarm = text.contains("Grbl ") || text.contains("ALARM");
        reset |= resetOrAlarm;
        return resetOrAlarm;
    }

    /** Opening the port restarts many boards, which ignore commands until they have sent their banner. */
    void awaitBoot(Wire wire) {
        reset = true;
        for (int i = 0; i < BOOT_POLLS && !bannerSeen; i++) {
            wire.pause(BOOT_POLL);
            String line = wire.poll(Framer.LINE, Duration.ZERO);
            for (int n = 0; line != null && !overhear(line) && n < 100; n++) {
                line = wire.poll(Framer.LINE, Duration.ZERO);
            }
        }
    }

    /** Leaves the controller at rest and listening, by a reset only where nothing else will do. */
    void bringToRest(Wire wire, boolean halt, Duration moveTimeout) {
        if (halt) {
            wire.send("!");
        }
        long start = System.nanoTime();
        GrblStatus status = statusIfAny(wire);
        // A reset in motion loses the position.
        while (status != null && status.isMoving() && System.nanoTime() - start < moveTimeout.toNanos()) {
            status = statusIfAny(wire);
        }
        boolean locked = status != null && status.is("Alarm");
        boolean listening = status != null && (status.is("Idle") || (locked && bannerSeen));
        reset |= locked;
        if (halt || !listening) {
            reset = true;
            wire.send(RESET);
            String line = wire.line();
            while (!line.contains("Grbl ")) {
                line = wire.line();
            }
        }
        bannerSeen = false;
    }

    private @Nullable GrblStatus statusIfAny(Wire wire) {
        for (int asked = 0; asked < 2; asked++) {
            requestStatus(wire);
            long end = System.nanoTime() + wire.timeout().toNanos() / 4;
            for (long left = 1; left > 0; ) {
                left = end - System.nanoTime();
                String line = requireNonNullElse(wire.poll(Framer.LINE, Duration.ofNanos(left)), "")
                        .strip();
                if (!overhear(line) && line.startsWith("<")) {
                    return noted(line);
                }
            }
        }
        return null;
    }

    GrblStatus status(Wire wire) {
        requestStatus(wire);
        String line = checked(wire.line());
        while (isRemark(line)) {
            line = checked(wire.line());
        }
        return noted(line);
    }

    private void requestStatus(Wire wire) {
        wire.pause(STATUS_GAP.minus(clock.since(lastStatus)));
        wire.send("?");
        lastStatus = clock.nanos();
    }

    private GrblStatus noted(String line) {
        GrblStatus status = GrblStatus.parse(line);
        offset = status.offset() == null ? offset : status.offset();
        return status;
    }

    /** Sends a line and gives its ok or error, passing on whatever comes before. CR LF would get two replies. */
    String ask(Wire wire, String command, Consumer<String> data) {
        wire.send(command + "\n");
        String line = checked(wire.line());
        for (; !isAnswer(line); line = checked(wire.line())) {
            data.accept(line);
        }
        return line;
    }

    void require(Wire wire, String command) {
        String answer = ask(wire, command, this::acceptUnsolicited);
        if (!answer.equals("ok")) {
            throw GrblFaults.error(answer, command);
        }
    }

    /**
     * Sends a line whose answer comes when motion has ended. Status requests meanwhile show a lost answer, or a dead
     * controller, long before the limit.
     *
     * @param homing status requests get no answer while it homes, which is then no fault
     */
    String askAndWait(Wire wire, String command, Duration limit, boolean homing) {
        wire.send(command + "\n");
        Duration period = Durations.max(STATUS_GAP, wire.timeout().dividedBy(2));
        long start = System.nanoTime();
        long asked = start;
        int unanswered = 0;
        int atRest = 0;
        boolean still = false;
        while (System.nanoTime() - start < limit.toNanos()) {
            String frame = wire.poll(Framer.LINE, period.minusNanos(System.nanoTime() - asked));
            if (frame != null) {
                String line = checked(frame.strip());
                if (isAnswer(line)) {
                    return line;
                }
                acceptUnsolicited(line);
                still = line.matches("<(Idle|Alarm).*");
                unanswered = 0;
                continue;
            }
            atRest = still ? atRest + 1 : 0;
            still = false;
            if (atRest == 2 || (!homing && unanswered == 2)) {
                throw wire.silence(Duration.ofNanos(System.nanoTime() - start));
            }
            requestStatus(wire);
            asked = System.nanoTime();
            unanswered++;
        }
        throw new FailedAttempt(
                Kind.TIMEOUT,
                Text.of(
                        "grbl_did_not_finish",
                        homing ? Text.of("grbl_homing") : Text.of("grbl_move"),
                        Durations.format(limit)),
                Text.of("remedy_check_stage_free"));
    }

    /** What may come between a line and its answer. */
    private void acceptUnsolicited(String line) {
        if (line.startsWith("<")) {
            noted(line);
        } else if (!isRemark(line)) {
            throw FailedAttempt.unexpected(line, Text.of("grbl_ok"));
        }
    }

    /** A message, or the echo of a startup line after homing or a reset, whose ok or error answers nothing of ours. */
    static boolean isRemark(String line) {
        return line.startsWith("[") || line.startsWith(">");
    }

    static boolean isAnswer(String line) {
        return line.matches("ok|error:[0-9]{1,3}");
    }

    /** Alarms 3 and 6 only report a reset, and homing clears them. */
    static boolean isFailure(String line) {
        return line.matches("ALARM:[0-9]{1,2}") && !line.matches("ALARM:[36]");
    }

    /** A failed homing still ends in ok, so an alarm counts wherever it comes. */
    private String checked(String line) {
        if (overhear(line)) {
            throw isFailure(line) ? GrblFaults.alarm(line) : GrblFaults.wasReset();
        }
        return line;
    }
}
