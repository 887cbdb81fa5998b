package io.ninepoint.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Meter;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.station.Probe;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads white at the centre now and then during a soak, once the panel is warm, and judges it against the first reading. */
final class DriftWatch {
    private static final Spot WHITE = Spot.centre(Pattern.WHITE);
    private static final Duration QUEUE_POLL = Duration.ofSeconds(1);
    /** Time to queue for the meter behind a whole rack. */
    private static final Duration BASELINE_GRACE = Duration.ofMinutes(15);

    private final Bench bench;
    private final @Nullable Duration every;
    private final @Nullable DriftLimits limits;
    private @Nullable Probe probe;
    private @Nullable Long readAt;
    private boolean readAtEnd;

    DriftWatch(HoldTask.@Nullable Operation operation, Bench bench) {
        this.bench = bench;
        every = operation != null && bench.station.meterReaches(bench.slot) ? operation.luminanceEvery() : null;
        limits = operation == null ? null : operation.drift();
    }

    boolean hasItsTurn() {
        return probe != null && probe.granted() && !bench.ledger.needsDecision();
    }

    long wakeAt() {
        return probe == null ? Long.MAX_VALUE : bench.clock.nanos() + QUEUE_POLL.toNanos();
    }

    /** With limits, a soak is not over until its last reading is in. */
    boolean isComplete() {
        return limits == null || readAtEnd;
    }

    /** How much of a soak may count so far. A late baseline must not shorten the time over which drift is judged. */
    Duration countable(Duration whole) {
        if (limits == null || every == null || bench.ledger.place.baseline() != null) {
            return whole;
        }
        return Durations.min(
                whole, bench.model.optics().warmUp().plus(BASELINE_GRACE).plus(bench.clock.slack()));
    }

    /** Never waits for the meter: the soak's currents are watched while other slots have their turn. */
    @Nullable
    Light readIfDue(boolean atEnd) {
        if (every == null
                || bench.slot.power().litFor().compareTo(bench.model.optics().warmUp()) < 0) {
            close();
            return null;
        }
        if (probe == null
                && (readAt == null || bench.clock.since(readAt).compareTo(every) >= 0 || (atEnd && limits != null))) {
            probe = bench.station.probe(bench.slot);
        }
        Probe turn = probe;
        if (turn == null || !turn.granted()) {
            return null;
        }
        probe = null;
        readAt = bench.clock.nanos();
        Light light;
        try (turn) {
            Meter meter = requireNonNull(bench.station.meter());
            if (turn.mayBeTurned()) {
                throw turned(meter, turn);
            }
            bench.identify(meter);
            turn.setOut(bench.model.offsetOf(Spot.CENTRE));
            light = new Photometry(bench, turn).readAlone(WHITE);
        } catch (EquipmentFault fault) {
            if (limits != null) {
                throw fault;
            }
            bench.ledger.note("luminance-skipped", "A luminance reading was skipped. " + fault.getMessage() + ".");
            return null;
        }
        judge(light, atEnd);
        return light;
    }

    /** A soak that cannot do without the reading waits for a person, with its panel off, and resumes as after any fault. */
    private EquipmentFault turned(Meter meter, Probe turn) {
        EquipmentFault fault = new EquipmentFault(
                meter.name(), EquipmentFault.Kind.REFUSED, "it was left at an angle", "Put it back square on");
        if (limits != null) {
            bench.ledger.interrupt(fault.getMessage());
            bench.darken();
            Views.putBackIfTurned(bench, turn);
        }
        return fault;
    }

    private void judge(Light light, boolean atEnd) {
        Ledger ledger = bench.ledger;
        Reading baseline = ledger.place.baseline();
        if (new Readings(Map.of(), requireNonNull(bench.station.meter()).floor()).isDark(light)) {
            // If the supply or the backlight is the cause, this says so first.
            bench.currents.judge();
            ledger.checks.add(
                    Checks.ruled(DriftLimits.LUMINANCE_KEPT, "Luminance kept", false, "the panel gives no light"));
            ledger.skipToEnd();
            throw new CutShort(RunState.FINISHED);
        }
        if (baseline == null) {
            Reading first = Reading.of(WHITE, light, ledger.step + 1, bench.clock.now(), null);
            ledger.place = new Checkpoint.Place(ledger.place.phase(), ledger.place.confirmedNanos(), first);
            if (atEnd && limits != null) {
                // A baseline compared with itself would pass anything.
                limits.judge(light, null).forEach(ledger.checks::add);
            }
        } else {
            requireNonNullElse(limits, DriftLimits.NONE)
                    .judge(baseline.light(), light)
                    .forEach(ledger.checks::add);
        }
        readAtEnd = atEnd;
    }

    void close() {
        Probe waiting = probe;
        probe = null;
        if (waiting != null) {
            waiting.close();
        }
    }
}
