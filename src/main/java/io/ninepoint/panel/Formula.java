package io.ninepoint.panel;

import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import java.util.List;

/** A named way from readings to a value, with what it takes and what a limit on it can be. */
public enum Formula {
    MEAN_LUMINANCE(Inputs.WHITE, Scope.ANY, "cd/m²", 100_000, Good.EITHER),
    /** 100 min / max. */
    MIN_OVER_MAX(Inputs.WHITE, Scope.SEVERAL, "%", 100, Good.HIGH),
    MAX_OVER_MIN(Inputs.WHITE, Scope.SEVERAL, "", 100, Good.LOW),
    /** 100 (1 - min / max). */
    NON_UNIFORMITY(Inputs.WHITE, Scope.SEVERAL, "%", 100, Good.LOW),
    /** 200 (max - min) / (max + min). */
    RANGE_OVER_MIDPOINT(Inputs.WHITE, Scope.SEVERAL, "%", 200, Good.LOW),
    /** The largest 100 |L / L at the centre - 1|. */
    DEVIATION_FROM_CENTRE(Inputs.WHITE, Scope.SEVERAL, "%", 100, Good.LOW),
    /** The mean of the whites over the mean of the blacks. */
    CONTRAST(Inputs.WHITE_AND_BLACK, Scope.ANY, "", 1e9, Good.EITHER),
    /** The highest contrast of a point over the lowest. */
    CONTRAST_UNIFORMITY(Inputs.WHITE_AND_BLACK, Scope.SEVERAL, "", 100, Good.LOW),
    /** The largest distance in u'v' between two points. */
    COLOUR_UNIFORMITY(Inputs.WHITE, Scope.SEVERAL, "", 0.5, Good.LOW),
    COLOUR_FROM_CENTRE(Inputs.WHITE, Scope.SEVERAL, "", 0.5, Good.LOW),
    /** The largest distance in u'v' between two pictures at a point. */
    GREY_TRACKING(Inputs.SEVERAL, Scope.ANY, "", 0.5, Good.LOW),
    /** The largest 100 |B - A| / denominator, where A is the first picture and B any other. */
    CROSSTALK(Inputs.SEVERAL, Scope.ANY, "%", 100, Good.LOW),
    GAMUT_COVERAGE(Inputs.PRIMARIES, Scope.ONE, "%", 100, Good.EITHER),
    GAMUT_AREA(Inputs.PRIMARIES, Scope.ONE, "%", 300, Good.EITHER),
    /** By the contrast method, at the worst point. */
    FLICKER(Inputs.ONE, Scope.ANY, "%", 200, Good.LOW),
    GAMMA(Inputs.WHITE_AND_BLACK, Scope.ONE, "", 10, Good.EITHER),
    CHROMATICITY_X(Inputs.WHITE, Scope.ONE, "", 1, Good.EITHER),
    CHROMATICITY_Y(Inputs.WHITE, Scope.ONE, "", 1, Good.EITHER),
    NTSC(Inputs.PRIMARIES, Scope.ONE, "%", 200, Good.EITHER),
    CCT(Inputs.WHITE, Scope.ONE, "K", 100_000, Good.EITHER);

    static final int MOST_PICTURES = 16;

    final Inputs inputs;
    final Scope scope;
    final String unit;

    /** No panel reaches this, so a limit above it is a typing error. */
    final double ceiling;

    final Good good;

    /** How many pictures it takes, and which if the check names none. */
    enum Inputs {
        WHITE(1, 1),
        WHITE_AND_BLACK(2, 2),
        PRIMARIES(3, 3),
        ONE(1, 1),
        SEVERAL(2, MOST_PICTURES);

        final int fewest;
        final int most;

        Inputs(int fewest, int most) {
            this.fewest = fewest;
            this.most = most;
        }

        List<Pattern> usual() {
            return switch (this) {
                case WHITE -> List.of(Pattern.WHITE);
                case WHITE_AND_BLACK -> List.of(Pattern.WHITE, Pattern.BLACK);
                case PRIMARIES -> List.of(Pattern.RED, Pattern.GREEN, Pattern.BLUE);
                case ONE, SEVERAL -> List.of();
            };
        }
    }

    /** How many points it takes. */
    enum Scope {
        ONE,
        ANY,
        SEVERAL
    }

    /** Which values are good. A perfect panel would fail a limit on the other side. */
    enum Good {
        HIGH,
        LOW,
        EITHER
    }

    Formula(Inputs inputs, Scope scope, String unit, double ceiling, Good good) {
        this.inputs = inputs;
        this.scope = scope;
        this.unit = unit;
        this.ceiling = ceiling;
        this.good = good;
    }

    public String word() {
        return Words.kebab(name());
    }

    /** The brightest and the dimmest point decide it, so more points can only make it worse. */
    public boolean isLuminanceUniformity() {
        return compareTo(MIN_OVER_MAX) >= 0 && compareTo(DEVIATION_FROM_CENTRE) <= 0;
    }

    boolean comparesWithCentre() {
        return this == DEVIATION_FROM_CENTRE || this == COLOUR_FROM_CENTRE;
    }
}
