package io.ninepoint.engine;

import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Demand;
import io.ninepoint.station.LinkFaults;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.time.Cancelled;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run being carried out. It has no thread of its own: somebody calls {@link #advance()} when it asks to be called,
 * and that call blocks while an instrument works or a person is awaited.
 * However it ends, the slot is made safe and the record says how it went.
 */
public final class Execution {
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(15);

    private final Plan plan;
    private final Site site;
    private final Clock clock;
    private final Ledger ledger;
    private final Bench bench;
    private final Mailbox mailbox = new Mailbox();
    private final Setbacks setbacks;

    private @Nullable Activity activity;
    private boolean prepared;
    private @Nullable RunState ending;
    private boolean secured;
    private volatile boolean over;
    private volatile String suspendedBecause = "the server was shut down";
    private volatile Shown shown;

    /**
     * @param slot claimed for this run; it is released once the run's end is durable
     * @param watcher told of each record once it is durable, on the run's own thread
     */
    public record Site(Station station, Slot slot, Journal journal, Consumer<Run> watcher) {
        private Plan planFor(RunHeader header, Plan plan) {
            return header.reference()
                    ? plan.against(station.file().references().getOrDefault(header.serial(), Map.of()))
                    : plan;
        }
    }

    private record Shown(Journal.Entry entry, long at) {}

    private Execution(Plan plan, Site site, Ledger ledger, Journal.Entry entry) {
        this.plan = plan;
        this.site = site;
        this.ledger = ledger;
        clock = site.station().clock();
        shown = new Shown(entry, clock.nanos());
        bench = new Bench(site, plan, ledger, mailbox, this::commit);
        setbacks = new Setbacks(plan, ledger);
    }

    /**
     * A new run. It touches nothing until it is advanced, and then it stores itself before anything else.
     *
     * @param previous the serial's last run, whose powered soak may be credited as warm-up
     */
    public static Execution begin(RunHeader header, Plan planned, Site site, Journal.@Nullable Entry previous) {
        Plan plan = site.planFor(header, planned);
        Ledger ledger = new Ledger(header, plan, site.station().clock(), site.journal());
        Execution execution = new Execution(
                plan,
                site,
                ledger,
                ledger.entry(RunState.QUEUED, plan.tasks().get(0).planned()));
        execution.bench.previous = previous;
        return execution;
    }

    /**
     * A run that an earlier process left unended. One that has nothing to carry on is made safe and ends in error.
     *
     * @param lost what the server that left it did, for the record
     */
    public static Execution resume(Journal.Entry entry, Plan planned, Site site, String lost) {
        Plan plan = site.planFor(entry.run().header(), planned);
        Ledger ledger = new Ledger(entry, plan, site.station().clock(), site.journal());
        Execution execution = new Execution(plan, site, ledger, entry);
        if (execution.canResume()) {
            if (!ledger.gaps.isOpen()) {
                ledger.interrupt("the server " + lost);
            }
            ledger.goTo(plan.resumeAt(ledger.step));
        } else {
            ledger.fault = new Run.Fault(
                    "server",
                    EquipmentFault.Kind.PORT,
                    "The server " + lost + " during the run",
                    "Test the panel again");
            execution.ending = RunState.ERROR;
        }
        return execution;
    }

    /** The last durable entry. */
    public Journal.Entry entry() {
        return shown.entry();
    }

    /** The last durable record, with its time left counted down to now. */
    public Run run() {
        Shown last = shown;
        return last.entry().run().later(clock.since(last.at()));
    }

    public boolean isOver() {
        return over;
    }

    /** From any thread. The next {@link #advance()} makes the slot safe and ends the run. */
    public void stop(String by) {
        mailbox.halt(new Mailbox.Halt(by));
    }

    /** For a shutdown: like a stop, but a soak is left to resume. */
    public void suspend() {
        mailbox.halt(new Mailbox.Halt(null));
    }

    /** As {@link #suspend()}, with another cause for the record. */
    public void suspend(String because) {
        suspendedBecause = because;
        suspend();
    }

    /** @throws BadInput if the run is not waiting for this answer */
    public void answer(Answer answer) {
        mailbox.answer(answer);
    }

    /** Carries the run to its end on this thread. */
    public Run complete() {
        for (OptionalLong wake = advance(); wake.isPresent(); wake = advance()) {
            long at = wake.getAsLong();
            try {
                mailbox.interruptibly(() -> {
                    clock.sleepUntil(at);
                    return true;
                });
            } catch (Cancelled halted) {
                // The next advance acts on the halt. One that only waits for the journal must not spin.
                clock.sleepUntil(ending == null ? clock.nanos() : at);
            }
        }
        return run();
    }

    /** Does what is due, on this thread, and gives the clock's time for the next call; empty once the run is over. */
    public OptionalLong advance() {
        return over
                ? OptionalLong.empty()
                : LinkFaults.during(
                        fault -> ledger.note("link-retry", "An attempt failed. " + fault.getMessage() + "."),
                        this::work);
    }

    private OptionalLong work() {
        if (ending == null) {
            try {
                OptionalLong wake = mailbox.interruptibly(this::proceed);
                if (wake.isPresent()) {
                    return wake;
                }
                ending = RunState.FINISHED;
            } catch (RuntimeException e) {
                Mailbox.Halt halt = mailbox.halted();
                if (halt == null && !(e instanceof CutShort) && carryOnAfter(e)) {
                    return OptionalLong.of(clock.nanos() + (ledger.gaps.isOpen() ? RETRY_PAUSE.toNanos() : 0));
                }
                ending = e instanceof CutShort cut ? cut.state : halt == null ? RunState.ERROR : endFor(halt);
            }
        }
        return conclude(ending);
    }

    private OptionalLong proceed() {
        if (setbacks.needAPerson()) {
            standDown();
            setbacks.askAPerson(bench);
        }
        if (!prepared) {
            commit(null);
            new Preparation(bench).run();
            prepared = true;
        }
        while (ledger.step < plan.tasks().size()) {
            Task task = plan.tasks().get(ledger.step);
            if (mustWaitForRoomAir(task)) {
                ledger.note("waited-for-chamber", "The panel was left off until its chamber was at room conditions.");
                commit(null);
                return OptionalLong.of(clock.nanos() + RETRY_PAUSE.toNanos());
            }
            if (activity == null) {
                ledger.litNanos = 0;
                bench.startTask();
                activity = task.begin(bench);
            }
            OptionalLong wake = activity.advance();
            if (!(task instanceof HoldTask)) {
                ledger.recovered();
            }
            if (wake.isPresent()) {
                bench.requireInTime();
                return wake;
            }
            ledger.stepDone();
            endActivity();
            commit(null);
        }
        // A stop may interrupt this one. Concluding then does it again, and nothing interrupts that.
        site.slot().makeSafe();
        secured = true;
        ledger.recovered();
        return OptionalLong.empty();
    }

    /** A long step watches the chamber by itself. */
    private boolean mustWaitForRoomAir(Task task) {
        return !(task instanceof HoldTask)
                && task.needs().contains(Demand.Need.SIGNAL)
                && !Conditions.bringToRoom(
                        bench, activity != null || site.slot().power().lit());
    }

    /** Switches the panel off after a fault, and says whether the run tries again. */
    private boolean carryOnAfter(RuntimeException failure) {
        OptionalInt first = setbacks.after(failure);
        if (first.isPresent()) {
            standDown();
            ledger.goTo(first.getAsInt());
            quietly(site.slot()::switchOff);
            quietly(() -> commit(null));
        }
        return first.isPresent();
    }

    private RunState endFor(Mailbox.Halt halt) {
        if (halt.by() == null && canResume()) {
            ledger.interrupt(suspendedBecause);
            return RunState.INTERRUPTED;
        }
        ledger.note(
                "stopped",
                halt.by() == null ? "Stopped, as " + suspendedBecause + "." : "Stopped by " + halt.by() + ".");
        return RunState.STOPPED;
    }

    private OptionalLong conclude(RunState state) {
        if (!secured) {
            standDown();
            bench.trySafe()
                    .ifPresent(fault -> ledger.note(
                            "not-safe",
                            "The safe state is not confirmed, and the slot is blocked. " + fault.getMessage() + "."));
            secured = true;
        }
        if (state == RunState.ERROR) {
            quietly(new Preparation(bench)::attachTraces);
        }
        Journal.Entry entry = ledger.close(state, stepLeft());
        try {
            write(entry, null);
        } catch (EquipmentFault unstored) {
            // The panel cools meanwhile, so it is credited no warm-up.
            ledger.litNanos = 0;
            if (state != RunState.INTERRUPTED) {
                return OptionalLong.of(clock.nanos() + RETRY_PAUSE.toNanos());
            }
            entry = entry();
        }
        if (state.ended()) {
            site.slot().release();
        }
        over = true;
        show(entry);
        return OptionalLong.empty();
    }

    private boolean canResume() {
        return ledger.exposureNanos > 0 || plan.resumable(ledger.step);
    }

    /** Gives up the step under way and its leases. Whatever follows starts from a confirmed power-down. */
    private void standDown() {
        quietly(this::endActivity);
        ledger.discardUnscored();
        ledger.litNanos = 0;
        bench.previous = null;
        prepared = false;
    }

    private void endActivity() {
        Activity ended = activity;
        activity = null;
        if (ended != null) {
            ended.close();
        }
    }

    private void commit(@Nullable Sample sample) {
        Journal.Entry entry = ledger.entry(ledger.liveState(), stepLeft());
        write(entry, sample);
        show(entry);
    }

    /** A record that cannot be stored is not shown. The last one that was stays, marked as interrupted. */
    private void write(Journal.Entry entry, @Nullable Sample sample) {
        try {
            ledger.write(entry, sample);
        } catch (EquipmentFault unstored) {
            show(new Journal.Entry(run().interruptedBy(Run.Fault.of(unstored)), entry().checkpoint()));
            throw unstored;
        }
    }

    private void show(Journal.Entry entry) {
        shown = new Shown(entry, clock.nanos());
        site.watcher().accept(entry.run());
    }

    private Duration stepLeft() {
        if (ledger.step >= plan.tasks().size()) {
            return Duration.ZERO;
        }
        Task task = plan.tasks().get(ledger.step);
        if (activity == null) {
            return task instanceof HoldTask hold ? hold.leftFrom(ledger.place) : task.planned();
        }
        return activity.left()
                .orElseGet(() -> Durations.max(Duration.ZERO, task.planned().minus(bench.taskTime())));
    }

    /** For clean-up after a fault. The first fault is the one on record, and a slot that is not safe blocks itself. */
    private void quietly(Runnable work) {
        try {
            work.run();
        } catch (EquipmentFault later) {
            ledger.note("later-fault", "While clearing up: " + later.getMessage() + ".");
        }
    }
}
