package io.ninepoint.web.quality;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.quality.gauge.Anova;
import io.ninepoint.quality.gauge.CrossedStudy;
import io.ninepoint.quality.gauge.GaugeReadings;
import io.ninepoint.quality.gauge.GaugeResult;
import io.ninepoint.quality.gauge.TypeOneStudy;
import io.ninepoint.web.Messages;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import io.ninepoint.web.chart.SeriesStyle;
import io.ninepoint.web.records.SoakCharts.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The usual plots of a gauge study. Parts are shown by their numbers. */
final class GaugePlots {
    /** The constants of X-bar and R charts, for 2 to 10 trials. */
    private static final double[] A2 = {1.880, 1.023, 0.729, 0.577, 0.483, 0.419, 0.373, 0.337, 0.308};

    private static final double[] D3 = {0, 0, 0, 0, 0, 0.076, 0.136, 0.184, 0.223};
    private static final double[] D4 = {3.267, 2.574, 2.282, 2.114, 2.004, 1.924, 1.864, 1.816, 1.777};
    private static final List<SeriesStyle> STYLES = List.of(
            SeriesStyle.MAIN,
            SeriesStyle.WARNING,
            SeriesStyle.SECOND,
            SeriesStyle.GUIDE,
            SeriesStyle.LIMIT,
            SeriesStyle.FAINT);

    private final GaugeReadings data;
    private final String unit;
    private final List<Chart> charts = new ArrayList<>();

    private GaugePlots(GaugeResult result) {
        data = result.readings();
        unit = result.limits().unit();
    }

    static List<Chart> of(GaugeResult result) {
        GaugePlots plots = new GaugePlots(result);
        CrossedStudy crossed = result.crossed();
        if (crossed == null) {
            plots.runChart(requireNonNull(result.typeOne()));
        } else {
            plots.components(crossed);
            plots.byPart();
            plots.ranges();
            plots.byStation();
            plots.means();
            plots.interaction();
        }
        return plots.charts;
    }

    private void add(String title, Axis across, String up, UnaryOperator<Plot> series) {
        charts.add(new Chart(
                title,
                series.apply(new Plot(title, across, Axis.numbers(up)).size(520, 220))
                        .html()));
    }

    private void runChart(TypeOneStudy study) {
        List<Double> values = data.cell(0, 0);
        List<Point> points = IntStream.range(0, values.size())
                .mapToObj(i -> new Point(i + 1, values.get(i)))
                .toList();
        add(Messages.text("gauge_plot_run"), Axis.numbers(Messages.text("gauge_reading")), unit, plot -> {
            plot.line("", SeriesStyle.FAINT, points)
                    .dots("", SeriesStyle.MAIN, points)
                    .level(Messages.text("gauge_mean"), SeriesStyle.GUIDE, study.mean(), Plot.LabelAt.LEFT);
            Double reference = study.reference();
            Double tolerance = study.tolerance();
            if (reference != null) {
                plot.level(Messages.text("gauge_ref"), SeriesStyle.SECOND, reference);
            }
            if (reference != null && tolerance != null) {
                plot.level(Messages.text("gauge_ref") + " + 0.1 T", SeriesStyle.LIMIT, reference + tolerance / 10)
                        .level(Messages.text("gauge_ref") + " − 0.1 T", SeriesStyle.LIMIT, reference - tolerance / 10);
            }
            return plot;
        });
    }

    private void components(CrossedStudy study) {
        List<Anova.Source> sources = List.of(
                Anova.Source.GAUGE_RR, Anova.Source.REPEATABILITY, Anova.Source.REPRODUCIBILITY, Anova.Source.PART);
        List<Point> contribution = new ArrayList<>();
        List<Point> variation = new ArrayList<>();
        List<Point> tolerance = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            CrossedStudy.VarianceComponent component = study.component(sources.get(i));
            contribution.add(new Point(i + 0.75, component.percentContribution()));
            variation.add(new Point(i + 1, component.percentStudyVariation()));
            tolerance.add(new Point(i + 1.25, requireNonNullElse(component.percentTolerance(), Double.NaN)));
        }
        add(
                Messages.text("gauge_plot_components"),
                Axis.categories(
                        "",
                        sources.stream()
                                .map(each -> Messages.local(each.wording()))
                                .toList()),
                "%",
                plot -> plot.bars(Messages.text("gauge_contribution"), SeriesStyle.FAINT, contribution, 0.25)
                        .bars(Messages.text("gauge_study_variation"), SeriesStyle.MAIN, variation, 0.25)
                        .bars(Messages.text("gauge_tolerance_share"), SeriesStyle.WARNING, tolerance, 0.25));
    }

    private void ranges() {
        double mean = data.meanRange();
        controlChart(
                Messages.text("gauge_plot_range"),
                data::range,
                mean,
                D3[data.trials() - 2] * mean,
                D4[data.trials() - 2] * mean);
    }

    private void means() {
        double width = A2[data.trials() - 2] * data.meanRange();
        controlChart(
                Messages.text("gauge_plot_mean"), data::mean, data.mean(), data.mean() - width, data.mean() + width);
    }

    private void controlChart(
            String title,
            java.util.function.ToDoubleBiFunction<Integer, Integer> value,
            double centre,
            double lower,
            double upper) {
        List<Point> points = new ArrayList<>();
        int parts = data.parts().size();
        for (int station = 0; station < data.appraisers().size(); station++) {
            for (int part = 0; part < parts; part++) {
                points.add(new Point(
                        station + 0.6 + 0.8 * (part + 0.5) / parts,
                        value.applyAsDouble(part, station),
                        data.parts().get(part),
                        null));
            }
            points.add(Point.BREAK);
        }
        add(
                title,
                Axis.categories("", data.appraisers()),
                unit,
                plot -> plot.line("", SeriesStyle.MAIN, points)
                        .dots("", SeriesStyle.MAIN, points)
                        .level("UCL", SeriesStyle.WARNING, upper)
                        .level("", SeriesStyle.GUIDE, centre)
                        .level("LCL", SeriesStyle.WARNING, lower, Plot.LabelAt.RIGHT_BELOW));
    }

    private void byPart() {
        List<Point> means = IntStream.range(0, data.parts().size())
                .mapToObj(part ->
                        new Point(part + 1, data.partMean(part), data.parts().get(part), null))
                .toList();
        scatter(Messages.text("gauge_plot_part"), partAxis(), (part, station) -> part, means);
    }

    private void byStation() {
        List<Point> means = IntStream.range(0, data.appraisers().size())
                .mapToObj(station -> new Point(station + 1, data.appraiserMean(station)))
                .toList();
        scatter(
                Messages.text("gauge_plot_station"),
                Axis.categories("", data.appraisers()),
                (part, station) -> station,
                means);
    }

    private void scatter(String title, Axis across, java.util.function.IntBinaryOperator place, List<Point> means) {
        List<Point> all = new ArrayList<>();
        for (int part = 0; part < data.parts().size(); part++) {
            for (int station = 0; station < data.appraisers().size(); station++) {
                int at = place.applyAsInt(part, station) + 1;
                data.cell(part, station).forEach(value -> all.add(new Point(at, value)));
            }
        }
        add(
                title,
                across,
                unit,
                plot -> plot.dots(Messages.text("gauge_reading"), SeriesStyle.FAINT, all)
                        .line(Messages.text("gauge_mean"), SeriesStyle.MAIN, means));
    }

    private void interaction() {
        add(Messages.text("gauge_plot_interaction"), partAxis(), unit, plot -> {
            for (int i = 0; i < data.appraisers().size(); i++) {
                int station = i;
                List<Point> means = IntStream.range(0, data.parts().size())
                        .mapToObj(part -> new Point(
                                part + 1,
                                data.mean(part, station),
                                data.appraisers().get(station),
                                null))
                        .toList();
                SeriesStyle style = STYLES.get(station % STYLES.size());
                plot.line("", style, means).dots(data.appraisers().get(station), style, means);
            }
            return plot;
        });
    }

    private Axis partAxis() {
        return Axis.categories(
                "",
                IntStream.rangeClosed(1, data.parts().size())
                        .mapToObj(String::valueOf)
                        .toList());
    }
}
