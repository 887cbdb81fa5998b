package io.ninepoint.simulator.world;

import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.ColourTemperature;
import java.util.Optional;

/** Light as CIE 1931 tristimulus values, which add up as light does. */
public record Xyz(double bigX, double lv, double bigZ) {
    static final Xyz NONE = new Xyz(0, 0, 0);

    static Xyz of(double lv, double x, double y) {
        return new Xyz(lv * x / y, lv, lv * (1 - x - y) / y);
    }

    Xyz plus(Xyz other) {
        return new Xyz(bigX + other.bigX, lv + other.lv, bigZ + other.bigZ);
    }

    public Xyz times(double factor) {
        return new Xyz(bigX * factor, lv * factor, bigZ * factor);
    }

    /** This light, with a share of it replaced by the other. */
    Xyz mixed(Xyz other, double share) {
        return times(1 - share).plus(other.times(share));
    }

    public double x() {
        return share(bigX, bigX + lv + bigZ);
    }

    public double y() {
        return share(lv, bigX + lv + bigZ);
    }

    public double uPrime() {
        return share(4 * bigX, bigX + 15 * lv + 3 * bigZ);
    }

    public double vPrime() {
        return share(9 * lv, bigX + 15 * lv + 3 * bigZ);
    }

    public Optional<ColourTemperature> temperature() {
        return Chromaticity.isPossible(x(), y()) ? ColourTemperature.of(new Chromaticity(x(), y())) : Optional.empty();
    }

    /** How much of this light goes into the mixture of it and two others that gives {@code target}. */
    double shareIn(Xyz target, Xyz second, Xyz third) {
        return Math.max(0, target.determinant(second, third) / determinant(second, third));
    }

    private double determinant(Xyz b, Xyz c) {
        return bigX * (b.lv * c.bigZ - b.bigZ * c.lv)
                - lv * (b.bigX * c.bigZ - b.bigZ * c.bigX)
                + bigZ * (b.bigX * c.lv - b.lv * c.bigX);
    }

    private static double share(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
