package io.ninepoint.scoring;

import io.ninepoint.input.Words;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Optics;
import io.ninepoint.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The least-squares slope, with free intercept, of ln(L - black) on ln(level), white included. */
final class GammaFit {
    /** A line through one grey and white would fit any curve. */
    private static final int FEWEST_GREYS = 2;

    private static final int MOST_LISTED = 12;

    private GammaFit() {}

    /** @param inputs their centre is the point that is fitted */
    static Measured measure(CheckInputs inputs, Optics optics) {
        double black = inputs.centre(Pattern.BLACK).lv();
        if (inputs.readings().isDark(inputs.centre(Pattern.WHITE))) {
            return Measured.missing(Text.of("check_white_dark"));
        }
        List<Pattern> ramp = ramp(inputs);
        double from = optics.gammaFrom() / 100;
        List<Pattern> fitted = ramp.stream()
                .filter(step -> step.drive() > 0 && step.drive() >= from - 1e-12)
                .toList();
        if (fitted.size() <= FEWEST_GREYS) {
            return Measured.missing(Text.of("check_takes_least_greys", FEWEST_GREYS, Words.plain(optics.gammaFrom())));
        }
        // Greys bunched near white give the slope of the meter's noise, and say nothing of the dark half.
        double middle = (from + 1) / 2;
        if (fitted.get(0).drive() > middle) {
            return Measured.missing(
                    Text.of("check_takes_grey_between", Words.plain(optics.gammaFrom()), Math.round(middle * 100)));
        }
        // Leaving such greys out of the fit would pass a panel with crushed shadows on its other greys.
        List<Pattern> crushed = fitted.stream()
                .filter(step -> inputs.centre(step).lv() <= black)
                .toList();
        if (!crushed.isEmpty()) {
            return new Measured.OffScale(Text.of("check_no_brighter_than", listed(crushed)));
        }
        SimpleRegression line = new SimpleRegression();
        for (Pattern step : fitted) {
            Light light = inputs.centre(step);
            if (inputs.readings().isDark(light)) {
                return Measured.missing(Text.of("check_under_meter_floor", step.wording()));
            }
            line.addData(Math.log(step.drive()), Math.log(light.lv() - black));
        }
        return new Measured.Value(line.getSlope(), false, notRising(ramp, inputs));
    }

    /** Black, the greys and white, darkest first. */
    private static List<Pattern> ramp(CheckInputs inputs) {
        return inputs.readings().bySpot().keySet().stream()
                .filter(spot -> spot.point() == inputs.centrePoint())
                .map(Spot::pattern)
                .filter(shown -> shown.colour() == Pattern.Colour.GREY
                        || shown.equals(Pattern.BLACK)
                        || shown.equals(Pattern.WHITE))
                .sorted(Comparator.comparingDouble(Pattern::drive))
                .toList();
    }

    private static @Nullable Text notRising(List<Pattern> ramp, CheckInputs inputs) {
        List<Pattern> flat = IntStream.range(1, ramp.size())
                .filter(i -> inputs.centre(ramp.get(i)).lv()
                        <= inputs.centre(ramp.get(i - 1)).lv())
                .mapToObj(ramp::get)
                .toList();
        if (flat.isEmpty()) {
            return null;
        }
        return flat.size() == 1
                ? Text.of("check_step_does_not_rise", listed(flat))
                : Text.of("check_steps_do_not_rise", flat.size(), listed(flat));
    }

    private static Text listed(List<Pattern> steps) {
        Text first = Text.withCommas(
                steps.stream().limit(MOST_LISTED).map(Pattern::wording).toList());
        return steps.size() > MOST_LISTED ? Text.of("check_and_n_more", first, steps.size() - MOST_LISTED) : first;
    }
}
