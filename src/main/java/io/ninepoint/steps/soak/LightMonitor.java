package io.ninepoint.steps.soak;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Checkpoint;
import io.ninepoint.engine.ExposureLog;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.RunEndedEarly;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.StepRecord;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.safeguards.MeterPose;
import io.ninepoint.safeguards.MeterSession;
import io.ninepoint.safeguards.Photometry;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.MeterLease;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks at white now and then during a powered soak, wherever a meter can reach, and always at its end. It sees a lost
 * picture, and once the panel is warm it judges drift against the first reading.
 */
final class LightMonitor {

    private static final Duration QUEUE_POLL = Duration.ofSeconds(1);
    /** For a recipe that asks for no luminance readings. */
    private static final Duration PICTURE_EVERY = Duration.ofMinutes(30);
    /** Time to queue for the meter behind a whole rack. */
    private static final Duration BASELINE_GRACE = Duration.ofMinutes(15);
    /** How long the last look waits for a meter that does not answer. */
    private static final Duration LAST_LOOK_GRACE = Duration.ofMinutes(5);

    private final StepContext context;
    private final ExposureLog exposure;
    private final boolean enabled;
    private final @Nullable Duration luminanceEvery;
    private final @Nullable DriftLimits limits;

    private @Nullable MeterLease lease;
    private long lookedAt;
    private boolean readWarm;
    private @Nullable Long silentSince;
    private boolean complete;

    LightMonitor(SoakTask.@Nullable Operation operation, StepContext context) {
        this.context = context;
        exposure = context.record().exposure();
        enabled = operation != null && context.meterReaches();
        luminanceEvery = operation == null ? null : operation.luminanceEvery();
        limits = operation == null ? null : operation.drift();
        lookedAt = context.clock().nanos();
        complete = !enabled;
    }

    boolean hasMeter() {
        return lease != null && lease.granted() && !exposure.needsDecision();
    }

    long wakeAt() {
        return lease == null ? Long.MAX_VALUE : context.clock().nanos() + QUEUE_POLL.toNanos();
    }

    /** A soak is not over until its last look is done. */
    boolean isComplete() {
        return complete;
    }

    /** While no panel is known to show the generator's picture, time is no exposure. */
    boolean awaitsPicture() {
        return enabled && context.generator().isInDoubt();
    }

    /** What keeps a soak from going on, or from ending. */
    Text waitsFor() {
        return Optional.ofNullable(lease).flatMap(MeterLease::waitsFor).orElseGet(() -> Text.of("waiting_for_reading"));
    }

    /** How much of a soak may count so far. A late baseline must not shorten the time over which drift is judged. */
    Duration countable(Duration whole) {
        if (limits == null || exposure.place().baseline() != null) {
            return whole;
        }
        return Durations.min(
                whole,
                context.model()
                        .optics()
                        .warmUp()
                        .plus(BASELINE_GRACE)
                        .plus(context.clock().slack()));
    }

    /**
     * Never waits for the meter: the soak's currents are watched while other slots use it.
     *
     * @return white, if it was read for drift
     */
    @Nullable
    Light lookIfDue(boolean atEnd) {
        if (!enabled || !context.panel().isLit()) {
            close();
            return null;
        }
        boolean forDrift = luminanceEvery != null
                && context.panel().litFor().compareTo(context.model().optics().warmUp()) >= 0;
        if (lease == null && isDue(forDrift, atEnd)) {
            lease = context.leaseMeter();
        }
        MeterLease meterLease = lease;
        if (meterLease == null || !meterLease.granted()) {
            return null;
        }
        lease = null;
        lookedAt = context.clock().nanos();
        readWarm |= forDrift;
        try (meterLease) {
            Light white = look(meterLease, forDrift, atEnd);
            complete = atEnd && (forDrift || limits == null);
            return forDrift ? white : null;
        } catch (EquipmentFault fault) {
            skip(fault, meterLease, atEnd);
            return null;
        }
    }

    private boolean isDue(boolean forDrift, boolean atEnd) {
        if (context.generator().isInDoubt() || (atEnd && (forDrift || limits == null))) {
            return true;
        }
        Duration since = context.clock().since(lookedAt);
        return luminanceEvery == null
                ? since.compareTo(PICTURE_EVERY) >= 0
                : forDrift && (!readWarm || since.compareTo(luminanceEvery) >= 0);
    }

    private Light look(MeterLease meterLease, boolean forDrift, boolean atEnd) {
        if (meterLease.mayBeTurned()) {
            throw turned(meterLease, atEnd);
        }
        Spot centre = context.model().layout().atCentre(Pattern.WHITE);
        StepRecord record = context.record();
        record.identify(meterLease.meter());
        Reading baseline = exposure.place().baseline();
        Photometry photometry = new Photometry(
                MeterSession.inSoak(context, meterLease),
                (readings, due) -> forDrift && baseline != null
                        ? requireNonNullElse(limits, DriftLimits.NONE)
                                .judge(baseline.light(), readings.at(centre).orElse(null))
                        : List.of());
        Photometry.Result result = forDrift && baseline == null && limits != null
                ? photometry.measureBaseline(List.of(centre))
                : photometry.measure(List.of(centre));
        Light white = result.readings().at(centre).orElseThrow();
        Optional<CheckResult> lost = photometry.judgePicture(white, atEnd);
        if (lost.isPresent()) {
            // If the backlight's current is the cause, this says so first.
            new CurrentMonitor(context).judge();
            record.add(lost.get());
            record.skipToEnd();
            throw RunEndedEarly.withVerdict();
        }
        result.checks().forEach(record::add);
        if (forDrift && baseline == null) {
            Checkpoint.Place place = exposure.place();
            exposure.moveTo(new Checkpoint.Place(
                    place.phase(),
                    place.confirmedNanos(),
                    Reading.of(
                            centre,
                            white,
                            centre.point(),
                            record.stepNumber(),
                            context.clock().now())));
            if (atEnd && limits != null) {
                // A baseline compared with itself would pass anything.
                limits.judge(white, null).forEach(record::add);
            }
        }
        return white;
    }

    /**
     * Without drift limits, a fault of the meter or its stage costs no exposure. The last look is given up only if one of
     * them does not answer, which is the same as having no meter.
     */
    private void skip(EquipmentFault fault, MeterLease meterLease, boolean atEnd) {
        boolean ofMeter = Stream.concat(
                        Stream.of(meterLease.meter()), Stream.<Instrument>ofNullable(meterLease.stage()))
                .anyMatch(each -> each.name().equals(fault.instrument()));
        boolean silent = fault.kind() == EquipmentFault.Kind.TIMEOUT || fault.kind() == EquipmentFault.Kind.PORT;
        if (limits != null || !ofMeter || (atEnd && !silent)) {
            throw fault;
        }
        context.record().note("luminance-skipped", Text.of("note_luminance_reading_skipped", fault.causeWording()));
        if (atEnd) {
            silentSince = requireNonNullElse(silentSince, lookedAt);
            complete = context.clock()
                            .since(silentSince)
                            .compareTo(LAST_LOOK_GRACE.plus(context.clock().slack()))
                    > 0;
        }
        if (complete) {
            context.record().note("picture-not-checked", Text.of("note_picture_not_checked", fault.causeWording()));
        }
    }

    /** A soak that cannot do without the reading waits for an operator, with its panel off, and resumes as after any fault. */
    private EquipmentFault turned(MeterLease meterLease, boolean atEnd) {
        EquipmentFault fault = new EquipmentFault(
                meterLease.meter().name(),
                EquipmentFault.Kind.REFUSED,
                Text.of("fault_left_angle"),
                Text.of("remedy_square_on"));
        if (limits != null || atEnd) {
            exposure.interrupt(fault.causeWording());
            context.panel().switchOff();
            MeterPose.putBackIfTurned(context, meterLease);
        }
        return fault;
    }

    void close() {
        MeterLease waiting = lease;
        lease = null;
        if (waiting != null) {
            waiting.close();
        }
    }
}
