package io.ninepoint.scoring;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Finds the angle at which a picture stops being good enough, with few settings, as an operator makes each one. */
final class AngleSearch {
    private AngleSearch() {}

    /**
     * Goes outward from {@code start} while the picture is good, or inward until it is, and interpolates between the
     * last two angles. Good at the widest angle gives a lower bound, and bad at the narrowest is off the scale.
     *
     * @param margin by how much the picture is good enough at an angle; under zero where it is not
     */
    static Measured find(NavigableSet<Double> angles, double start, DoubleFunction<Measured> margin) {
        double lastAngle = start;
        Double lastRoom = null;
        for (Double angle = start; angle != null; angle = lastRoom >= 0 ? angles.higher(angle) : angles.lower(angle)) {
            Measured seen = margin.apply(angle);
            if (!(seen instanceof Measured.Value value)) {
                return seen;
            }
            double room = value.value();
            if (!Double.isFinite(room) || (value.lowerBound() && room < 0)) {
                return Measured.missing(Text.of("check_too_little_light", Words.plain(angle)));
            }
            if (lastRoom != null && (room >= 0) != (lastRoom >= 0)) {
                return Measured.of(lastAngle + (angle - lastAngle) * lastRoom / (lastRoom - room));
            }
            lastAngle = angle;
            lastRoom = room;
        }
        return lastRoom != null && lastRoom >= 0
                ? Measured.atLeast(lastAngle, Text.of("check_widest_angle_tried"))
                : new Measured.OffScale(Text.of("check_picture_not_good"));
    }

    /** 0, and the multiples of {@code step} up to {@code widest}. */
    static NavigableSet<Double> steps(int step, double widest) {
        return DoubleStream.iterate(0, angle -> angle <= widest, angle -> angle + step)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
