package io.ninepoint.panel;

import java.util.function.DoubleUnaryOperator;

/** Moist air at sea level, by ASHRAE Fundamentals 2017, chapter 1. Below freezing, saturation is over ice. */
public final class Psychrometrics {
    private static final double PRESSURE = 101_325;
    private static final double COLDEST = -100;
    private static final double TRIPLE_POINT = 0.01;

    private Psychrometrics() {}

    /** In °C, for a relative humidity in %. Below freezing it is the frost point, and never under -100 °C. */
    public static double dewPoint(double celsius, double rh) {
        return solve(Psychrometrics::saturation, vapour(celsius, rh), COLDEST, celsius);
    }

    /** In °C, for a relative humidity in %. */
    public static double wetBulb(double celsius, double rh) {
        double ratio = humidityRatio(vapour(celsius, rh));
        return solve(bulb -> ratioAtBulb(celsius, bulb), ratio, dewPoint(celsius, rh), celsius);
    }

    private static double vapour(double celsius, double rh) {
        if (!(celsius >= COLDEST && celsius <= 200 && rh >= 0 && rh <= 100)) {
            throw new IllegalArgumentException("impossible air: " + celsius + " °C, " + rh + " %");
        }
        return saturation(celsius) * rh / 100;
    }

    /** In Pa. */
    private static double saturation(double celsius) {
        double k = celsius + 273.15;
        if (celsius < TRIPLE_POINT) {
            double series = 6.3925247 + k * (-9.677843e-3 + k * (6.2215701e-7 + k * (2.0747825e-9 - k * 9.484024e-13)));
            return Math.exp(-5674.5359 / k + series + 4.1635019 * Math.log(k));
        }
        double series = 1.3914993 + k * (-0.048640239 + k * (4.1764768e-5 - k * 1.4452093e-8));
        return Math.exp(-5800.2206 / k + series + 6.5459673 * Math.log(k));
    }

    /** Infinite from the boiling point on, where there is no dry air left. */
    private static double humidityRatio(double vapour) {
        return vapour >= PRESSURE ? Double.POSITIVE_INFINITY : 0.621945 * vapour / (PRESSURE - vapour);
    }

    private static double ratioAtBulb(double dry, double bulb) {
        double saturated = humidityRatio(saturation(bulb));
        return bulb >= 0
                ? ((2501 - 2.326 * bulb) * saturated - 1.006 * (dry - bulb)) / (2501 + 1.86 * dry - 4.186 * bulb)
                : ((2830 - 0.24 * bulb) * saturated - 1.006 * (dry - bulb)) / (2830 + 1.86 * dry - 2.1 * bulb);
    }

    /** Plain bisection, as library solvers refuse infinite values and a root at the end of the range. */
    private static double solve(DoubleUnaryOperator rising, double target, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
