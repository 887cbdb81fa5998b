package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.ninepoint.instrument.Identity;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.PowerDelays;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import io.ninepoint.time.TimeLog;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run's record as it stands.
 *
 * @param exposureSeconds confirmed so far; absent, like the interruptions, when the recipe has no long step
 * @param fault why it is interrupted or ended in error
 * @param prompt what it is waiting for a person to do
 * @param validation absent if no reading was in doubt
 * @param warmUp absent if it had none
 * @param secondsSpent where its line time went; absent from runs of release 0.1.0
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Run(
        @JsonUnwrapped RunHeader header,
        RunState state,
        Verdict verdict,
        @Nullable Instant endedAt,
        Progress progress,
        List<CheckResult> checks,
        List<Reading> readings,
        @Nullable Double exposureSeconds,
        @Nullable List<Interruption> interruptions,
        Map<String, Identity> instruments,
        @Nullable PowerDelays powerDelays,
        List<Note> notes,
        @Nullable Fault fault,
        @Nullable Prompt prompt,
        @Nullable Validation validation,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<MeterUse> meters,
        @Nullable WarmUpRecord warmUp,
        @Nullable Map<TimeLog.Part, Double> secondsSpent) {

    /** Stored records leave out what is empty. */
    public Run {
        meters = meters == null ? List.of() : meters;
    }

    /**
     * @param step counted from 1
     * @param secondsLeft planned line time, without any wait for a person or a chamber
     * @param elapsedSeconds line time since the start
     * @param waitingFor what holds the run up, other than a person or a fault
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Progress(
            int step,
            int steps,
            String label,
            double secondsLeft,
            double secondsPlanned,
            double elapsedSeconds,
            @Nullable Message labelMessage,
            @Nullable String waitingFor,
            @Nullable Message waitingForMessage) {
        public @Nullable Text waitingWording() {
            return waitingFor == null ? null : Text.stored(waitingFor, waitingForMessage);
        }

        public Text labelWording() {
            return Text.stored(label, labelMessage);
        }
    }

    /** @param code what kind of remark it is, such as no-warm-up */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Note(String code, String text, @Nullable Message message) {
        public Note(String code, Text text) {
            this(code, text.english(), text.message());
        }

        public Text wording() {
            return Text.stored(text, message);
        }

        /** Whether a new note says the same as this stored one, whose English may be that of an earlier release. */
        boolean isRepeatedBy(Note next) {
            if (!code.equals(next.code())) {
                return false;
            }
            if (message != null || next.message() == null) {
                return wording().equals(next.wording());
            }
            // Release 0.1.0 stored no key. A note that holds another message may have a new cause, so it is kept.
            boolean hasOneMessage = !code.equals("power-delay");
            return text.equals(next.text())
                    || (hasOneMessage
                            && next.message().args().stream()
                                    .allMatch(value -> value.message() == null && text.contains(value.english())));
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Fault(
            String instrument,
            EquipmentFault.Kind kind,
            String cause,
            String remedy,
            @Nullable Message causeMessage,
            @Nullable Message remedyMessage) {
        public Fault(String instrument, EquipmentFault.Kind kind, Text cause, Text remedy) {
            this(instrument, kind, cause.english(), remedy.english(), cause.message(), remedy.message());
        }

        public static Fault of(EquipmentFault fault) {
            return new Fault(fault.instrument(), fault.kind(), fault.causeWording(), fault.remedyWording());
        }

        public Text causeWording() {
            return Text.stored(cause, causeMessage);
        }

        public Text remedyWording() {
            return Text.stored(remedy, remedyMessage);
        }
    }

    /**
     * Whether the panel has failed a check, whatever has become of the run since. A check that the bench withheld is
     * missing, not failed, and a golden sample's checks judge the station.
     */
    public boolean failed() {
        return verdict == Verdict.FAIL && !header.reference();
    }

    /** Whether a correction was applied to any of its meters. */
    public boolean corrected() {
        return meters.stream().anyMatch(use -> use.correction() != null);
    }

    public boolean isOneOfSeveralMeters(String instrument) {
        return meters.size() > 1 && meters.stream().anyMatch(use -> use.name().equals(instrument));
    }

    /** The checks without those that the run has not reached. */
    public List<CheckResult> checksMade() {
        return checks.stream().filter(check -> !Checks.isPending(check)).toList();
    }

    /** Only a finished run can pass. */
    static Verdict verdictOf(RunState state, List<CheckResult> checks) {
        Verdict verdict = Verdict.of(checks);
        return verdict == Verdict.PASS && state != RunState.FINISHED ? Verdict.INCOMPLETE : verdict;
    }

    /** The same record with its countdown moved on, which it is only while the run goes as planned. */
    Run later(Duration by) {
        if (state != RunState.RUNNING) {
            return this;
        }
        double seconds = Durations.seconds(by);
        Progress now = new Progress(
                progress.step(),
                progress.steps(),
                progress.label(),
                Math.max(0, progress.secondsLeft() - (progress.waitingFor() == null ? seconds : 0)),
                progress.secondsPlanned(),
                progress.elapsedSeconds() + seconds,
                progress.labelMessage(),
                progress.waitingFor(),
                progress.waitingForMessage());
        return new Run(
                header,
                state,
                verdict,
                endedAt,
                now,
                checks,
                readings,
                exposureSeconds,
                interruptions,
                instruments,
                powerDelays,
                notes,
                fault,
                prompt,
                validation,
                meters,
                warmUp,
                secondsSpent);
    }

    Run interruptedBy(Fault cause) {
        return new Run(
                header,
                RunState.INTERRUPTED,
                verdict,
                null,
                progress,
                checks,
                readings,
                exposureSeconds,
                interruptions,
                instruments,
                powerDelays,
                notes,
                cause,
                null,
                validation,
                meters,
                warmUp,
                secondsSpent);
    }

    /** The record of a run that nothing is executing, such as one whose station is gone, put into another state. */
    public Run setAside(RunState next, Note why, @Nullable Fault cause, Instant now) {
        if (next == RunState.FINISHED) {
            throw new IllegalArgumentException("only its execution can finish a run");
        }
        return new Run(
                header,
                next,
                verdictOf(next, checks),
                next.ended() ? now : null,
                progress,
                checks,
                readings,
                exposureSeconds,
                interruptions,
                instruments,
                powerDelays,
                notes.stream().anyMatch(note -> note.isRepeatedBy(why))
                        ? notes
                        : Stream.concat(notes.stream(), Stream.of(why)).toList(),
                cause == null ? fault : cause,
                null,
                validation,
                meters,
                warmUp,
                secondsSpent);
    }
}
