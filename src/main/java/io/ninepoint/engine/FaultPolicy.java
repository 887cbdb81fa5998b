package io.ninepoint.engine;

import io.ninepoint.link.EquipmentFault;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one place that decides what follows a fault, a stop or a restart: the run tries again, asks a person, or ends. */
final class FaultPolicy {
    static final Duration RETRY_PAUSE = Duration.ofSeconds(15);
    private static final int MOST_REPEATS = 3;

    private final Plan plan;
    private final RunRecorder recorder;
    private final ExposureLog exposure;
    private final PowerInterlock interlock;
    /** Faults so far in each run of short steps, by its first step. */
    private final Map<Integer, Integer> faults = new HashMap<>();

    private boolean keepsFailing;
    private @Nullable Reached lastFaultAt;
    private int inOnePlace;

    sealed interface Reaction {}

    /** Power down, wait, and go on from this step. */
    record Retry(int step, Duration pause) implements Reaction {}

    record End(RunState state) implements Reaction {}

    private record Reached(int step, Checkpoint.Place place) {}

    FaultPolicy(Plan plan, RunRecorder recorder) {
        this.plan = plan;
        this.recorder = recorder;
        this.exposure = recorder.exposure();
        this.interlock = recorder.interlock();
    }

    /** Puts the cause on the record, and says what follows. */
    Reaction reactTo(RuntimeException failure, RunControl.@Nullable Halt halt) {
        if (failure instanceof RunEndedEarly early) {
            early.fault().map(Run.Fault::of).ifPresent(recorder::faulted);
            return new End(early.state());
        }
        if (recorder.mustEndForFailure()) {
            // The run was about to end, so nothing is tried again and the panel is not lit again.
            if (halt == null) {
                recorder.note(
                        "later-fault",
                        Text.of("note_later_fault", asFault(failure).causeWording()));
            }
            return new End(RunState.FINISHED);
        }
        return halt == null ? afterFault(asFault(failure)) : new End(afterHalt(halt));
    }

    /** @param lost what the server that left the run did */
    boolean resumesAfterRestart(Text lost) {
        if (!canResume()) {
            recorder.faulted(new Run.Fault(
                    "server",
                    EquipmentFault.Kind.PORT,
                    Text.of("fault_server_lost", lost),
                    Text.of("remedy_test_again")));
            return false;
        }
        if (!exposure.interruptions().isOpen()) {
            exposure.interrupt(Text.of("gap_server_lost", lost));
        }
        recorder.goTo(plan.resumeAt(recorder.step()));
        return true;
    }

    boolean needsDecision() {
        return interlock.isWithheld() || keepsFailing || exposure.needsDecision();
    }

    Question question() {
        if (interlock.isWithheld()) {
            return interlock.question(recorder.header().serial());
        }
        Text gap = exposure.interruptions().describe();
        return new Question(
                Prompt.Kind.DECIDE,
                keepsFailing
                        ? Text.of("prompt_continue_after_faults", gap, MOST_REPEATS)
                        : Text.of("prompt_continue_after_gap", gap),
                List.of(Prompt.CONTINUE, Prompt.STOP));
    }

    void decide(Answer answer) {
        Text decision = Text.of("gap_decided_by", Term.of(answer.choice()), answer.signature());
        exposure.interruptions().decide(decision);
        recorder.note(
                "gap-decision",
                interlock.isWithheld()
                        ? Text.of("note_power_decision", decision)
                        : Text.of("note_gap_decision", decision));
        keepsFailing = false;
        faults.clear();
        inOnePlace = 0;
        switch (answer.choice()) {
            case Prompt.STOP -> throw RunEndedEarly.stopped();
            case Prompt.PANEL_FAILURE -> {
                recorder.add(Checks.ruled(
                        "power",
                        Text.of("label_power"),
                        false,
                        Text.of("check_recorded_failure", interlock.cause(), answer.signature())));
                recorder.clearFault();
                throw RunEndedEarly.withVerdict();
            }
            case Prompt.EQUIPMENT_FAULT ->
                throw RunEndedEarly.by(new EquipmentFault(
                        recorder.header().station(),
                        EquipmentFault.Kind.REFUSED,
                        Text.of("check_recorded_failure", interlock.cause(), answer.signature()),
                        Text.of("remedy_repair_slot")));
            default -> interlock.release();
        }
    }

    private RunState afterHalt(RunControl.Halt halt) {
        if (halt instanceof RunControl.Stop stop) {
            recorder.note("stopped", Text.of("note_stopped_by", stop.by()));
            return RunState.STOPPED;
        }
        Text cause = ((RunControl.Suspension) halt).cause();
        if (canResume()) {
            exposure.interrupt(cause);
            return RunState.INTERRUPTED;
        }
        recorder.note("stopped", Text.of("note_stopped_because", cause));
        return RunState.STOPPED;
    }

    private Reaction afterFault(EquipmentFault fault) {
        recorder.faulted(Run.Fault.of(fault));
        interlock.faulted(fault);
        Optional<Plan.RetryBlock> block = plan.retryAround(recorder.step());
        int resumeAt = plan.resumeAt(recorder.step());
        int first = block.map(Plan.RetryBlock::first).orElse(resumeAt);
        int count = faults.merge(first, 1, Integer::sum);
        if (exposure.hasBegun()) {
            countFaultsInOnePlace();
            exposure.interrupt(fault.causeWording());
            keepsFailing =
                    resumeAt < plan.tasks().size() && (plan.resumable(resumeAt) ? inOnePlace : count) >= MOST_REPEATS;
            return retryFrom(resumeAt);
        }
        if (block.isPresent()
                && !interlock.isWithheld()
                && count < block.get().attempts()
                && recorder.checks().stream().noneMatch(CheckResult::failed)) {
            recorder.note("retry", Text.of("note_retry", count, block.get().attempts(), fault.causeWording()));
            return retryFrom(first);
        }
        return new End(RunState.ERROR);
    }

    private Retry retryFrom(int step) {
        return new Retry(
                step, exposure.interruptions().isOpen() && !interlock.isWithheld() ? RETRY_PAUSE : Duration.ZERO);
    }

    private boolean canResume() {
        return exposure.hasBegun() || (plan.resumable(recorder.step()) && !interlock.isWithheld());
    }

    /** A soak that recovers and fails again with nothing gained never has a long gap, and would go round for ever. */
    private void countFaultsInOnePlace() {
        if (!exposure.interruptions().isOpen()) {
            Reached now = new Reached(recorder.step(), exposure.place());
            inOnePlace = now.equals(lastFaultAt) ? inOnePlace + 1 : 1;
            lastFaultAt = now;
        }
    }

    private static EquipmentFault asFault(RuntimeException e) {
        if (e instanceof EquipmentFault fault) {
            return fault;
        }
        System.getLogger(FaultPolicy.class.getName())
                .log(System.Logger.Level.ERROR, "A software error occurred during a run", e);
        return new EquipmentFault(
                "software", EquipmentFault.Kind.REFUSED, Text.literal(e.toString()), Text.of("remedy_report"));
    }
}
