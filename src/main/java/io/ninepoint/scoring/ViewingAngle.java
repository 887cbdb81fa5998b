package io.ninepoint.scoring;

import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.View;
import io.ninepoint.panel.Figure;
import io.ninepoint.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** On each of four sides, the angle up to which contrast stays at the data sheet's figure or above. */
public record ViewingAngle(Specification specification, int stepDegrees) {
    /** A meter in the panel's own plane sees nothing. */
    private static final double WIDEST = 89;
    /** From this angle on, every LCD has lost more than a tenth of its contrast. */
    private static final double SURELY_WORSE = 45;

    private static final double UNCHANGED = 0.9;

    public enum Side {
        LEFT,
        RIGHT,
        UP,
        DOWN;

        View at(double degrees) {
            double signed = this == LEFT || this == DOWN ? -degrees : degrees;
            return this == LEFT || this == RIGHT
                    ? new View(signed, 0, View.Eye.NONE)
                    : new View(0, signed, View.Eye.NONE);
        }
    }

    /** @param look white and black at the centre, from a view; it is asked square on first */
    public List<CheckResult> measure(Function<View, Readings> look) {
        Measured square = contrast(look.apply(View.SQUARE));
        Limit limit = specification.limitOf(Figure.VIEWING_ANGLE.id());
        // The limit is always among the angles, so that no pass rests on interpolation.
        List<Double> named = Stream.of(limit.min(), limit.typ(), limit.max())
                .filter(Objects::nonNull)
                .map(angle -> Math.min(WIDEST, angle.doubleValue()))
                .toList();
        double widest = named.stream().max(Comparator.naturalOrder()).orElse(WIDEST);
        NavigableSet<Double> angles = AngleSearch.steps(stepDegrees, widest);
        angles.addAll(named);
        return Arrays.stream(Side.values())
                .map(side -> judge(
                        side,
                        square instanceof Measured.Value headOn
                                ? AngleSearch.find(
                                        angles,
                                        angles.last(),
                                        angle -> margin(angle, contrast(look.apply(side.at(angle))), headOn))
                                : square))
                .toList();
    }

    public CheckResult judge(Side side, Measured degrees) {
        Figure figure = Figure.VIEWING_ANGLE;
        String word = Words.kebab(side.name());
        return specification
                .limitOf(figure.id())
                .judge(figure.id() + "-" + word, Text.of("label_side_" + word, figure.label()), figure.unit(), degrees);
    }

    private Measured contrast(Readings readings) {
        int centre = specification.panel().layout().centre();
        return CheckInputs.evaluate(
                readings,
                centre,
                inputs -> LuminanceFormulas.contrast(inputs, Pattern.WHITE, Pattern.BLACK, List.of(centre)));
    }

    /** Contrast falls about evenly on a logarithmic scale. */
    private Measured margin(double angle, Measured contrast, Measured.Value headOn) {
        if (!(contrast instanceof Measured.Value value)) {
            return contrast;
        }
        double needed = specification.panel().optics().viewingContrast();
        if (angle >= SURELY_WORSE && value.value() >= needed && value.value() > headOn.value() * UNCHANGED) {
            return Measured.missing(Text.of("check_angle_not_set", Words.plain(angle)));
        }
        return new Measured.Value(Math.log(value.value() / needed), value.lowerBound(), null);
    }
}
