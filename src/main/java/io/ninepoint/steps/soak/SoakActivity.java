package io.ninepoint.steps.soak;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Checkpoint;
import io.ninepoint.engine.ExposureLog;
import io.ninepoint.engine.RunEndedEarly;
import io.ninepoint.engine.Sample;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.StepRecord;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.Climate;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.scoring.Measured;
import io.ninepoint.station.ChamberControl;
import io.ninepoint.station.SlotChamber;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Does a long step. Time is credited only between two samples that both confirm the conditions. */
final class SoakActivity implements Activity {
    private static final Duration LATE_MARGIN = Duration.ofSeconds(15);
    private static final Duration WHILE_CHANGING = Duration.ofSeconds(5);
    private static final int MOST_SLOW_CHANGES = 3;
    private static final int MOST_BROKEN_SAMPLES = 10;

    private final SoakTask task;
    private final StepContext context;
    private final StepRecord record;
    private final ExposureLog exposure;
    private final Clock clock;
    private final Conditions conditions;
    private final LightMonitor light;

    /** The stored place stays at a finished phase until the next is reached, so a change cut short is made again. */
    private boolean changing;

    private boolean settled;
    private @Nullable Long confirmedAt;
    /** A slow sample may have read the air at its very start, so the time that it took waits for the next to confirm it. */
    private long creditedTo;

    private Duration readingTime = Duration.ZERO;
    private long approachingSince;
    private long nextSample;
    private long breaks;
    private int slowChanges;
    private int brokenSamples;

    SoakActivity(SoakTask task, StepContext context) {
        this.task = task;
        this.context = context;
        record = context.record();
        exposure = record.exposure();
        clock = context.clock();
        conditions = new Conditions(task, context);
        light = new LightMonitor(task.operation(), context);
        nextSample = clock.nanos();
        approachingSince = nextSample;
    }

    @Override
    public OptionalLong advance() {
        if ((clock.nanos() >= nextSample || light.hasMeter()) && sample()) {
            task.cycles(Measured.of(
                            (exposure.place().phase() + 1.0) / task.round().size()))
                    .ifPresent(record::add);
            return OptionalLong.empty();
        }
        long wake = Math.min(nextSample, light.wakeAt());
        SoakTask.Operation operation = task.operation();
        return OptionalLong.of(
                operation != null && context.panel().isLit()
                        ? Math.min(wake, context.generator().keep(operation.pictures()))
                        : wake);
    }

    @Override
    public Optional<Duration> left() {
        return Optional.of(task.leftFrom(exposure.place()));
    }

    @Override
    public void close() {
        light.close();
    }

    /** Takes and stores one sample, and says whether the step is done. */
    private boolean sample() {
        long began = clock.nanos();
        SoakTask.Phase phase = task.phase(exposure.place().phase() + (changing ? 1 : 0));
        Conditions.Observation observed = conditions.establish(phase, settled);
        Text uncounted = observed.unmet();
        Double changeSeconds = null;
        if (uncounted != null) {
            miss(uncounted, phase, observed);
        } else if (changing && task.change() != null) {
            Duration took = clock.since(requireNonNull(observed.air()).targetSince());
            changeSeconds = Durations.seconds(took);
            uncounted = changedInTime(took, task.change()) ? credit(phase, began) : Text.of("gap_change_too_slow");
        } else {
            uncounted = credit(phase, began);
        }
        boolean complete = uncounted == null
                && exposure.place().confirmedNanos() >= phase.time().toNanos();
        boolean lastLit = complete && task.isLastLit(exposure.place().phase());
        long readingFrom = clock.nanos();
        Light white = uncounted == null ? light.lookIfDue(lastLit) : null;
        readingTime = clock.since(readingFrom);
        boolean looked = !lastLit || light.isComplete();
        boolean last = exposure.place().phase() == task.phases() - 1;
        exposure.setLitFor(
                uncounted == null && phase.powered() && phase.climate() == null
                        ? context.panel().litFor()
                        : Duration.ZERO);
        record.waitFor(
                uncounted != null
                        ? Text.of("waiting_for_conditions", uncounted)
                        : looked && !isHeldForReading(phase) ? null : light.waitsFor());
        context.commit(sampleOf(uncounted, observed, white, changeSeconds));
        schedule(began, phase, complete && looked && !last);
        return complete && looked && last;
    }

    private boolean isHeldForReading(SoakTask.Phase phase) {
        Duration countable = light.countable(phase.time());
        return (phase.powered() && light.awaitsPicture())
                || (countable.compareTo(phase.time()) < 0 && exposure.place().confirmedNanos() >= countable.toNanos());
    }

    /** A run that can no longer pass, and gains no time either, would keep its panel lit for ever. */
    private void endIfAlwaysBroken(boolean unbroken) {
        brokenSamples = unbroken ? 0 : brokenSamples + 1;
        if (brokenSamples >= MOST_BROKEN_SAMPLES && record.validation().isOverBudget()) {
            record.skipToEnd();
            throw RunEndedEarly.withVerdict();
        }
    }

    private void schedule(long began, SoakTask.Phase phase, boolean onward) {
        Duration period = task.supervision().sampleEvery();
        if (onward) {
            approach(true);
            nextSample = began;
        } else if (confirmedAt == null) {
            nextSample = began + (task.change() == null ? period : Durations.min(period, WHILE_CHANGING)).toNanos();
        } else {
            long left = phase.time().toNanos() - exposure.place().confirmedNanos();
            nextSample = left > 0 ? Math.min(began + period.toNanos(), creditedTo + left) : began + period.toNanos();
        }
    }

    private void approach(boolean nextPhase) {
        changing = nextPhase;
        settled = false;
        confirmedAt = null;
        approachingSince = clock.nanos();
    }

    /** Counts the time since the last sample if it may, and otherwise says why not. */
    private @Nullable Text credit(SoakTask.Phase phase, long began) {
        long now = clock.nanos();
        Duration allowed = task.supervision()
                .sampleEvery()
                .multipliedBy(2)
                .plus(LATE_MARGIN)
                .plus(readingTime)
                .plus(clock.slack());
        if (confirmedAt != null && now - confirmedAt > allowed.toNanos()) {
            exposure.interrupt(Text.of("gap_sample_late"));
            confirmedAt = null;
        }
        if (exposure.needsDecision()) {
            return Text.of("gap_needs_decision");
        }
        record.recovered();
        Checkpoint.Place place = changing
                ? new Checkpoint.Place(
                        exposure.place().phase() + 1, 0, exposure.place().baseline())
                : exposure.place();
        long room = Math.max(0, light.countable(phase.time()).toNanos() - place.confirmedNanos());
        // Time in which the light was off, however briefly, is no exposure.
        boolean unbroken = !phase.powered() || breaks == context.panel().breaks();
        breaks = context.panel().breaks();
        endIfAlwaysBroken(unbroken);
        boolean unseen = phase.powered() && light.awaitsPicture();
        boolean counts = confirmedAt != null && unbroken && !unseen;
        long gained = counts ? Math.min(began - creditedTo, room) : 0;
        creditedTo = counts ? began : now;
        exposure.moveTo(new Checkpoint.Place(place.phase(), place.confirmedNanos() + gained, place.baseline()));
        exposure.credit(phase.exposure() ? gained : 0);
        changing = false;
        settled = true;
        confirmedAt = now;
        approachingSince = now;
        return null;
    }

    private void miss(Text cause, SoakTask.Phase phase, Conditions.Observation observed) {
        confirmedAt = null;
        light.close();
        // The instruments answer again, so whatever went wrong with them is over.
        record.clearFault();
        Climate wanted = requireNonNullElse(phase.climate(), Climate.ROOM);
        if (settled) {
            exposure.interrupt(cause);
        }
        // Once there is exposure to keep, the longest gap ends an excursion. Until then, the chamber's deadline does.
        if ((settled && exposure.hasBegun())
                || observed.air() == null
                || !wanted.equals(observed.air().target())) {
            approachingSince = clock.nanos();
        } else if (requireNonNull(context.chamber()).isOverdue(approachingSince)) {
            throw new EquipmentFault(
                    requireNonNull(context.chamber()).name(),
                    EquipmentFault.Kind.TIMEOUT,
                    Text.of("fault_not_reached", wanted, Durations.format(SlotChamber.LONGEST_RAMP)),
                    Text.of("remedy_check_door_water"));
        }
    }

    /** A slow change is no shock. It is made again, and only a chamber that keeps failing ends the test. */
    private boolean changedInTime(Duration took, Duration change) {
        Duration allowed = change.plus(clock.slack());
        if (took.toSeconds() <= allowed.toSeconds()) {
            slowChanges = 0;
            record.add(SoakTask.changeTime(allowed, Measured.of((double) took.toSeconds())));
            return true;
        }
        Text slow = Text.of("shock_took", took.truncatedTo(ChronoUnit.SECONDS), change);
        record.note("slow-change", Text.of("note_slow_change", (exposure.place().phase() + 1) / 2 + 1, slow));
        if (++slowChanges == MOST_SLOW_CHANGES) {
            record.add(SoakTask.changeTime(change, Measured.missing(Text.of("check_chamber_too_slow", slow))));
            throw RunEndedEarly.by(new EquipmentFault(
                    requireNonNull(context.chamber()).name(),
                    EquipmentFault.Kind.REFUSED,
                    Text.of("fault_changes_too_slow", MOST_SLOW_CHANGES, slow),
                    Text.of("remedy_use_thermal_shock")));
        }
        approach(false);
        return false;
    }

    private Sample sampleOf(
            @Nullable Text uncounted,
            Conditions.Observation observed,
            @Nullable Light white,
            @Nullable Double changeSeconds) {
        Optional<Chamber.Status> air = Optional.ofNullable(observed.air()).map(ChamberControl.Air::status);
        Optional<CurrentMonitor.Draw> draw = Optional.ofNullable(observed.draw());
        Optional<Light> seen = Optional.ofNullable(white);
        Optional<Chromaticity> colour = seen.map(Light::colour);
        return new Sample(
                clock.now(),
                Durations.seconds(exposure.elapsed()),
                exposure.nanos() / 1e9,
                uncounted == null ? null : uncounted.english(),
                air.map(Chamber.Status::temperature).orElse(null),
                air.map(Chamber.Status::humidity).orElse(null),
                draw.map(each -> each.logic().amps()).orElse(null),
                draw.map(each -> each.backlight().amps()).orElse(null),
                seen.map(Light::lv).orElse(null),
                colour.map(Chromaticity::x).orElse(null),
                colour.map(Chromaticity::y).orElse(null),
                changeSeconds);
    }
}
