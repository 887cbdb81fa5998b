package io.ninepoint.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Arithmetic on the decimal digits of readings, so that a value that is on a limit on paper is on it here. */
final class DecimalMath {
    private DecimalMath() {}

    static double sum(DoubleStream values) {
        return values.mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    static double mean(double[] values) {
        return values.length == 1 ? values[0] : ratio(sum(Arrays.stream(values)), values.length, 1);
    }

    /** A small difference of large readings keeps its digits. */
    static double distance(double a, double b) {
        return BigDecimal.valueOf(a).subtract(BigDecimal.valueOf(b)).abs().doubleValue();
    }

    /** For example, 532 / 400 is exactly 1.33. */
    static double ratio(double over, double under, int scale) {
        return BigDecimal.valueOf(over)
                .multiply(BigDecimal.valueOf(scale))
                .divide(BigDecimal.valueOf(under), MathContext.DECIMAL128)
                .doubleValue();
    }
}
