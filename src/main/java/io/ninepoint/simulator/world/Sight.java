package io.ninepoint.simulator.world;

import io.ninepoint.input.BadInput;
import io.ninepoint.optics.Ranges;
import io.ninepoint.panel.Position;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.LinkFault;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A simulated meter's view of the panel, with its noise and faults. It sees the place where the stage really is, the
 * point that it is fixed over, or the point that the operator has aimed it at.
 */
public final class Sight {
    /** Even a dark room is not quite dark. */
    private static final Xyz STRAY = Xyz.of(0.0004, 0.33, 0.34);

    /** One cd/m² of a 4000 K lamp. */
    private static final Xyz ROOM = Xyz.of(1, 0.38, 0.38);

    private static final double NOISE = 0.0008;

    private static final Position CENTRE = new Position(0, 0);
    private static final Set<Integer> USUAL_POINTS = Set.of(1, 2, 3, 4, 5, 6, 7, 8, 9);

    private final World world;
    private final List<SimulatedSlot> slots;
    private final @Nullable Carriage carriage;
    private final Random noise;
    private SimulatedSlot aimedSlot;
    private Position aimedAt = CENTRE;
    private Pose pose = Pose.SQUARE;
    private final ActiveFaults faults = new ActiveFaults();
    private @Nullable Xyz last;
    private @Nullable ProbeResponse response;
    private @Nullable Integer fixedPoint;
    private long driftsSince;

    public Sight(World world, List<SimulatedSlot> slots, @Nullable Carriage carriage, long seed) {
        this.world = world;
        this.slots = slots;
        this.carriage = carriage;
        noise = new Random(seed);
        aimedSlot = slots.get(0);
    }

    /** A probe with errors of its own, fixed over this point of whichever model is in the slot. */
    public static Sight fixed(World world, SimulatedSlot slot, int point, long seed) {
        Sight sight = new Sight(world, List.of(slot), null, seed);
        sight.fixedPoint = point;
        sight.response = new ProbeResponse(seed);
        return sight;
    }

    public boolean isFixed() {
        return fixedPoint != null;
    }

    public void swapPlaces(Sight other) {
        SimulatedSlot slot = aimedSlot;
        Integer point = fixedPoint;
        aimedSlot = other.aimedSlot;
        fixedPoint = other.fixedPoint;
        other.aimedSlot = slot;
        other.fixedPoint = point;
    }

    public void inject(BenchFault fault, double size) {
        faults.add(fault, size);
        if (fault == BenchFault.DRIFTING_METER) {
            driftsSince = world.now();
        }
    }

    public void repair(BenchFault fault) {
        faults.remove(fault);
    }

    public void turnTo(SimulatedSlot slot) {
        aimedSlot = slot;
        aim(CENTRE);
    }

    /** At a point of the panel last turned to. */
    public void aim(int point) {
        Specimen unit = aimedSlot.unit();
        Set<Integer> points =
                unit == null ? USUAL_POINTS : unit.model().layout().points().keySet();
        if (!points.contains(point)) {
            throw new BadInput("there is no point " + point, "Give " + Ranges.of(points));
        }
        aim(unit == null ? CENTRE : unit.model().offsetOf(point));
    }

    private void aim(Position place) {
        aimedAt = faults.has(BenchFault.METER_NOT_MOVED) ? aimedAt : place;
        pose = Pose.SQUARE;
    }

    public void pose(Pose next) {
        pose = next;
    }

    /** One measurement, which takes a time that depends on the luminance. Whatever changes meanwhile spoils it. */
    public Xyz measure(Cable cable, DoubleUnaryOperator secondsAt) {
        double lit = world.read(() -> slotInView().isOutForReading() ? 0.0 : 1.0);
        Xyz first = world.read(() -> light(lit));
        cable.work(secondsAt.applyAsDouble(first.lv()));
        Xyz mean = first.mixed(world.read(() -> light(lit)), 0.5).times(jitter(NOISE));
        Xyz seen = new Xyz(mean.bigX() * jitter(NOISE / 3), mean.lv(), mean.bigZ() * jitter(NOISE / 3));
        if (last == null || !world.read(() -> faults.has(BenchFault.FROZEN_METER))) {
            last = seen.plus(STRAY.times(jitter(0.1)));
        }
        return cable.strikes(LinkFault.ZERO_READING) ? Xyz.NONE : last;
    }

    /** In per cent, by the contrast method. Steady room light lowers it. */
    public double flicker() {
        double percent = world.read(() -> {
            double all = light(1).lv();
            return all == 0 ? 0 : slotInView().flicker() * panelLight().lv() / all;
        });
        return percent * jitter(10 * NOISE);
    }

    private double jitter(double deviation) {
        return 1 + deviation * noise.nextGaussian();
    }

    private Xyz light(double lit) {
        if (faults.has(BenchFault.CAPPED_METER)) {
            return Xyz.NONE;
        }
        Xyz light = panelLight().times(lit).plus(ROOM.times(faults.sizeOr(BenchFault.ROOM_LIGHT, 0)));
        Specimen unit = slotInView().unit();
        double minutes = (world.now() - driftsSince) / 60e9;
        return (response == null || unit == null
                        ? light
                        : response.of(light, unit.model().model()))
                .times(faults.sizeOr(BenchFault.METER_GAIN, 1))
                .times(Math.max(0, 1 + minutes * faults.sizeOr(BenchFault.DRIFTING_METER, 0) / 100));
    }

    private Xyz panelLight() {
        SimulatedSlot slot = slotInView();
        if (fixedPoint != null) {
            Specimen unit = slot.unit();
            if (unit == null || !unit.model().layout().points().containsKey(fixedPoint)) {
                return Xyz.NONE;
            }
            return slot.light(
                    unit.model().offsetOf(fixedPoint).plus(new Position(faults.sizeOr(BenchFault.SHIFTED_PROBE, 0), 0)),
                    Pose.SQUARE);
        }
        if (carriage == null) {
            return slot.light(aimedAt, pose);
        }
        Position at = carriage.truePosition();
        return slot.light(
                new Position(at.x() - slot.centre().x(), at.y() - slot.centre().y()), pose);
    }

    private SimulatedSlot slotInView() {
        if (carriage == null) {
            return aimedSlot;
        }
        Position at = carriage.truePosition();
        return Collections.min(
                slots, Comparator.comparingDouble(slot -> slot.centre().distanceTo(at)));
    }
}
