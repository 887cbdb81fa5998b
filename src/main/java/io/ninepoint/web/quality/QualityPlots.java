package io.ninepoint.web.quality;

import io.ninepoint.input.Words;
import io.ninepoint.quality.ControlChart;
import io.ninepoint.quality.ControlLimits;
import io.ninepoint.quality.Figures;
import io.ninepoint.quality.Histogram;
import io.ninepoint.quality.Observation;
import io.ninepoint.quality.Selection;
import io.ninepoint.quality.Series;
import io.ninepoint.quality.Yields;
import io.ninepoint.web.Messages;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import io.ninepoint.web.chart.SeriesStyle;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The charts of the quality pages. */
final class QualityPlots {
    private QualityPlots() {}

    /** @param groups by minute, hour, shift, day or week */
    static Plot overTime(List<Yields.Group> groups) {
        List<Point> first = groups.stream()
                .map(group -> point(group, group.counts().firstPassYield()))
                .toList();
        List<Point> last = groups.stream()
                .map(group -> point(group, group.counts().finalYield()))
                .toList();
        return new Plot(
                        Messages.text("quality_yield_plot"),
                        Axis.time(Selection.ZONE),
                        Axis.numbers(Messages.text("quality_yield_axis"), 95, 100))
                .size(490, 205)
                .line(Messages.text("quality_final_yield"), SeriesStyle.SECOND, last)
                .dots("", SeriesStyle.SECOND, last)
                .line(Messages.text("quality_fpy"), SeriesStyle.MAIN, first)
                .dots("", SeriesStyle.MAIN, first);
    }

    static Plot individuals(ControlChart chart) {
        DoubleSummaryStatistics range = chart.used().stream()
                .mapToDouble(point -> point.observation().value())
                .summaryStatistics();
        Plot plot = new Plot(
                        Messages.text("spc_individuals", chart.check().labelWording()),
                        Axis.numbers(Messages.text("spc_units_axis")),
                        Axis.numbers(chart.check().unit()))
                .size(600, 240);
        Series series = chart.series();
        ControlLimits limits = chart.limits();
        if (limits != null) {
            plot.level("UCL " + Figures.beside(limits.upper(), limits.sigma()), SeriesStyle.WARNING, limits.upper())
                    .level("", SeriesStyle.GUIDE, limits.centre())
                    .level(
                            "LCL " + Figures.beside(limits.lower(), limits.sigma()),
                            SeriesStyle.WARNING,
                            limits.lower(),
                            Plot.LabelAt.RIGHT_BELOW);
            range.accept(limits.upper());
            range.accept(limits.lower());
        }
        if (series.max() != null) {
            plot.level("USL " + Words.plain(series.max()), SeriesStyle.LIMIT, series.max(), Plot.LabelAt.LEFT);
            range.accept(series.max());
        }
        if (series.min() != null) {
            plot.level("LSL " + Words.plain(series.min()), SeriesStyle.LIMIT, series.min(), Plot.LabelAt.LEFT);
            range.accept(series.min());
        }
        return withPoints(plot, chart, range);
    }

    /** A value that is not used never stretches the scale. If it is off the scale, a band marks its place. */
    private static Plot withPoints(Plot plot, ControlChart chart, DoubleSummaryStatistics range) {
        List<Point> trace = new ArrayList<>();
        Map<SeriesStyle, List<Point>> dots = new EnumMap<>(SeriesStyle.class);
        int place = 0;
        for (ControlChart.ChartPoint charted : chart.points()) {
            Observation seen = charted.observation();
            String tip = seen.serial() + ", " + seen.station() + ": " + Figures.beside(seen.value(), 0) + " "
                    + chart.check().unit()
                    + charted.rules().stream()
                            .map(rule -> "\n" + Messages.local(rule.wording()))
                            .collect(Collectors.joining());
            Point point = new Point(++place, seen.value(), tip, "/runs/" + seen.run());
            SeriesStyle style = seen.failed()
                    ? SeriesStyle.LIMIT
                    : charted.rules().isEmpty() ? SeriesStyle.MAIN : SeriesStyle.WARNING;
            boolean used = charted.use() == ControlChart.Use.USED;
            if (used) {
                trace.add(point);
            }
            if (seen.value() < range.getMin() || seen.value() > range.getMax()) {
                plot.band(Messages.text("spc_off_scale"), place - 0.5, place + 0.5);
            } else {
                dots.computeIfAbsent(used ? style : SeriesStyle.GUIDE, first -> new ArrayList<>())
                        .add(point);
            }
        }
        return plot.line("", SeriesStyle.FAINT, trace)
                .dots(Messages.text("unit_crumb"), SeriesStyle.MAIN, dots.getOrDefault(SeriesStyle.MAIN, List.of()))
                .dots(
                        Messages.text("spc_out_of_control"),
                        SeriesStyle.WARNING,
                        dots.getOrDefault(SeriesStyle.WARNING, List.of()))
                .dots(
                        Messages.text("spc_out_of_spec"),
                        SeriesStyle.LIMIT,
                        dots.getOrDefault(SeriesStyle.LIMIT, List.of()))
                .dots(
                        Messages.text("spc_not_used"),
                        SeriesStyle.GUIDE,
                        dots.getOrDefault(SeriesStyle.GUIDE, List.of()));
    }

    static Plot histogram(ControlChart chart) {
        Series series = chart.series();
        Histogram bins = Histogram.of(chart.used().stream()
                .mapToDouble(point -> point.observation().value())
                .toArray());
        List<Point> inside = new ArrayList<>();
        List<Point> outside = new ArrayList<>();
        for (int i = 0; i < bins.counts().size(); i++) {
            double from = bins.from() + i * bins.width();
            double to = from + bins.width();
            double slack = bins.width() / 1000;
            boolean beyond = (series.min() != null && to <= series.min() + slack)
                    || (series.max() != null && from > series.max() + slack);
            int count = bins.counts().get(i);
            if (count > 0) {
                (beyond ? outside : inside)
                        .add(new Point(
                                (from + to) / 2,
                                count,
                                Messages.text(
                                        "spc_bin",
                                        count,
                                        Figures.beside(from, bins.width()),
                                        Figures.beside(to, bins.width())),
                                null));
            }
        }
        Plot plot = new Plot(
                        Messages.text("spc_histogram", chart.check().labelWording()),
                        Axis.numbers(chart.check().unit()),
                        Axis.numbers(Messages.text("quality_units"), 0, 5))
                .size(390, 240)
                .bars(Messages.text("quality_units"), SeriesStyle.MAIN, inside, bins.width())
                .bars(Messages.text("spc_out_of_spec"), SeriesStyle.LIMIT, outside, bins.width());
        if (series.min() != null) {
            plot.upright("LSL " + Words.plain(series.min()), SeriesStyle.LIMIT, series.min());
        }
        if (series.max() != null) {
            plot.upright("USL " + Words.plain(series.max()), SeriesStyle.LIMIT, series.max());
        }
        return plot;
    }

    private static Point point(Yields.Group group, @Nullable Double share) {
        Instant at = group.start() != null ? group.start() : Selection.startOf(LocalDate.parse(group.name()));
        return new Point(
                (double) at.getEpochSecond(),
                100 * Objects.requireNonNull(share),
                Messages.text(
                        "quality_yield_tip",
                        group.name().replace('T', ' '),
                        Figures.percent(share),
                        group.counts().units()),
                null);
    }
}
