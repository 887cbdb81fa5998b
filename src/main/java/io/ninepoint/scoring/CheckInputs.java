package io.ninepoint.scoring;

import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Readings as a check asks for them. Asking for one that is not there makes the check missing, with the reason. */
record CheckInputs(Readings readings, int centrePoint) {
    static final class MissingReading extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Text reason;

        MissingReading(Text reason) {
            super(null, null, false, false);
            this.reason = reason;
        }
    }

    /** A measurement that lacks a reading, or that throws, is missing. */
    static Measured evaluate(Readings readings, int centrePoint, Function<CheckInputs, Measured> measure) {
        try {
            return measure.apply(new CheckInputs(readings, centrePoint));
        } catch (MissingReading e) {
            return Measured.missing(e.reason);
        } catch (RuntimeException e) {
            return Measured.missing(Text.of("check_not_computed", e));
        }
    }

    Light centre(Pattern pattern) {
        return at(pattern, centrePoint);
    }

    Light at(Pattern pattern, int point) {
        return at(pattern, List.of(point)).get(0);
    }

    /** In the order of the points. */
    List<Light> at(Pattern pattern, List<Integer> points) {
        List<Integer> unread = points.stream()
                .filter(point -> readings.at(new Spot(pattern, point)).isEmpty())
                .toList();
        if (points.equals(List.of(centrePoint)) && !unread.isEmpty()) {
            throw new MissingReading(Text.of("check_centre_not_read", pattern.wording()));
        }
        if (!unread.isEmpty()) {
            throw new MissingReading(
                    pattern.equals(Pattern.WHITE)
                            ? Text.of("check_no_reading_white", named(unread))
                            : Text.of("check_no_reading_at", pattern.wording(), named(unread)));
        }
        return points.stream()
                .map(point -> readings.at(new Spot(pattern, point)).orElseThrow())
                .toList();
    }

    /** A luminance that the meter could tell from none, and so can be divided by. */
    double luminance(Pattern pattern, int point) {
        Light light = at(pattern, point);
        if (readings.isDark(light)) {
            throw new MissingReading(Text.of("check_under_meter_floor", wording(pattern, point)));
        }
        return light.lv();
    }

    Chromaticity colour(Pattern pattern, int point) {
        Light light = at(pattern, point);
        if (readings.isDark(light)) {
            throw new MissingReading(Text.of("check_gave_too_little", wording(pattern, point)));
        }
        if (light.colour() == null) {
            throw new MissingReading(Text.of("check_reading_lacks_xy", wording(pattern, point)));
        }
        return light.colour();
    }

    Text wording(Pattern pattern, int point) {
        return point == centrePoint ? pattern.wording() : new Spot(pattern, point).wording();
    }

    static Text named(List<Integer> points) {
        String numbers = points.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return points.size() == 1 ? Text.of("check_point", numbers) : Text.of("check_points", numbers);
    }
}
