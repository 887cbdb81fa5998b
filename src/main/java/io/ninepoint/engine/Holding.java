package io.ninepoint.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.Climate;
import io.ninepoint.scoring.Measured;
import io.ninepoint.station.ChamberControl;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Does a long step. Time is credited only between two samples that both confirm the conditions. */
final class Holding implements Activity {
    private static final Duration LATE_MARGIN = Duration.ofSeconds(15);
    private static final Duration WHILE_CHANGING = Duration.ofSeconds(5);
    private static final int MOST_SLOW_CHANGES = 3;

    private final HoldTask task;
    private final Bench bench;
    private final Ledger ledger;
    private final Clock clock;
    private final Conditions conditions;
    private final DriftWatch drift;

    /** The stored place stays at a finished phase until the next is reached, so a change cut short is made again. */
    private boolean changing;

    private boolean settled;
    private @Nullable Long confirmedAt;
    private Duration readingTime = Duration.ZERO;
    private long approachingSince;
    private long nextSample;
    private int slowChanges;

    Holding(HoldTask task, Bench bench) {
        this.task = task;
        this.bench = bench;
        ledger = bench.ledger;
        clock = bench.clock;
        conditions = new Conditions(task, bench);
        drift = new DriftWatch(task.operation(), bench);
        nextSample = clock.nanos();
        approachingSince = nextSample;
    }

    @Override
    public OptionalLong advance() {
        if ((clock.nanos() >= nextSample || drift.hasItsTurn()) && sample()) {
            task.cycles(Measured.of((ledger.place.phase() + 1.0) / task.round().size()))
                    .ifPresent(ledger.checks::add);
            return OptionalLong.empty();
        }
        long wake = Math.min(nextSample, drift.wakeAt());
        HoldTask.Operation operation = task.operation();
        return OptionalLong.of(
                operation != null && bench.slot.power().lit()
                        ? Math.min(wake, bench.feed().keep(operation.pictures()))
                        : wake);
    }

    @Override
    public Optional<Duration> left() {
        return Optional.of(task.leftFrom(ledger.place));
    }

    @Override
    public void close() {
        drift.close();
    }

    /** Takes and stores one sample, and says whether the step is done. */
    private boolean sample() {
        long began = clock.nanos();
        HoldTask.Phase phase = task.phase(ledger.place.phase() + (changing ? 1 : 0));
        Conditions.Look look = conditions.establish(phase, settled);
        String uncounted = look.unmet();
        Double changeSeconds = null;
        if (uncounted != null) {
            miss(uncounted, phase, look);
        } else if (changing && task.change() != null) {
            Duration took = clock.since(requireNonNull(look.air()).targetSince());
            changeSeconds = Durations.seconds(took);
            uncounted = changedInTime(took, task.change()) ? credit(phase) : "the change was too slow";
        } else {
            uncounted = credit(phase);
        }
        boolean complete = uncounted == null
                && ledger.place.confirmedNanos() >= phase.time().toNanos();
        boolean last = complete && ledger.place.phase() == task.phases() - 1;
        long readingFrom = clock.nanos();
        Light light = uncounted == null ? drift.readIfDue(last) : null;
        readingTime = light == null ? Duration.ZERO : clock.since(readingFrom);
        ledger.litNanos = uncounted == null && phase.powered() && phase.climate() == null
                ? bench.slot.power().litFor().toNanos()
                : 0;
        bench.commit(sampleOf(uncounted, look, light, changeSeconds));
        schedule(began, phase, complete && !last);
        return last && drift.isComplete();
    }

    private void schedule(long began, HoldTask.Phase phase, boolean onward) {
        Duration period = task.supervision().sampleEvery();
        if (onward) {
            approach(true);
            nextSample = began;
        } else if (confirmedAt == null) {
            nextSample = began + (task.change() == null ? period : Durations.min(period, WHILE_CHANGING)).toNanos();
        } else {
            long left = phase.time().toNanos() - ledger.place.confirmedNanos();
            nextSample = left > 0 ? Math.min(began + period.toNanos(), confirmedAt + left) : began + period.toNanos();
        }
    }

    private void approach(boolean nextPhase) {
        changing = nextPhase;
        settled = false;
        confirmedAt = null;
        approachingSince = clock.nanos();
    }

    /** Counts the time since the last sample if it may, and otherwise says why not. */
    private @Nullable String credit(HoldTask.Phase phase) {
        long now = clock.nanos();
        Duration allowed = task.supervision()
                .sampleEvery()
                .multipliedBy(2)
                .plus(LATE_MARGIN)
                .plus(readingTime)
                .plus(clock.slack());
        if (confirmedAt != null && now - confirmedAt > allowed.toNanos()) {
            ledger.gaps.open("no sample was taken in time");
            confirmedAt = null;
        }
        if (ledger.needsDecision()) {
            return "the gap needs a decision";
        }
        ledger.recovered();
        Checkpoint.Place place =
                changing ? new Checkpoint.Place(ledger.place.phase() + 1, 0, ledger.place.baseline()) : ledger.place;
        long room = Math.max(0, drift.countable(phase.time()).toNanos() - place.confirmedNanos());
        long gained = confirmedAt == null ? 0 : Math.min(now - confirmedAt, room);
        ledger.place = new Checkpoint.Place(place.phase(), place.confirmedNanos() + gained, place.baseline());
        ledger.exposureNanos += phase.exposure() ? gained : 0;
        changing = false;
        settled = true;
        confirmedAt = now;
        approachingSince = now;
        return null;
    }

    private void miss(String cause, HoldTask.Phase phase, Conditions.Look look) {
        confirmedAt = null;
        drift.close();
        // The instruments answer again, so whatever went wrong with them is over.
        ledger.fault = null;
        Climate wanted = requireNonNullElse(phase.climate(), Climate.ROOM);
        if (settled) {
            ledger.gaps.open(cause);
        }
        // Once there is exposure to keep, the longest gap ends an excursion. Until then, the chamber's deadline does.
        if ((settled && ledger.exposureNanos > 0)
                || !wanted.equals(requireNonNull(look.air()).target())) {
            approachingSince = clock.nanos();
        } else if (clock.since(approachingSince).compareTo(Conditions.LONGEST_RAMP.plus(clock.slack())) > 0) {
            throw new EquipmentFault(
                    requireNonNull(bench.station.chamber()).chamber().name(),
                    EquipmentFault.Kind.TIMEOUT,
                    "it has not reached " + wanted + " in " + Durations.format(Conditions.LONGEST_RAMP),
                    "Check its door, its water and its range");
        }
    }

    /** A slow change is no shock. It is made again, and only a chamber that keeps failing ends the test. */
    private boolean changedInTime(Duration took, Duration change) {
        Duration allowed = change.plus(clock.slack());
        if (took.toSeconds() <= allowed.toSeconds()) {
            slowChanges = 0;
            ledger.checks.add(HoldTask.changeTime(allowed, Measured.of((double) took.toSeconds())));
            return true;
        }
        String slow = "took " + Durations.format(took.truncatedTo(ChronoUnit.SECONDS)) + ", and the test allows "
                + Durations.format(change);
        ledger.note(
                "slow-change",
                "A change in cycle " + ((ledger.place.phase() + 1) / 2 + 1) + " " + slow + ". It does not count.");
        if (++slowChanges == MOST_SLOW_CHANGES) {
            ledger.checks.add(
                    HoldTask.changeTime(change, Measured.missing("the chamber is too slow: its last change " + slow)));
            ledger.fault = Run.Fault.of(new EquipmentFault(
                    requireNonNull(bench.station.chamber()).chamber().name(),
                    EquipmentFault.Kind.REFUSED,
                    MOST_SLOW_CHANGES + " changes in a row were too slow; the last " + slow,
                    "Use a thermal-shock chamber, or load it more lightly"));
            throw new CutShort(RunState.ERROR);
        }
        approach(false);
        return false;
    }

    private Sample sampleOf(
            @Nullable String uncounted, Conditions.Look look, @Nullable Light light, @Nullable Double changeSeconds) {
        Optional<Chamber.Status> air = Optional.ofNullable(look.air()).map(ChamberControl.Air::status);
        Optional<CurrentWatch.Draw> draw = Optional.ofNullable(look.draw());
        Optional<Light> white = Optional.ofNullable(light);
        Optional<Chromaticity> colour = white.map(Light::colour);
        return new Sample(
                clock.now(),
                Durations.seconds(ledger.gaps.elapsed()),
                ledger.exposureNanos / 1e9,
                uncounted,
                air.map(Chamber.Status::temperature).orElse(null),
                air.map(Chamber.Status::humidity).orElse(null),
                draw.map(each -> each.logic().amps()).orElse(null),
                draw.map(each -> each.backlight().amps()).orElse(null),
                white.map(Light::lv).orElse(null),
                colour.map(Chromaticity::x).orElse(null),
                colour.map(Chromaticity::y).orElse(null),
                changeSeconds);
    }
}
