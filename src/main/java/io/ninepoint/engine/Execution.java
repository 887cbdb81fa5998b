package io.ninepoint.engine;

import io.ninepoint.link.EquipmentFault;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.LinkFaults;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import io.ninepoint.time.Cancelled;
import io.ninepoint.time.Clock;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run being carried out, as a machine of {@link Phase}s. It has no thread of its own: somebody calls
 * {@link #advance()} when it asks to be called, and that call blocks while an instrument works or a person is awaited.
 * However it ends, the slot is made safe and the record says how it went.
 */
public final class Execution {
    private static final Duration BUTTON_POLL = Duration.ofMillis(100);

    private final Station station;
    private final StationRequirements requirements;
    private final Slot slot;
    private final Clock clock;
    private final RunRecorder recorder;
    private final DurableRecord durable;
    private final RunControl control = new RunControl();
    private final StepContext context;
    private final Preparation preparation;
    private final StepRunner steps;
    private final FaultPolicy policy;

    private volatile Phase phase = Phase.PREPARING;
    private RunState endState = RunState.FINISHED;
    /** A person has been at the slot since the last preparation. */
    private boolean handled = true;

    private boolean needsStartButton;
    private long pressesBefore;

    /**
     * @param slot claimed for this run; it is released once the run's end is durable
     * @param watcher told of each record once it is durable, on the run's own thread
     */
    public record Site(Station station, Slot slot, Journal journal, Consumer<Run> watcher) {}

    private Execution(Plan plan, Site site, RunRecorder recorder, Journal.Entry entry) {
        this.recorder = recorder;
        station = site.station();
        requirements = plan.requirements();
        slot = site.slot();
        clock = site.station().clock();
        durable = new DurableRecord(site, entry);
        StepTimer timer = new StepTimer(plan, recorder, site.station());
        context = new StepContext(site, plan, recorder, timer, control, durable, this::commit);
        preparation = new Preparation(site, plan, recorder, durable);
        steps = new StepRunner(plan, recorder, timer, context);
        policy = new FaultPolicy(plan, recorder);
    }

    /**
     * A new run. It touches nothing until it is advanced, and then it stores itself before anything else.
     *
     * @param previous the serial's last run, whose powered soak may be credited as warm-up
     */
    public static Execution begin(RunHeader header, Plan plan, Site site, Journal.@Nullable Entry previous) {
        RunRecorder recorder = new RunRecorder(header, plan, site.station().clock());
        Execution execution = new Execution(
                plan,
                site,
                recorder,
                recorder.entry(RunState.QUEUED, plan.tasks().get(0).planned()));
        execution.context.panel().cameFrom(previous);
        execution.needsStartButton = site.station().fixture().hasStartButton();
        return execution;
    }

    /**
     * A run that an earlier process left unended. One that has nothing to carry on is made safe and ends in error.
     *
     * @param lost what the server that left it did, for the record
     */
    public static Execution resume(Journal.Entry entry, Plan plan, Site site, Text lost) {
        Execution execution = new Execution(
                plan, site, new RunRecorder(entry, plan, site.station().clock()), entry);
        if (execution.recorder.mustEndForFailure()) {
            execution.endAs(RunState.FINISHED);
        } else if (!execution.policy.resumesAfterRestart(lost)) {
            execution.endAs(RunState.ERROR);
        }
        return execution;
    }

    /** A run that an earlier process left unended, and that a person has stopped since. It is made safe and ends as stopped. */
    public static Execution resumeStopped(Journal.Entry entry, Plan plan, Site site, String by) {
        Execution execution = new Execution(
                plan, site, new RunRecorder(entry, plan, site.station().clock()), entry);
        execution.stop(by);
        return execution;
    }

    /** The last durable entry. */
    public Journal.Entry entry() {
        return durable.entry();
    }

    /** The last durable record, with its time left counted down to now. */
    public Run run() {
        return durable.run();
    }

    public boolean isOver() {
        return phase == Phase.OVER;
    }

    /** Its slot has been made safe, or is blocked. Only its record is left to do. */
    public boolean isStoringEnd() {
        return phase == Phase.STORING_END;
    }

    /** From any thread. The next {@link #advance()} makes the slot safe and ends the run. */
    public void stop(String by) {
        control.halt(new RunControl.Stop(by));
    }

    /** For a shutdown: like a stop, but a soak is left to resume. */
    public void suspend() {
        suspend(Text.of("gap_server_shut_down"));
    }

    /** As {@link #suspend()}, with another cause for the record. */
    public void suspend(Text because) {
        control.halt(new RunControl.Suspension(because));
    }

    /** @throws BadInput if the run is not waiting for this answer */
    public void answer(Answer answer) {
        control.answer(answer);
    }

    /** Carries the run to its end on this thread. */
    public Run complete() {
        for (OptionalLong wake = advance(); wake.isPresent(); wake = advance()) {
            long at = wake.getAsLong();
            try {
                control.interruptibly(() -> {
                    clock.sleepUntil(at);
                    return true;
                });
            } catch (Cancelled halted) {
                // The next advance acts on the halt. One that only waits for the journal must not spin.
                clock.sleepUntil(phase.isActive() ? clock.nanos() : at);
            }
        }
        return run();
    }

    /** Does what is due, on this thread, and gives the clock's time for the next call; empty once the run is over. */
    public OptionalLong advance() {
        return recorder.timed(this::advanceNow);
    }

    private OptionalLong advanceNow() {
        return LinkFaults.during(
                fault -> recorder.note("link-retry", Text.of("note_link_retry", fault.causeWording())), () -> {
                    OptionalLong wake = OptionalLong.empty();
                    while (wake.isEmpty() && !isOver()) {
                        wake = phase.isActive() ? attempt() : work();
                    }
                    return wake;
                });
    }

    private OptionalLong attempt() {
        try {
            return control.interruptibly(this::work);
        } catch (RuntimeException failure) {
            return react(policy.reactTo(failure, control.halted()));
        }
    }

    /** Works on the present phase. It gives a time if it must wait, and otherwise it has entered the next phase. */
    private OptionalLong work() {
        if (phase.isActive() && policy.needsDecision()) {
            standDown();
            enter(Phase.AWAITING_DECISION);
        }
        return switch (phase) {
            case PREPARING -> {
                commit(null);
                preparation.run(handled);
                handled = false;
                pressesBefore = needsStartButton ? station.fixture().presses() : 0;
                yield enter(needsStartButton ? Phase.AWAITING_START : Phase.RUNNING_STEPS);
            }
            case AWAITING_START -> awaitStart();
            case RUNNING_STEPS -> {
                OptionalLong wake = steps.advance();
                yield wake.isPresent() ? wake : enter(Phase.POWERING_DOWN);
            }
            case AWAITING_DECISION -> {
                context.panel().tryToMakeSafe();
                policy.decide(context.askWithPanelOff(policy.question()));
                handled = true;
                yield enter(Phase.PREPARING);
            }
            case POWERING_DOWN -> {
                slot.makeSafe();
                recorder.recovered();
                yield enter(Phase.STORING_END);
            }
            case MAKING_SAFE -> makeSafe();
            case STORING_END -> storeEnd();
            case OVER -> OptionalLong.empty();
        };
    }

    private OptionalLong awaitStart() {
        needsStartButton = station.fixture().presses() == pressesBefore;
        context.waitFor(needsStartButton ? Text.of("waiting_for_start_button") : null);
        return needsStartButton ? OptionalLong.of(clock.nanos() + BUTTON_POLL.toNanos()) : enter(Phase.RUNNING_STEPS);
    }

    private OptionalLong react(FaultPolicy.Reaction reaction) {
        if (reaction instanceof FaultPolicy.Retry retry) {
            standDown();
            recorder.goTo(retry.step());
            quietly(slot::switchOff);
            quietly(() -> commit(null));
            enter(Phase.PREPARING);
            return OptionalLong.of(clock.nanos() + retry.pause().toNanos());
        }
        return endAs(((FaultPolicy.End) reaction).state());
    }

    private OptionalLong endAs(RunState state) {
        endState = state;
        return enter(Phase.MAKING_SAFE);
    }

    private OptionalLong enter(Phase next) {
        if (!phase.mayBecome(next)) {
            throw new IllegalStateException("a run cannot go from " + phase + " to " + next);
        }
        phase = next;
        return OptionalLong.empty();
    }

    private OptionalLong makeSafe() {
        standDown();
        context.panel()
                .tryToMakeSafe()
                .ifPresent(fault -> recorder.note("not-safe", Text.of("note_not_safe", fault.causeWording())));
        return enter(Phase.STORING_END);
    }

    private OptionalLong storeEnd() {
        if (endState == RunState.ERROR) {
            quietly(preparation::attachTraces);
        }
        Journal.Entry entry = recorder.close(endState, steps.timeLeft());
        try {
            durable.write(entry, null);
        } catch (EquipmentFault unstored) {
            // The panel cools meanwhile, so it is credited no warm-up.
            recorder.exposure().setLitFor(Duration.ZERO);
            if (endState != RunState.INTERRUPTED) {
                return OptionalLong.of(clock.nanos() + FaultPolicy.RETRY_PAUSE.toNanos());
            }
            entry = entry();
        }
        if (endState.ended()) {
            Verdict verdict = entry.run().verdict();
            quietly(() -> station.memory().count(verdict, requirements, station.meter() != null));
            slot.release();
        }
        enter(Phase.OVER);
        durable.show(entry);
        return OptionalLong.empty();
    }

    /** Gives up the step under way and its leases. Whatever follows starts from a confirmed power-down. */
    private void standDown() {
        quietly(steps::abandon);
        recorder.discardUnscored();
        recorder.exposure().setLitFor(Duration.ZERO);
        context.panel().cameFrom(null);
    }

    private void commit(@Nullable Sample sample) {
        Journal.Entry entry = recorder.entry(recorder.liveState(), steps.timeLeft());
        durable.write(entry, sample);
        durable.show(entry);
    }

    /** For clean-up after a fault. The first fault is the one on record, and a slot that is not safe blocks itself. */
    private void quietly(Runnable work) {
        try {
            work.run();
        } catch (EquipmentFault later) {
            recorder.note("later-fault", Text.of("note_later_fault", later.causeWording()));
        }
    }
}
