package io.ninepoint.scoring;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Words;
import io.ninepoint.optics.View;
import io.ninepoint.panel.Figure;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The checks of a passive 3D panel, which shows alternate lines to each eye. A pattern's name gives the left eye's
 * lines first, as white (w) or black (k).
 */
public record StereoChecks(Specification specification, int stepDegrees) {
    public static final String LEFT_LIT = "3d-wk";
    public static final String RIGHT_LIT = "3d-kw";

    private static final double WIDEST = 30;
    /** In %. Crosstalk that has not grown by this much at the widest angle was read square on. */
    private static final double SURELY_GROWN = 0.5;

    /** Luminance through one lens: under black, with only that eye's lines lit, and with only the other's. */
    public record Leak(double black, double own, double other) {
        /** In %. Noise can put a faint leak under black. */
        double crosstalk() {
            return 100 * Math.max(0, other - black) / (own - black);
        }
    }

    /** The figures that this model has. */
    public List<Figure> figures() {
        return Stream.of(Figure.STEREO_LUMINANCE, Figure.STEREO_CROSSTALK, Figure.STEREO_ANGLE)
                .filter(specification.panel()::has)
                .toList();
    }

    /** @param white the luminance of full white from a view */
    public CheckResult luminance(ToDoubleFunction<View> white) {
        double both = white.applyAsDouble(new View(0, 0, View.Eye.LEFT))
                + white.applyAsDouble(new View(0, 0, View.Eye.RIGHT));
        return specification.judge(Figure.STEREO_LUMINANCE, Measured.of(both / 2));
    }

    /** Crosstalk and the vertical angle, as far as the model has them. */
    public List<CheckResult> crosstalk(Function<View, Leak> look) {
        List<CheckResult> checks = new ArrayList<>();
        Measured square = crosstalkAt(0, look);
        if (specification.panel().has(Figure.STEREO_CROSSTALK)) {
            checks.add(specification.judge(Figure.STEREO_CROSSTALK, square));
        }
        if (specification.panel().has(Figure.STEREO_ANGLE)) {
            checks.add(specification.judge(
                    Figure.STEREO_ANGLE, square instanceof Measured.Value value ? angle(value.value(), look) : square));
        }
        return checks;
    }

    private static Measured crosstalkAt(double vertical, Function<View, Leak> look) {
        Leak left = look.apply(new View(0, vertical, View.Eye.LEFT));
        Leak right = look.apply(new View(0, vertical, View.Eye.RIGHT));
        if (Stream.of(left, right).anyMatch(leak -> leak.own() <= 2 * leak.black())) {
            return Measured.missing(Text.of("check_eye_sees_no_light"));
        }
        boolean swapped = left.other() > left.own() && right.other() > right.own();
        return new Measured.Value(
                (left.crosstalk() + right.crosstalk()) / 2, false, swapped ? Text.of("check_lenses_swapped") : null);
    }

    private Measured angle(double square, Function<View, Leak> look) {
        double most = specification.panel().optics().viewingCrosstalk();
        if (square > most) {
            return new Measured.OffScale(Text.of("check_crosstalk_over_even", Words.plain(most)));
        }
        Limit limit = specification.limitOf(Figure.STEREO_ANGLE.id());
        double expected = Stream.of(limit.typ(), limit.min())
                .filter(Objects::nonNull)
                .findFirst()
                .map(BigDecimal::doubleValue)
                .orElse(0.0);
        NavigableSet<Double> angles = AngleSearch.steps(stepDegrees, WIDEST);
        double start = requireNonNullElse(angles.floor(expected / 2), 0.0);
        double sum = 0;
        boolean bound = false;
        for (int sign : List.of(1, -1)) {
            Measured side = AngleSearch.find(angles, start, degrees -> {
                Measured crosstalk = degrees == 0 ? Measured.of(square) : crosstalkAt(sign * degrees, look);
                if (!(crosstalk instanceof Measured.Value value)) {
                    return crosstalk;
                }
                return degrees == angles.last() && value.value() <= most && value.value() < square + SURELY_GROWN
                        ? Measured.missing(Text.of("check_stereo_angle_not_set"))
                        : Measured.of(most - value.value());
            });
            if (!(side instanceof Measured.Value value)) {
                return side;
            }
            sum += value.value();
            bound |= value.lowerBound();
        }
        return bound ? Measured.atLeast(sum, Text.of("check_widest_angle_reached")) : Measured.of(sum);
    }
}
