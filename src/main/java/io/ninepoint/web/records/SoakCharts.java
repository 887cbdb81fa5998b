package io.ninepoint.web.records;

import io.ninepoint.engine.Interruption;
import io.ninepoint.engine.Run;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.LifeProjection;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.store.SampleSpan;
import io.ninepoint.store.Samples;
import io.ninepoint.time.Durations;
import io.ninepoint.web.Messages;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import io.ninepoint.web.chart.SeriesStyle;
import io.quarkus.qute.RawString;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A long run over time. Its gaps are hatched, and no line is drawn across one. */
public record SoakCharts(List<Chart> charts, @Nullable LifeProjection life) {
    private static final double HOUR = 3600;
    private static final int SPANS = 400;

    public record Chart(String title, RawString plot) {}

    private record Gap(double from, double to) {}

    public static SoakCharts of(Run run, PanelModel model, Samples samples) {
        return of(run, samples.thinned(run.header().id(), SPANS), model.optics().warmUp());
    }

    /** @param warmUp readings before this are left out of the life projection */
    static SoakCharts of(Run run, List<SampleSpan> spans, Duration warmUp) {
        Timeline time = new Timeline(spans, gaps(run));
        List<Chart> charts = new ArrayList<>();
        // Each axis has a least range, so that noise is not blown up into a trend.
        time.chart(
                charts,
                Messages.text("soak_temperature"),
                Axis.numbers("°C", 25),
                time.trace(SampleSpan::temperature, 1),
                false);
        time.chart(
                charts,
                Messages.text("soak_humidity"),
                Axis.numbers("% RH", 0, 100),
                time.trace(SampleSpan::humidity, 1),
                false);
        time.chart(
                charts,
                Messages.text("label_logic_current"),
                Axis.numbers("A", 0),
                time.trace(SampleSpan::logicAmps, 1),
                false);
        time.chart(
                charts,
                Messages.text("label_backlight_current"),
                Axis.numbers("A", 0),
                time.trace(SampleSpan::backlightAmps, 1),
                false);
        List<LifeProjection.Point> light = new ArrayList<>();
        List<Point> shift = new ArrayList<>();
        Chromaticity first = null;
        for (SampleSpan span : spans) {
            if (span.lv() != null) {
                light.add(new LifeProjection.Point(span.exposureSeconds() / HOUR, middle(span.lv())));
            }
            if (span.x() != null && span.y() != null && Chromaticity.isPossible(middle(span.x()), middle(span.y()))) {
                Chromaticity colour = new Chromaticity(middle(span.x()), middle(span.y()));
                first = first == null ? colour : first;
                shift.add(new Point(span.toSeconds() / HOUR, 1000 * first.shiftTo(colour)));
            }
        }
        if (!light.isEmpty() && light.get(0).luminance() > 0) {
            time.chart(
                    charts,
                    Messages.text("soak_luminance_drift"),
                    Axis.numbers(Messages.text("soak_luminance_axis"), 98, 101),
                    time.trace(SampleSpan::lv, 100 / light.get(0).luminance()),
                    true);
        }
        time.chart(charts, Messages.text("soak_colour_drift"), Axis.numbers("Δu′v′ × 1000", 0, 2), shift, true);
        time.chart(
                charts,
                Messages.text("soak_change_time"),
                Axis.numbers("min", 0),
                time.trace(SampleSpan::changeSeconds, 1 / 60.0),
                true);
        return new SoakCharts(
                charts, light.isEmpty() ? null : LifeProjection.of(light, Durations.seconds(warmUp) / HOUR));
    }

    private static List<Gap> gaps(Run run) {
        List<Gap> gaps = new ArrayList<>();
        for (Interruption each : Objects.requireNonNullElse(run.interruptions(), List.<Interruption>of())) {
            double from = each.atSeconds();
            double seconds = each.seconds() != null
                    ? each.seconds()
                    : each.to() == null ? Math.max(0, run.progress().elapsedSeconds() - from) : 0;
            gaps.add(new Gap(from / HOUR, (from + seconds) / HOUR));
        }
        return gaps;
    }

    private static double middle(SampleSpan.Range range) {
        return (range.min() + range.max()) / 2;
    }

    private record Timeline(List<SampleSpan> spans, List<Gap> gaps) {
        /** Both extremes of each span, so that a spike of one sample shows. */
        List<Point> trace(Function<SampleSpan, SampleSpan.@Nullable Range> value, double factor) {
            List<Point> points = new ArrayList<>();
            for (SampleSpan span : spans) {
                SampleSpan.Range range = value.apply(span);
                if (range != null) {
                    if (range.max() > range.min()) {
                        boolean falling = !points.isEmpty()
                                && points.get(points.size() - 1).y() > middle(range) * factor;
                        points.add(
                                new Point(span.fromSeconds() / HOUR, (falling ? range.max() : range.min()) * factor));
                        points.add(new Point(span.toSeconds() / HOUR, (falling ? range.min() : range.max()) * factor));
                    } else {
                        points.add(new Point(span.toSeconds() / HOUR, range.min() * factor));
                    }
                }
            }
            return points;
        }

        void chart(List<Chart> charts, String title, Axis up, List<Point> points, boolean sparse) {
            if (points.isEmpty()) {
                return;
            }
            Plot plot = new Plot(
                            Messages.text("soak_plot", title),
                            Axis.numbers(
                                    Messages.text("soak_hours_axis"),
                                    0,
                                    spans.get(spans.size() - 1).toSeconds() / HOUR),
                            up)
                    .size(520, 220);
            gaps.forEach(gap -> plot.band(Messages.text("soak_gap_band"), gap.from(), gap.to()));
            plot.line("", SeriesStyle.MAIN, brokenAtGaps(points));
            charts.add(new Chart(
                    title, (sparse && points.size() <= 60 ? plot.dots("", SeriesStyle.MAIN, points) : plot).html()));
        }

        private List<Point> brokenAtGaps(List<Point> points) {
            List<Point> broken = new ArrayList<>();
            Point before = points.get(0);
            for (Point point : points) {
                double since = before.x();
                if (gaps.stream()
                        .map(gap -> (gap.from() + gap.to()) / 2)
                        .anyMatch(middle -> since <= middle && middle < point.x())) {
                    broken.add(Point.BREAK);
                }
                broken.add(point);
                before = point;
            }
            return broken;
        }
    }
}
