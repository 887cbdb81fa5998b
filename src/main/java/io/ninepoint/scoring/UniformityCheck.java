package io.ninepoint.scoring;

import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Optics;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The brightest and dimmest of nine points of white, by the panel's own formula. */
final class UniformityCheck implements OpticalCheck {
    private static final List<Spot> NINE = IntStream.rangeClosed(1, Spot.POINTS)
            .mapToObj(point -> new Spot(Pattern.WHITE, point))
            .toList();

    @Override
    public List<Spot> needs(List<Pattern> greys) {
        return NINE;
    }

    @Override
    public String unit(Quantity quantity, Optics optics) {
        return optics.uniformity() == Optics.Uniformity.MIN_OVER_MAX ? "%" : "";
    }

    @Override
    public Measured measure(Evidence evidence, Optics optics) {
        Readings readings = evidence.readings();
        // Not every data sheet limits luminance, so this is what fails a dead panel on every model.
        String dark = points(spot -> readings.at(spot).filter(readings::isDark).isPresent());
        if (!dark.isEmpty()) {
            return Measured.failed("white gives no light at " + dark);
        }
        String unread = points(spot -> readings.at(spot).isEmpty());
        if (!unread.isEmpty()) {
            return Measured.missing("there is no reading of white at " + unread);
        }
        DoubleSummaryStatistics lv = NINE.stream()
                .mapToDouble(spot -> readings.at(spot).orElseThrow().lv())
                .summaryStatistics();
        return Measured.of(
                switch (optics.uniformity()) {
                    case MAX_OVER_MIN -> Evidence.ratio(lv.getMax(), lv.getMin(), 1);
                    case MIN_OVER_MAX -> Evidence.ratio(lv.getMin(), lv.getMax(), 100);
                });
    }

    private static String points(Predicate<Spot> which) {
        List<String> points = NINE.stream()
                .filter(which)
                .map(spot -> String.valueOf(spot.point()))
                .toList();
        return points.isEmpty() ? "" : (points.size() == 1 ? "point " : "points ") + String.join(", ", points);
    }
}
