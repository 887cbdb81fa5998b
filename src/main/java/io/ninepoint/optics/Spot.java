package io.ninepoint.optics;

/**
 * What is shown and where it is read.
 *
 * @param point 1 to 9, row by row from the top left
 */
public record Spot(Pattern pattern, int point) {
    public static final int CENTRE = 5;
    public static final int POINTS = 9;

    public static Spot centre(Pattern pattern) {
        return new Spot(pattern, CENTRE);
    }

    @Override
    public String toString() {
        return pattern + " at point " + point;
    }
}
