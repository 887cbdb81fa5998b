package io.ninepoint.quality;

import org.jspecify.annotations.Nullable;

/** How well a process fits its limits. Cp and Pp need both limits; with one, Cpk and Ppk are that side's index. None exists without scatter. */
public record Capability(
        @Nullable Double cp,
        @Nullable Double cpk,
        @Nullable Double pp,
        @Nullable Double ppk) {
    public static final Capability NONE = new Capability(null, null, null, null);

    public static Capability of(Spread spread, @Nullable Double min, @Nullable Double max) {
        if (spread.sigmaWithin() == 0 || spread.sigmaOverall() == 0 || (min == null && max == null)) {
            return NONE;
        }
        double room = room(spread.mean(), min, max);
        Double width = min == null || max == null ? null : max - min;
        return new Capability(
                width == null ? null : width / (6 * spread.sigmaWithin()),
                room / (3 * spread.sigmaWithin()),
                width == null ? null : width / (6 * spread.sigmaOverall()),
                room / (3 * spread.sigmaOverall()));
    }

    /** The distance to the nearer limit, negative outside it. */
    static double room(double value, @Nullable Double min, @Nullable Double max) {
        return Math.min(
                min == null ? Double.POSITIVE_INFINITY : value - min,
                max == null ? Double.POSITIVE_INFINITY : max - value);
    }
}
