package io.ninepoint.simulator.world;

import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Position;
import io.ninepoint.simulator.port.Cable;
import io.ninepoint.simulator.port.LinkFault;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What is in front of the meter: the place where the stage really is or, with no stage, where a person has aimed it. */
public final class Sight {
    /** Even a dark room is not quite dark. */
    private static final Xyz STRAY = Xyz.of(0.0004, 0.33, 0.34);

    private static final double NOISE = 0.0008;

    private final World world;
    private final List<Seat> seats;
    private final @Nullable Carriage carriage;
    private final Random noise;
    private Seat aimedSeat;
    private int aimedPoint = Spot.CENTRE;
    private Pose pose = Pose.SQUARE;

    public Sight(World world, List<Seat> seats, @Nullable Carriage carriage, long seed) {
        this.world = world;
        this.seats = seats;
        this.carriage = carriage;
        noise = new Random(seed);
        aimedSeat = seats.get(0);
    }

    public void turnTo(Seat seat) {
        aimedSeat = seat;
        aim(Spot.CENTRE);
    }

    public void aim(int point) {
        aimedPoint = point;
        pose = Pose.SQUARE;
    }

    public void pose(Pose next) {
        pose = next;
    }

    /** One measurement, which takes a time that depends on the luminance. Whatever changes meanwhile spoils it. */
    public Xyz measure(Cable cable, DoubleUnaryOperator secondsAt) {
        Xyz first = world.read(this::light);
        cable.work(secondsAt.applyAsDouble(first.lv()));
        Xyz mean = first.mixed(world.read(this::light), 0.5).times(jitter(NOISE));
        Xyz seen = new Xyz(mean.bigX() * jitter(NOISE / 3), mean.lv(), mean.bigZ() * jitter(NOISE / 3));
        return cable.strikes(LinkFault.ZERO_READING) ? Xyz.NONE : seen.plus(STRAY.times(jitter(0.1)));
    }

    private double jitter(double deviation) {
        return 1 + deviation * noise.nextGaussian();
    }

    private Xyz light() {
        if (carriage == null) {
            Specimen unit = aimedSeat.unit();
            return unit == null ? Xyz.NONE : aimedSeat.light(unit.model().offsetOf(aimedPoint), pose);
        }
        Position at = carriage.position();
        Seat nearest = Collections.min(
                seats, Comparator.comparingDouble(seat -> seat.centre().distanceTo(at)));
        return nearest.light(
                new Position(
                        at.x() - nearest.centre().x(), at.y() - nearest.centre().y()),
                pose);
    }
}
