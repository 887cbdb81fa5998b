package io.ninepoint.web.chart;

import org.jspecify.annotations.Nullable;

/**
 * A place on a plot. One that is not finite breaks a line.
 *
 * @param tip shown when it is pointed at
 * @param link where its dot or bar leads
 */
public record Point(
        double x, double y, @Nullable String tip, @Nullable String link) {
    public static final Point BREAK = new Point(Double.NaN, Double.NaN);

    public Point(double x, double y) {
        this(x, y, null, null);
    }

    boolean drawn() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
