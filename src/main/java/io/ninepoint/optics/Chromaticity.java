package io.ninepoint.optics;

/** A colour as CIE 1931 x and y. */
public record Chromaticity(double x, double y) {
    /** The triangle of the NTSC 1953 primaries. */
    private static final double NTSC_AREA = 0.1582;

    public Chromaticity {
        if (!isPossible(x, y)) {
            throw new IllegalArgumentException("impossible chromaticity " + x + ", " + y);
        }
    }

    /** Deep reds lie on x + y = 1, so rounding may carry the sum a little past it. */
    public static boolean isPossible(double x, double y) {
        return x >= 0 && y > 0 && x + y <= 1.001;
    }

    /** The area of the primaries' triangle in % of NTSC's. A ratio of areas, not coverage, so it can pass 100. */
    public static double ntscPercent(Chromaticity red, Chromaticity green, Chromaticity blue) {
        double area = Math.abs((green.x - red.x) * (blue.y - red.y) - (blue.x - red.x) * (green.y - red.y)) / 2;
        return 100 * area / NTSC_AREA;
    }

    /** CIE 1976 u'. */
    public double uPrime() {
        return 4 * x / (-2 * x + 12 * y + 3);
    }

    /** CIE 1976 v'. */
    public double vPrime() {
        return 9 * y / (-2 * x + 12 * y + 3);
    }

    /** The colour shift, as the distance in u'v'. */
    public double shiftTo(Chromaticity other) {
        return Math.hypot(uPrime() - other.uPrime(), vPrime() - other.vPrime());
    }
}
