package io.ninepoint.scoring;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Words;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Check;
import io.ninepoint.panel.Formula;
import io.ninepoint.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The formulas that compare luminances, across points or across pictures. */
final class LuminanceFormulas {
    private LuminanceFormulas() {}

    static Measured uniformity(Check check, Formula formula, CheckInputs inputs) {
        Pattern picture = check.pictures().get(0);
        Readings readings = inputs.readings();
        // Not every data sheet limits luminance, so this is what fails a dead panel on every model.
        List<Integer> dark = check.points().stream()
                .filter(point -> readings.at(new Spot(picture, point))
                        .filter(readings::isDark)
                        .isPresent())
                .toList();
        if (!dark.isEmpty()) {
            return picture.equals(Pattern.WHITE)
                    ? Measured.failed(Text.of("check_white_dark_at", CheckInputs.named(dark)))
                    : Measured.missing(Text.of("check_under_meter_floor", inputs.wording(picture, dark.get(0))));
        }
        DoubleSummaryStatistics lv = inputs.at(picture, check.points()).stream()
                .mapToDouble(Light::lv)
                .summaryStatistics();
        double min = lv.getMin();
        double max = lv.getMax();
        return Measured.of(
                switch (formula) {
                    case MAX_OVER_MIN -> DecimalMath.ratio(max, min, 1);
                    case MIN_OVER_MAX -> DecimalMath.ratio(min, max, 100);
                    case NON_UNIFORMITY -> DecimalMath.ratio(DecimalMath.distance(max, min), max, 100);
                    case RANGE_OVER_MIDPOINT ->
                        DecimalMath.ratio(
                                DecimalMath.distance(max, min), DecimalMath.sum(DoubleStream.of(max, min)), 200);
                    default -> {
                        double centre = inputs.luminance(picture, check.centre());
                        yield DecimalMath.ratio(
                                Math.max(DecimalMath.distance(max, centre), DecimalMath.distance(min, centre)),
                                centre,
                                100);
                    }
                });
    }

    /** A black that the meter cannot see gives a lower bound at best. */
    static Measured contrast(CheckInputs inputs, Pattern bright, Pattern dark, List<Integer> points) {
        Readings readings = inputs.readings();
        List<Light> whites = inputs.at(bright, points);
        List<Light> blacks = inputs.at(dark, points);
        double white = DecimalMath.sum(whites.stream().mapToDouble(Light::lv));
        if (blacks.stream().noneMatch(readings::isDark)) {
            return Measured.of(
                    DecimalMath.ratio(white, DecimalMath.sum(blacks.stream().mapToDouble(Light::lv)), 1));
        }
        if (whites.stream().allMatch(readings::isDark)) {
            return Measured.missing(Text.of("check_white_and_black_dark"));
        }
        Double floor = readings.floor();
        if (floor == null) {
            return Measured.missing(Text.of("check_black_reads_zero"));
        }
        double atMost =
                DecimalMath.sum(blacks.stream().mapToDouble(black -> readings.isDark(black) ? floor : black.lv()));
        return Measured.atLeast(
                DecimalMath.ratio(white, atMost, 1), Text.of("check_black_under_meter", Words.plain(floor)));
    }

    static Measured contrastUniformity(Check check, CheckInputs inputs) {
        DoubleSummaryStatistics contrast = check.points().stream()
                .mapToDouble(point -> DecimalMath.ratio(
                        inputs.luminance(check.pictures().get(0), point),
                        inputs.luminance(check.pictures().get(1), point),
                        1))
                .summaryStatistics();
        return Measured.of(DecimalMath.ratio(contrast.getMax(), contrast.getMin(), 1));
    }

    static Measured crosstalk(Check check, CheckInputs inputs) {
        check.pictures().forEach(picture -> inputs.at(picture, check.points()));
        double worst = -1;
        Text where = Text.empty();
        for (int point : check.points()) {
            double first = inputs.luminance(check.pictures().get(0), point);
            for (Pattern picture : check.pictures().subList(1, check.pictures().size())) {
                double second = inputs.at(picture, point).lv();
                double denominator =
                        switch (requireNonNull(check.spec().denominator())) {
                            case FIRST -> first;
                            case SECOND -> inputs.luminance(picture, point);
                            case WHITE -> inputs.luminance(Pattern.WHITE, point);
                        };
                double percent = DecimalMath.ratio(DecimalMath.distance(second, first), denominator, 100);
                if (percent > worst) {
                    worst = percent;
                    where = new Spot(picture, point).wording();
                }
            }
        }
        return new Measured.Value(worst, false, Text.of("check_worst_is", where));
    }

    /** A dark picture does not flicker, and a meter that gives no value has not shown that it is low. */
    static Measured flicker(Check check, CheckInputs inputs) {
        Pattern picture = check.pictures().get(0);
        double worst = 0;
        for (int point : check.points()) {
            inputs.luminance(picture, point);
            Double flicker = inputs.at(picture, point).flicker();
            if (flicker == null) {
                return Measured.missing(Text.of("check_no_flicker_value", inputs.wording(picture, point)));
            }
            worst = Math.max(worst, flicker);
        }
        return Measured.of(worst);
    }
}
