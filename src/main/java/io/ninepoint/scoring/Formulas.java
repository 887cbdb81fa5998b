package io.ninepoint.scoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.ColourTemperature;
import io.ninepoint.optics.Gamut;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.Check;
import io.ninepoint.panel.CheckExpression;
import io.ninepoint.panel.CheckSpec;
import io.ninepoint.panel.Formula;
import io.ninepoint.panel.Optics;
import io.ninepoint.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Works out the value of any check from readings. Limits are no part of it. */
final class Formulas {
    private Formulas() {}

    static Measured measure(Check check, Readings readings, Optics optics) {
        return CheckInputs.evaluate(readings, check.centre(), inputs -> measure(check, inputs, optics));
    }

    private static Measured measure(Check check, CheckInputs inputs, Optics optics) {
        Formula formula = check.formula();
        if (formula == null) {
            return expression(check, inputs);
        }
        Pattern picture = check.pictures().get(0);
        int point = check.points().get(0);
        return switch (formula) {
            case MEAN_LUMINANCE ->
                Measured.of(DecimalMath.mean(inputs.at(picture, check.points()).stream()
                        .mapToDouble(Light::lv)
                        .toArray()));
            case MIN_OVER_MAX, MAX_OVER_MIN, NON_UNIFORMITY, RANGE_OVER_MIDPOINT, DEVIATION_FROM_CENTRE ->
                LuminanceFormulas.uniformity(check, formula, inputs);
            case CONTRAST ->
                LuminanceFormulas.contrast(inputs, picture, check.pictures().get(1), check.points());
            case CONTRAST_UNIFORMITY -> LuminanceFormulas.contrastUniformity(check, inputs);
            case CROSSTALK -> LuminanceFormulas.crosstalk(check, inputs);
            case FLICKER -> LuminanceFormulas.flicker(check, inputs);
            case GAMMA -> GammaFit.measure(new CheckInputs(inputs.readings(), point), optics);
            case COLOUR_UNIFORMITY ->
                Measured.of(widestShift(acrossPoints(check, inputs), acrossPoints(check, inputs)));
            case COLOUR_FROM_CENTRE ->
                Measured.of(widestShift(acrossPoints(check, inputs), List.of(inputs.colour(picture, check.centre()))));
            case GREY_TRACKING ->
                Measured.of(check.points().stream()
                        .map(each -> acrossPictures(check, inputs, each))
                        .mapToDouble(greys -> widestShift(greys, greys))
                        .max()
                        .orElseThrow());
            case GAMUT_COVERAGE, GAMUT_AREA, NTSC ->
                Measured.of(gamut(check.spec(), acrossPictures(check, inputs, point)));
            case CHROMATICITY_X -> Measured.of(inputs.colour(picture, point).x());
            case CHROMATICITY_Y -> Measured.of(inputs.colour(picture, point).y());
            case CCT ->
                ColourTemperature.of(inputs.colour(picture, point))
                        .map(found -> Measured.of(found.kelvin()))
                        .orElseGet(() -> new Measured.OffScale(Text.of("check_white_too_tinted")));
        };
    }

    private static double gamut(CheckSpec spec, List<Chromaticity> primaries) {
        Gamut standard = spec.gamut();
        if (standard == null) {
            return Chromaticity.ntscPercent(primaries.get(0), primaries.get(1), primaries.get(2));
        }
        Gamut.Diagram diagram = requireNonNull(spec.diagram());
        return spec.formula() == Formula.GAMUT_COVERAGE
                ? standard.coverage(primaries, diagram)
                : standard.areaRatio(primaries, diagram);
    }

    private static List<Chromaticity> acrossPoints(Check check, CheckInputs inputs) {
        return check.points().stream()
                .map(point -> inputs.colour(check.pictures().get(0), point))
                .toList();
    }

    private static List<Chromaticity> acrossPictures(Check check, CheckInputs inputs, int point) {
        return check.pictures().stream()
                .map(picture -> inputs.colour(picture, point))
                .toList();
    }

    private static double widestShift(List<Chromaticity> from, List<Chromaticity> to) {
        return from.stream()
                .flatMapToDouble(colour -> to.stream().mapToDouble(colour::shiftTo))
                .max()
                .orElseThrow();
    }

    private static Measured expression(Check check, CheckInputs inputs) {
        check.pictures().forEach(picture -> inputs.at(picture, check.points()));
        CheckExpression expression = check.expression();
        double[] values = check.points().stream()
                .mapToDouble(point -> expression.evaluate(variable -> valueOf(variable, point, check, inputs)))
                .toArray();
        // A point with no result must not be passed over for the others.
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return Measured.missing(Text.of("check_not_finite"));
        }
        return Measured.of(
                switch (requireNonNullElse(check.spec().combine(), CheckSpec.Combine.MAX)) {
                    case MAX -> Arrays.stream(values).max().orElseThrow();
                    case MIN -> Arrays.stream(values).min().orElseThrow();
                    case MEAN -> DecimalMath.mean(values);
                });
    }

    private static double valueOf(CheckExpression.Variable variable, int point, Check check, CheckInputs inputs) {
        Pattern picture = check.pictures().get(variable.picture());
        DoubleStream all = check.points().stream().mapToDouble(each -> inputs.luminance(picture, each));
        return switch (variable.aspect()) {
            case LV -> inputs.luminance(picture, point);
            case X -> inputs.colour(picture, point).x();
            case Y -> inputs.colour(picture, point).y();
            case U -> inputs.colour(picture, point).uPrime();
            case V -> inputs.colour(picture, point).vPrime();
            case CENTRE -> inputs.luminance(picture, check.centre());
            case MIN -> all.min().orElseThrow();
            case MAX -> all.max().orElseThrow();
            case MEAN -> all.average().orElseThrow();
        };
    }
}
