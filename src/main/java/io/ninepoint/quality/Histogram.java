package io.ninepoint.quality;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Counts in bins of one round width. A bin holds its lower edge. */
public record Histogram(double from, double width, List<Integer> counts) {
    private static final int MOST_BINS = 60;

    /** The bins suit the bulk of the values (Freedman and Diaconis), and widen if outliers would make too many. */
    public static Histogram of(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int count = sorted.length;
        if (count == 0) {
            return new Histogram(0, 1, List.of());
        }
        double span = sorted[count - 1] - sorted[0];
        double suited = (sorted[count * 3 / 4] - sorted[count / 4]) * 2 / Math.cbrt(count);
        double least = span == 0 ? Math.abs(sorted[0]) / 100 : Math.max(suited / 1.5, span / MOST_BINS);
        BigDecimal width = round(least == 0 ? 1 : Math.max(least, Math.abs(sorted[0]) * 1e-9));
        long first = bin(sorted[0], width);
        int[] counts = new int[(int) (bin(sorted[count - 1], width) - first + 1)];
        Arrays.stream(sorted).forEach(value -> counts[(int) (bin(value, width) - first)]++);
        return new Histogram(
                width.multiply(BigDecimal.valueOf(first)).doubleValue(),
                width.doubleValue(),
                Arrays.stream(counts).boxed().toList());
    }

    /** In decimal terms, so that a value on a round limit falls in the bin that begins there. */
    private static long bin(double value, BigDecimal width) {
        return BigDecimal.valueOf(value)
                .divide(width, 0, java.math.RoundingMode.FLOOR)
                .longValue();
    }

    private static BigDecimal round(double least) {
        int power = (int) Math.floor(Math.log10(least));
        double lead = least / Math.pow(10, power);
        return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power);
    }
}
