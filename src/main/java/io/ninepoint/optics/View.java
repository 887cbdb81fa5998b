package io.ninepoint.optics;

import io.ninepoint.input.Words;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the meter looks at the panel's centre.
 *
 * @param horizontal degrees to the right of square on, seen from the front
 * @param vertical degrees above it
 * @param eye whose lens of a pair of 3D glasses is before the meter
 */
public record View(double horizontal, double vertical, Eye eye) {
    public static final View SQUARE = new View(0, 0, Eye.NONE);

    public enum Eye {
        NONE,
        LEFT,
        RIGHT
    }

    /** In the words of an instruction. */
    @Override
    public String toString() {
        String angle = Stream.of(off(horizontal, "to the left", "to the right"), off(vertical, "below", "above"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
        return (angle.isEmpty() ? "square on" : "from " + angle)
                + (eye == Eye.NONE ? ", with no lens" : ", through the " + Words.kebab(eye.name()) + " lens");
    }

    private static String off(double degrees, String negative, String positive) {
        return degrees == 0 ? "" : Words.plain(Math.abs(degrees)) + "° " + (degrees < 0 ? negative : positive);
    }
}
