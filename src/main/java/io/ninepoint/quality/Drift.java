package io.ninepoint.quality;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A station that reads one check differently from the others.
 *
 * @param peer the only other station, when there are just two and either may be the one that moved
 * @param level where this station's values lie
 * @param othersLevel where the others' lie
 * @param shareOfMargin the difference, over the distance from the others' level to the nearer limit
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Drift(
        String station,
        @Nullable String peer,
        String panel,
        String recipe,
        String check,
        String label,
        @com.fasterxml.jackson.annotation.JsonIgnore Text labelWording,
        String unit,
        double level,
        double othersLevel,
        double shareOfMargin) {
    /** How many of a station's latest units are compared. */
    static final int WINDOW = 30;

    private static final int FEWEST = 10;
    private static final double CHANCE = 1e-5;
    private static final double LEAST_SHARE_OF_MARGIN = 0.1;
    private static final double OUTLIER_SIGMAS = 4;

    /** A station's values of one check in brief, without the outliers that faulty panels give. */
    record Level(String station, CheckResult check, int count, double mean, double variance) {
        static Optional<Level> of(String station, CheckResult check, double... values) {
            if (values.length < FEWEST || (check.min() == null && check.max() == null)) {
                return Optional.empty();
            }
            Median middle = Median.of(values);
            // With a coarse meter most values are equal, and the rest are no outliers for that.
            double[] kept = Arrays.stream(values)
                    .filter(value -> middle.sigma() == 0 || !middle.isFar(value, OUTLIER_SIGMAS))
                    .toArray();
            return Optional.of(new Level(station, check, kept.length, StatUtils.mean(kept), StatUtils.variance(kept)));
        }
    }

    /** Those that are both too far from the middle station to be chance, and far enough to matter beside the limits. */
    static List<Drift> among(Product product, List<Level> stations) {
        if (stations.size() < 2) {
            return List.of();
        }
        List<Level> sorted = stations.stream()
                .sorted(Comparator.comparingDouble(Level::mean).thenComparing(Level::station))
                .toList();
        int freedom = sorted.stream().mapToInt(level -> level.count() - 1).sum();
        double variance = sorted.stream()
                        .mapToDouble(level -> level.variance() * (level.count() - 1))
                        .sum()
                / freedom;
        double critical = new TDistribution(freedom).inverseCumulativeProbability(1 - CHANCE / 2);
        boolean pair = sorted.size() == 2;
        // Of two, the one nearer to failing panels is named first.
        Level middle = pair
                ? sorted.stream().max(Comparator.comparingDouble(Drift::room)).orElseThrow()
                : sorted.get(sorted.size() / 2);
        List<Drift> found = new ArrayList<>();
        for (Level level : sorted) {
            double difference = Math.abs(level.mean() - middle.mean());
            double share = difference / Math.max(Math.abs(room(middle)), difference / 1000);
            if (difference > critical * Math.sqrt(variance / level.count() + variance / middle.count())
                    && share >= LEAST_SHARE_OF_MARGIN) {
                CheckResult check = level.check();
                found.add(new Drift(
                        level.station(),
                        pair ? middle.station() : null,
                        product.panel(),
                        product.recipe(),
                        check.id(),
                        check.label(),
                        check.labelWording(),
                        check.unit(),
                        level.mean(),
                        middle.mean(),
                        share));
            }
        }
        return found;
    }

    /** What was seen, and what to do. */
    @com.fasterxml.jackson.annotation.JsonProperty
    public String message() {
        return wording().english();
    }

    public Text wording() {
        return Text.sentences(List.of(
                Text.of(
                        level < othersLevel ? "drift_lower" : "drift_higher",
                        station,
                        labelWording,
                        peer == null ? Text.of("drift_other_stations") : peer,
                        panel,
                        Figures.beside(level, level - othersLevel),
                        (Figures.beside(othersLevel, level - othersLevel) + " " + unit).strip()),
                Text.of(peer == null ? "drift_test_one" : "drift_test_both")));
    }

    private static double room(Level level) {
        BigDecimal min = level.check().min();
        BigDecimal max = level.check().max();
        return Capability.room(
                level.mean(), min == null ? null : min.doubleValue(), max == null ? null : max.doubleValue());
    }
}
