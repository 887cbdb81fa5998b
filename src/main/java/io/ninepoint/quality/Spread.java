package io.ninepoint.quality;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Where a series of individual values lies, and how it scatters.
 *
 * @param sigmaWithin the short-term sigma: the mean moving range over 1.128
 * @param sigmaOverall the sample standard deviation
 */
public record Spread(int count, double mean, double meanMovingRange, double sigmaWithin, double sigmaOverall) {
    private static final double D2 = 1.128;

    /** The values are in the order in which they were made. There is no spread of fewer than two. */
    public static Optional<Spread> of(double... values) {
        if (values.length < 2) {
            return Optional.empty();
        }
        double range = IntStream.range(1, values.length)
                        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                        .sum()
                / (values.length - 1);
        // Rounding must not give equal values a scatter, or put them all on one side of their mean.
        return Optional.of(
                range == 0
                        ? new Spread(values.length, values[0], 0, 0, 0)
                        : new Spread(
                                values.length,
                                StatUtils.mean(values),
                                range,
                                range / D2,
                                Math.sqrt(StatUtils.variance(values))));
    }

    @com.fasterxml.jackson.annotation.JsonProperty
    public double lowerControlLimit() {
        return mean - 3 * sigmaWithin;
    }

    @com.fasterxml.jackson.annotation.JsonProperty
    public double upperControlLimit() {
        return mean + 3 * sigmaWithin;
    }
}
