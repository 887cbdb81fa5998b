package io.ninepoint.optics;

import java.util.Optional;

/**
 * The nearest point of the Planckian locus in CIE 1960 u, v.
 *
 * @param duv the distance to it, positive above the locus (greenish)
 */
public record ColourTemperature(double kelvin, double duv) {
    private static final double FARTHEST_DUV = 0.05;
    private static final double LEAST_MIRED = 10;
    private static final double MOST_MIRED = 1000;

    // Chebyshev series of the locus over that range of mireds, good to 1e-8. Computed from Planck's law
    // (c2 = 1.4388e-2 m K) and the CIE 1931 2° colour matching functions (CIE, by way of CVRL and colour-science).
    private static final double[] U = {
        0.30842225827,
        0.14131981375,
        0.00393461931,
        -0.00747997275,
        0.00214258086,
        -0.00029357682,
        -0.00010480285,
        0.00011152757,
        -0.00005926629,
        0.00002302332,
        -0.00000546819,
        -0.00000112370,
        0.00000243729,
        -0.00000178972,
        0.00000085454,
        -0.00000023212,
        -0.00000003675,
        0.00000009270,
        -0.00000006709,
        0.00000003108
    };
    private static final double[] V = {
        0.33435653288,
        0.03903458274,
        -0.02524911596,
        0.00695494369,
        0.00031597614,
        -0.00135060810,
        0.00079776709,
        -0.00030005681,
        0.00006854992,
        0.00000748713,
        -0.00002130990,
        0.00001628237,
        -0.00000862547,
        0.00000319573,
        -0.00000046918,
        -0.00000044423,
        0.00000050075,
        -0.00000030657,
        0.00000012747,
        -0.00000002748
    };

    /** Empty where a colour temperature has no meaning: far from the locus, or outside 1,000 to 100,000 K. */
    public static Optional<ColourTemperature> of(Chromaticity colour) {
        double u = colour.uPrime();
        double v = colour.vPrime() * 2 / 3;
        double mired = nearestMired(u, v);
        double distance = distance(u, v, mired);
        boolean atAnEnd = mired < LEAST_MIRED + 0.001 || mired > MOST_MIRED - 0.001;
        return atAnEnd || distance > FARTHEST_DUV
                ? Optional.empty()
                : Optional.of(new ColourTemperature(1e6 / mired, Math.copySign(distance, v - locus(V, mired))));
    }

    private static double distance(double u, double v, double mired) {
        return Math.hypot(u - locus(U, mired), v - locus(V, mired));
    }

    private static double locus(double[] series, double mired) {
        double angle = Math.acos((2 * mired - LEAST_MIRED - MOST_MIRED) / (MOST_MIRED - LEAST_MIRED));
        double sum = 0;
        for (int k = 0; k < series.length; k++) {
            sum += series[k] * Math.cos(k * angle);
        }
        return sum;
    }

    /** The distance to the locus has one minimum, so thirds of the range can be thrown away in turn. */
    private static double nearestMired(double u, double v) {
        double low = LEAST_MIRED;
        double high = MOST_MIRED;
        while (high - low > 1e-6) {
            double third = (high - low) / 3;
            if (distance(u, v, low + third) < distance(u, v, high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return (low + high) / 2;
    }
}
