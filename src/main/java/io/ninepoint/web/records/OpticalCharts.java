package io.ninepoint.web.records;

import io.ninepoint.engine.Reading;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.web.Formats;
import io.ninepoint.web.HeatMap;
import io.ninepoint.web.Messages;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import io.ninepoint.web.chart.SeriesStyle;
import io.quarkus.qute.RawString;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One measurement of a panel, drawn against its data sheet. A chart that it has no readings for is absent. */
public record OpticalCharts(
        HeatMap points, @Nullable RawString gamma, @Nullable RawString colours) {
    private static final int WIDTH = 350;
    private static final int HEIGHT = 330;
    private static final BigDecimal USUAL_GAMMA = new BigDecimal("2.2");

    /** The spectral locus from 400 to 700 nm, from the CIE 1931 2° colour-matching functions. */
    private static final double[][] LOCUS = {
        {0.1733, 0.0048},
        {0.1566, 0.0177},
        {0.1440, 0.0297},
        {0.1355, 0.0399},
        {0.1241, 0.0578},
        {0.1096, 0.0868},
        {0.0913, 0.1327},
        {0.0687, 0.2007},
        {0.0454, 0.2950},
        {0.0235, 0.4127},
        {0.0082, 0.5384},
        {0.0039, 0.6548},
        {0.0139, 0.7502},
        {0.0389, 0.8120},
        {0.0743, 0.8338},
        {0.1142, 0.8262},
        {0.1547, 0.8059},
        {0.1929, 0.7816},
        {0.2296, 0.7543},
        {0.2658, 0.7243},
        {0.3016, 0.6923},
        {0.3374, 0.6588},
        {0.3731, 0.6245},
        {0.4441, 0.5547},
        {0.5752, 0.4242},
        {0.6915, 0.3083},
        {0.7347, 0.2653}
    };

    public static OpticalCharts of(List<Reading> readings, PanelModel model) {
        Readings light = Reading.usable(readings, null);
        return new OpticalCharts(HeatMap.of(readings, model, null), gamma(light, model), colours(light, model));
    }

    public static OpticalCharts of(Readings light, PanelModel model) {
        Map<Integer, Double> whites = light.bySpot().entrySet().stream()
                .filter(each -> each.getKey().pattern().equals(Pattern.WHITE))
                .collect(Collectors.toMap(
                        each -> each.getKey().point(), each -> each.getValue().lv()));
        return new OpticalCharts(HeatMap.of(whites, model, null), gamma(light, model), colours(light, model));
    }

    public boolean any() {
        return points.read() > 1 || gamma != null || colours != null;
    }

    private static @Nullable RawString gamma(Readings light, PanelModel model) {
        double white =
                light.at(model.layout().atCentre(Pattern.WHITE)).map(Light::lv).orElse(0.0);
        List<Point> ramp = new ArrayList<>();
        light.bySpot().forEach((spot, seen) -> {
            Pattern shown = spot.pattern();
            if (spot.point() == model.layout().centre()
                    && (shown.colour() == Pattern.Colour.GREY
                            || shown.equals(Pattern.WHITE)
                            || shown.equals(Pattern.BLACK))) {
                ramp.add(new Point(
                        100 * shown.drive(),
                        100 * seen.lv() / white,
                        Messages.local(shown.wording()) + ": " + Formats.places(seen.lv(), 2) + " cd/m²",
                        null));
            }
        });
        if (white <= 0 || ramp.size() < 3) {
            return null;
        }
        Plot plot = new Plot(
                        Messages.text("optical_gamma_plot"),
                        Axis.numbers(Messages.text("optical_grey_axis"), 0, 100),
                        Axis.numbers(Messages.text("optical_white_axis"), 0, 100))
                .size(WIDTH, HEIGHT);
        SpecLimit limit = model.limits().get(Quantity.GAMMA.id());
        if (limit != null) {
            List<BigDecimal> ends = Stream.of(limit.lowest(), limit.highest())
                    .filter(Objects::nonNull)
                    .toList();
            plot.line(
                    Messages.text(
                            "optical_limits_of",
                            ends.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", "))),
                    SeriesStyle.LIMIT,
                    ends.stream().flatMap(OpticalCharts::curve).toList());
            if (limit.typ() != null) {
                plot.line(
                        Messages.text("optical_data_sheet", limit.typ().toPlainString()),
                        SeriesStyle.GUIDE,
                        curve(limit.typ()).toList());
            }
        }
        List<Point> table = model.optics().greyTable().stream()
                .map(grey -> new Point(
                        100.0 * grey.level() / Pattern.fullScale(model.bits()),
                        grey.typ().doubleValue()))
                .toList();
        if (limit == null && table.isEmpty()) {
            plot.line(
                    Messages.text("optical_usual_gamma", USUAL_GAMMA),
                    SeriesStyle.GUIDE,
                    curve(USUAL_GAMMA).toList());
        }
        return plot.line(Messages.text("optical_grey_table"), SeriesStyle.SECOND, table)
                .dots(Messages.text("optical_measured"), SeriesStyle.MAIN, ramp)
                .html();
    }

    private static Stream<Point> curve(BigDecimal gamma) {
        return Stream.concat(
                IntStream.rangeClosed(0, 50)
                        .mapToObj(n -> new Point(2.0 * n, 100 * Math.pow(n / 50.0, gamma.doubleValue()))),
                Stream.of(Point.BREAK));
    }

    private static @Nullable RawString colours(Readings light, PanelModel model) {
        List<Point> measured = new ArrayList<>();
        List<Point> gamut = new ArrayList<>();
        List<Point> typical = new ArrayList<>();
        List<Point> boxes = new ArrayList<>();
        for (Pattern shown : List.of(Pattern.RED, Pattern.GREEN, Pattern.BLUE, Pattern.WHITE)) {
            boolean primary = !shown.equals(Pattern.WHITE);
            light.at(model.layout().atCentre(shown)).map(Light::colour).ifPresent(colour -> {
                Point point = new Point(
                        colour.x(),
                        colour.y(),
                        Messages.local(shown.wording()) + ": " + Formats.places(colour.x(), 4) + ", "
                                + Formats.places(colour.y(), 4),
                        null);
                measured.add(point);
                if (primary) {
                    gamut.add(point);
                }
            });
            SpecLimit x = model.limits().get(shown + "-x");
            SpecLimit y = model.limits().get(shown + "-y");
            if (x != null && y != null) {
                boxes.addAll(box(x, y));
                if (primary) {
                    typical.add(at(x.typ(), y.typ()));
                }
            }
        }
        if (gamut.isEmpty()) {
            return null;
        }
        return new Plot(Messages.text("optical_colour_plot"), Axis.numbers("x", 0, 0.8), Axis.numbers("y", 0, 0.9))
                .size(WIDTH, HEIGHT)
                .line(
                        "",
                        SeriesStyle.FAINT,
                        closed(Stream.of(LOCUS)
                                .map(xy -> new Point(xy[0], xy[1]))
                                .toList()))
                .line(Messages.text("optical_limits"), SeriesStyle.WARNING, boxes)
                .line(Messages.text("optical_typical"), SeriesStyle.GUIDE, closed(typical))
                .line("", SeriesStyle.MAIN, closed(gamut))
                .dots(Messages.text("optical_measured"), SeriesStyle.MAIN, measured)
                .html();
    }

    private static List<Point> box(SpecLimit x, SpecLimit y) {
        Point corner = at(x.lowest(), y.lowest());
        return List.of(
                corner,
                at(x.highest(), y.lowest()),
                at(x.highest(), y.highest()),
                at(x.lowest(), y.highest()),
                corner,
                Point.BREAK);
    }

    private static Point at(@Nullable BigDecimal x, @Nullable BigDecimal y) {
        return x == null || y == null ? Point.BREAK : new Point(x.doubleValue(), y.doubleValue());
    }

    private static List<Point> closed(List<Point> corners) {
        return Stream.concat(corners.stream(), corners.stream().limit(1)).toList();
    }
}
