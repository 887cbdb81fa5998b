package io.ninepoint.optics;

/** A colour as CIE 1931 x and y. */
public record Chromaticity(double x, double y) {
    public Chromaticity {
        if (!isPossible(x, y)) {
            throw new IllegalArgumentException("impossible chromaticity " + x + ", " + y);
        }
    }

    /** Deep reds lie on x + y = 1, so rounding may carry the sum a little past it. */
    public static boolean isPossible(double x, double y) {
        return x >= 0 && y > 0 && x + y <= 1.001;
    }
}
