package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Source;
import io.ninepoint.instrument.Identity;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Spot;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.station.PowerDelays;
import io.ninepoint.time.Cancelled;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's record while it is written. Nothing in it is shown before the journal has it. */
final class Ledger {
    private static final int MOST_NOTES = 50;
    private static final int MOST_DISCARDED_AMONG = 2000;

    final Checks checks;
    final Gaps gaps;
    final Map<String, Identity> instruments = new LinkedHashMap<>();
    int step;
    Checkpoint.Place place = Checkpoint.Place.START;
    long exposureNanos;
    long litNanos;
    int prompts;

    @Nullable
    PowerDelays powerDelays;

    Run.@Nullable Fault fault;

    @Nullable
    Prompt prompt;

    private final RunHeader header;
    private final Plan plan;
    private final List<Duration> plannedFrom;
    private final boolean isLong;
    private final Clock clock;
    private final Journal journal;
    private final Set<Run.Note> notes = new LinkedHashSet<>();
    private final List<Reading> readings = new ArrayList<>();
    /** How many of the readings belong to steps that are done. */
    private int scored;

    /** For a new run. */
    Ledger(RunHeader header, Plan plan, Clock clock, Journal journal) {
        this.header = header;
        this.plan = plan;
        plannedFrom = plan.durationsFrom();
        isLong = plan.hasLongStep();
        this.clock = clock;
        this.journal = journal;
        checks = new Checks(
                Stream.concat(plan.tasks().stream().flatMap(task -> task.declared().stream()), exposureCheck().stream())
                        .toList());
        gaps = new Gaps(clock, plan.job().recipe().value().longestGap(), List.of(), clock.moment(), 0);
        notes.addAll(plan.notes());
    }

    /** For a run that another process began. */
    Ledger(Journal.Entry entry, Plan plan, Clock clock, Journal journal) {
        Run run = entry.run();
        Checkpoint at = entry.checkpoint();
        this.header = run.header();
        this.plan = plan;
        plannedFrom = plan.durationsFrom();
        isLong = plan.hasLongStep();
        this.clock = clock;
        this.journal = journal;
        checks = new Checks(run.checks());
        gaps = new Gaps(
                clock,
                plan.job().recipe().value().longestGap(),
                requireNonNullElse(run.interruptions(), List.of()),
                at.seenAt(),
                at.elapsedNanos());
        readings.addAll(run.readings());
        instruments.putAll(run.instruments());
        notes.addAll(run.notes());
        step = at.step();
        place = at.place();
        exposureNanos = at.exposureNanos();
        prompts = at.prompts();
        powerDelays = run.powerDelays();
        scored = (int) readings.stream()
                .takeWhile(reading -> reading.step() <= at.step())
                .count();
        discardUnscored();
    }

    RunHeader header() {
        return header;
    }

    List<Reading> readings() {
        return Collections.unmodifiableList(new ArrayList<>(readings));
    }

    /** Remarks that can recur without end stop at a bound. */
    void note(String code, String text) {
        if (notes.stream().filter(note -> note.code().equals(code)).count() < MOST_NOTES) {
            notes.add(new Run.Note(code, text));
        }
    }

    void goTo(int next) {
        if (next != step) {
            step = next;
            place = Checkpoint.Place.START;
        }
    }

    /** The verdict is settled, and only the power-down is left. */
    void skipToEnd() {
        goTo(plan.tasks().size());
    }

    /** A long soak's doubtful readings stop at a bound; its usable ones are in its samples. */
    void keep(Reading reading) {
        if (reading.discarded() == null || readings.size() < MOST_DISCARDED_AMONG) {
            readings.add(reading);
        }
    }

    /** The readings of a step that was cut short are in no check, and must not be mistaken for those that are. */
    void discardUnscored() {
        discard(reading -> true, "its step was cut short");
    }

    /** Sets aside the present step's reading of this spot. */
    void discard(Spot spot, String why) {
        discard(reading -> reading.spot().equals(spot), why);
    }

    private void discard(Predicate<Reading> which, String why) {
        for (int i = scored; i < readings.size(); i++) {
            if (readings.get(i).discarded() == null && which.test(readings.get(i))) {
                readings.set(i, readings.get(i).discardedFor(why));
            }
        }
    }

    /** The present step has made its checks. */
    void stepDone() {
        scored = readings.size();
        goTo(step + 1);
    }

    void interrupt(String cause) {
        if (isLong) {
            gaps.open(cause);
        }
    }

    boolean needsDecision() {
        return exposureNanos > 0 && gaps.isTooLong();
    }

    /** All is going as planned again. */
    void recovered() {
        gaps.close();
        fault = null;
    }

    /** The last entry that this process makes. */
    Journal.Entry close(RunState state, Duration stepLeft) {
        if (state.ended()) {
            gaps.close();
            exposureCheck().ifPresent(checks::add);
        }
        return entry(state, stepLeft);
    }

    /** Time short of the plan is the equipment's doing or a person's, so it leaves the check missing and fails no panel. */
    Optional<CheckResult> exposureCheck() {
        Duration planned = plan.exposure();
        if (planned.isZero()) {
            return Optional.empty();
        }
        BigDecimal least = new BigDecimal(Durations.seconds(planned) / 3600, new MathContext(6, RoundingMode.DOWN))
                .stripTrailingZeros();
        Measured hours = exposureNanos < planned.toNanos() ? Checks.NOT_YET : Measured.of(exposureNanos / 3.6e12);
        return Optional.of(Limit.ofRecipe(least.setScale(Math.max(0, least.scale())), null)
                .judge("exposure", "Confirmed exposure", "h", hours));
    }

    RunState liveState() {
        if (prompt != null) {
            return RunState.WAITING;
        }
        return gaps.isOpen() ? RunState.INTERRUPTED : RunState.RUNNING;
    }

    /** @param stepLeft planned time to go in the present step */
    Journal.Entry entry(RunState state, Duration stepLeft) {
        gaps.seen();
        List<Task> tasks = plan.tasks();
        String label = step < tasks.size() ? tasks.get(step).label() : state.ended() ? "Done" : "Power down";
        Duration left =
                state.ended() ? Duration.ZERO : stepLeft.plus(plannedFrom.get(Math.min(step + 1, tasks.size())));
        Run.Progress progress = new Run.Progress(
                Math.min(step + 1, tasks.size()),
                tasks.size(),
                label,
                Durations.seconds(left),
                Durations.seconds(plannedFrom.get(0)),
                Durations.seconds(gaps.elapsed()));
        List<CheckResult> results = checks.list();
        Run run = new Run(
                header,
                state,
                Run.verdictOf(state, results),
                state.ended() ? clock.now() : null,
                progress,
                results,
                readings(),
                isLong ? (Double) (exposureNanos / 1e9) : null,
                isLong ? gaps.list() : null,
                new LinkedHashMap<>(instruments),
                powerDelays,
                List.copyOf(notes),
                fault,
                prompt);
        return new Journal.Entry(
                run,
                new Checkpoint(
                        step,
                        place,
                        exposureNanos,
                        gaps.seenAt(),
                        gaps.elapsedAtSeen(),
                        litNanos,
                        prompts,
                        plan.job().baseline()));
    }

    void write(Journal.Entry entry, @Nullable Sample sample) {
        durably(() -> journal.write(entry, sample));
    }

    void attach(Source file) {
        durably(() -> journal.attach(header.id(), file));
    }

    private static void durably(Runnable write) {
        try {
            write.run();
        } catch (Cancelled cancelled) {
            throw cancelled;
        } catch (RuntimeException e) {
            throw new EquipmentFault(
                    "database",
                    EquipmentFault.Kind.REFUSED,
                    "the record cannot be stored (" + e.getMessage() + ")",
                    "Check the database, and the free space on its disk");
        }
    }
}
