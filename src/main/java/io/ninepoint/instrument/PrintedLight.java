package io.ninepoint.instrument;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A reading as a meter prints it. No meter's reply has a checksum, but each says the same thing in several ways, so a
 * changed digit shows as a contradiction beyond what rounding allows. An absent value is one that the meter could not
 * calculate.
 */
public record PrintedLight(
        BigDecimal lv,
        @Nullable Xyz xyz,
        @Nullable Pair xy,
        @Nullable Pair uv) {
    /** Below this many cd/m² colour is noise, and one that does not add up is dropped instead of asked for again. */
    private static final double DARK = 0.01;

    /** Below this many cd/m², noise can carry a colour outside the diagram. */
    private static final double DIM = 1;

    /** A meter may print more digits than it computes. A change this small, as a share of the value, is let through. */
    private static final double OWN_PRECISION = 2e-5;

    public record Xyz(BigDecimal x, BigDecimal y, BigDecimal z) {}

    public record Pair(BigDecimal first, BigDecimal second) {
        /** Both have the same format. A shorter one has lost a digit, which must not widen its tolerance. */
        public Pair {
            int decimals = Math.max(first.scale(), second.scale());
            first = first.setScale(decimals);
            second = second.setScale(decimals);
        }
    }

    private record Range(double low, double high) {
        /** A whole last digit either way, which allows for a meter that cuts off instead of rounding. */
        static Range of(BigDecimal printed) {
            double value = printed.doubleValue();
            double slack = printed.ulp().doubleValue() + Math.abs(value) * OWN_PRECISION;
            return new Range(value - slack, value + slack);
        }

        double end(int corner, int bit) {
            return (corner >> bit & 1) == 0 ? low : high;
        }
    }

    private interface Formula {
        double of(double a, double b, double c);
    }

    public Light verified() {
        if (lv.signum() < 0) {
            throw new FailedAttempt(
                    Kind.IMPLAUSIBLE,
                    Text.of("instrument_read_negative_luminance", lv.toPlainString()),
                    Text.of("remedy_zero_meter_lens"));
        }
        if (xyz != null && !sameButForRounding(lv, xyz.y())) {
            throw FailedAttempt.garbled(Text.of(
                    "instrument_luminance_differs_from",
                    lv.toPlainString(),
                    xyz.y().toPlainString()));
        }
        double luminance = lv.doubleValue();
        if (xy == null || luminance == 0) {
            return new Light(luminance, null);
        }
        double x = xy.first().doubleValue();
        double y = xy.second().doubleValue();
        boolean possible = Chromaticity.isPossible(x, y);
        if (!colourAddsUp(xy)) {
            if (luminance < (possible ? DARK : DIM)) {
                return new Light(luminance, null);
            }
            throw FailedAttempt.garbled(Text.of(
                    "instrument_x_y_disagree",
                    xy.first().toPlainString(),
                    xy.second().toPlainString()));
        }
        return new Light(luminance, possible ? new Chromaticity(x, y) : null);
    }

    private static boolean sameButForRounding(BigDecimal a, BigDecimal b) {
        double lastDigit = a.signum() == 0 || b.signum() == 0
                ? a.ulp().min(b.ulp()).doubleValue()
                : a.ulp().max(b.ulp()).doubleValue();
        return a.subtract(b).abs().doubleValue() <= lastDigit / 2 + a.doubleValue() * OWN_PRECISION;
    }

    private boolean colourAddsUp(Pair colour) {
        Range smallX = Range.of(colour.first());
        Range smallY = Range.of(colour.second());
        if (uv != null
                && !(agrees(uv.first(), (x, y, z) -> 4 * x / (12 * y - 2 * x + 3), smallX, smallY, smallY)
                        && agrees(uv.second(), (x, y, z) -> 9 * y / (12 * y - 2 * x + 3), smallX, smallY, smallY))) {
            return false;
        }
        if (xyz == null) {
            return true;
        }
        Range bigX = Range.of(xyz.x());
        Range bigY = Range.of(xyz.y());
        Range bigZ = Range.of(xyz.z());
        return agrees(colour.first(), (x, y, z) -> x / (x + y + z), bigX, bigY, bigZ)
                && agrees(colour.second(), (x, y, z) -> y / (x + y + z), bigX, bigY, bigZ);
    }

    /** Each formula is monotonic in each argument, so its extremes lie at the corners of their ranges. */
    private static boolean agrees(BigDecimal printed, Formula formula, Range a, Range b, Range c) {
        DoubleSummaryStatistics possible = IntStream.range(0, 8)
                .mapToDouble(corner -> formula.of(a.end(corner, 0), b.end(corner, 1), c.end(corner, 2)))
                .summaryStatistics();
        Range stated = Range.of(printed);
        return stated.high() >= possible.getMin() && stated.low() <= possible.getMax();
    }
}
