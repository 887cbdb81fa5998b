package io.ninepoint.optics;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.input.Words;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * When luminance will have halved, from a fit of B exp(-αt). No time is ever given beyond the cap.
 *
 * @param hoursToHalf absent unless the panel is ageing and the estimate lies within the cap
 * @param lowHours the low end of the 95 % interval, cut to the cap; present whenever the panel is ageing
 * @param highHours the high end; absent when it lies beyond the cap
 * @param capHours six times the tested time
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LifeProjection(
        Finding finding,
        @Nullable Double hoursToHalf,
        @Nullable Double lowHours,
        @Nullable Double highHours,
        double capHours,
        String summary,
        Message summaryMessage) {

    private static final int CAP_FACTOR = 6;
    /** Each half of the test needs three readings for a slope with an error. */
    private static final int FEWEST_POINTS = 6;
    /** A meter and a room drift by this much, however well a line fits. */
    private static final double LEAST_LOSS = 0.002;
    /** No meter or room explains this much. */
    private static final double PLAIN_FALL = 0.05;

    /** The two halves of a steady decay have rates within this factor. */
    private static final double STEADY_WITHIN = 1.5;

    public enum Finding {
        TOO_LITTLE_DATA,
        WENT_DARK,
        NO_DECAY,
        UNSTEADY,
        SETTLING,
        AGEING
    }

    /** Luminance, in any one unit, after so many hours of operation. */
    public record Point(double hours, double luminance) {
        public Point {
            if (!Double.isFinite(hours) || !Double.isFinite(luminance) || hours < 0 || luminance < 0) {
                throw new IllegalArgumentException("impossible luminance " + luminance + " at " + hours + " h");
            }
        }
    }

    /** Readings from before {@code warmUpHours} are left out, and those of one moment are averaged. */
    public static LifeProjection of(List<Point> points, double warmUpHours) {
        double cap =
                CAP_FACTOR * points.stream().mapToDouble(Point::hours).max().orElse(0);
        List<Point> warm =
                points.stream().filter(point -> point.hours() >= warmUpHours).toList();
        if (warm.stream().anyMatch(point -> point.luminance() == 0)) {
            return none(Finding.WENT_DARK, cap, Text.of("life_went_dark"));
        }
        List<Point> series = averaged(warm);
        int count = series.size();
        if (count < FEWEST_POINTS) {
            return none(Finding.TOO_LITTLE_DATA, cap, Text.of("life_too_little_data", FEWEST_POINTS, count));
        }
        Decay whole = Decay.of(series);
        double span = series.get(count - 1).hours() - series.get(0).hours();
        double first = series.get(0).luminance();
        if (!whole.isSignificant() && series.get(count - 1).luminance() < first * (1 - PLAIN_FALL)) {
            return none(Finding.UNSTEADY, cap, Text.of("life_unsteady"));
        }
        if (!whole.isSignificant() || whole.rate() * span < LEAST_LOSS) {
            return none(Finding.NO_DECAY, cap, Text.of("life_no_decay"));
        }
        Decay early = Decay.of(series.subList(0, (count + 1) / 2));
        Decay late = Decay.of(series.subList(count / 2, count));
        boolean changed = Math.abs(early.rate() - late.rate()) > Math.hypot(early.margin(), late.margin());
        if (changed && late.rate() * STEADY_WITHIN < early.rate()) {
            return none(Finding.SETTLING, cap, Text.of("life_settling"));
        }
        if (!late.isSignificant()) {
            return none(Finding.NO_DECAY, cap, Text.of("life_no_late_decay"));
        }
        // A fit over all of a decay that speeds up would promise too long a life.
        boolean faster = changed && late.rate() > early.rate() * STEADY_WITHIN;
        return faster ? ageing(late, early.start(), cap) : ageing(whole, whole.start(), cap);
    }

    private static List<Point> averaged(List<Point> points) {
        return points.stream()
                .collect(
                        Collectors.groupingBy(Point::hours, TreeMap::new, Collectors.averagingDouble(Point::luminance)))
                .entrySet()
                .stream()
                .map(mean -> new Point(mean.getKey(), mean.getValue()))
                .toList();
    }

    private static LifeProjection ageing(Decay decay, double baseline, double cap) {
        double fall = decay.start() - baseline + Math.log(2);
        double hours = fall / decay.rate();
        double low = Math.min(cap, fall / (decay.rate() + decay.margin()));
        double high = fall / (decay.rate() - decay.margin());
        Message summary;
        if (high <= cap) {
            summary = Text.of("life_half", words(hours), words(low), words(high));
        } else {
            Text estimate = hours <= cap
                    ? Text.of("life_half_open_interval", words(hours), words(low), words(cap))
                    : low < cap
                            ? Text.of("life_half_over_cap", words(cap), words(low))
                            : Text.of("life_interval_over_cap", words(cap));
            summary = Text.of("join_sentences", estimate, Text.of("life_cap"));
        }
        return new LifeProjection(
                Finding.AGEING,
                hours > cap ? null : hours,
                low,
                high > cap ? null : high,
                cap,
                summary.english(),
                summary);
    }

    private static LifeProjection none(Finding finding, double cap, Message why) {
        return new LifeProjection(finding, null, null, null, cap, why.english(), why);
    }

    /** Rounded down, so that the words never pass the cap. */
    private static String words(double hours) {
        return Words.plain(hours < 100 ? Math.floor(hours * 10) / 10 : Math.floor(hours)) + " h";
    }

    /** ln L = start - rate t, with the half-width of the rate's 95 % interval. */
    private record Decay(double start, double rate, double margin) {
        static Decay of(List<Point> points) {
            SimpleRegression line = new SimpleRegression();
            points.forEach(point -> line.addData(point.hours(), Math.log(point.luminance())));
            double t = new TDistribution(points.size() - 2).inverseCumulativeProbability(0.975);
            return new Decay(line.getIntercept(), -line.getSlope(), t * line.getSlopeStdErr());
        }

        boolean isSignificant() {
            return rate > margin;
        }
    }
}
