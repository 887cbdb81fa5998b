package io.ninepoint.web.files;

import io.ninepoint.optics.Trace;
import io.ninepoint.optics.Transition;
import io.ninepoint.web.Formats;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import io.ninepoint.web.chart.SeriesStyle;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A waveform, with a mark on each change that was timed. */
public record WaveformChart(String file, RawString plot) {
    private static final int WIDTH = 1080;

    static WaveformChart of(Trace trace, List<Transition> timed) {
        Plot plot = new Plot("Detector output over time", Axis.numbers("ms"), Axis.numbers("Detector"))
                .size(WIDTH, 280)
                .line("Waveform", SeriesStyle.MAIN, envelope(trace));
        // With more levels, the lines of one change would cross the others.
        if (!timed.isEmpty() && timed.size() <= 2) {
            Transition first = timed.get(0);
            double low = Math.min(first.from(), first.to());
            plot.level("10 %", SeriesStyle.GUIDE, low + 0.1 * first.step())
                    .level("90 %", SeriesStyle.GUIDE, low + 0.9 * first.step());
        }
        List<Point> middles = timed.stream()
                .map(each -> new Point(
                        each.atMillis(), (each.from() + each.to()) / 2, Formats.places(each.millis(), 2) + " ms", null))
                .toList();
        return new WaveformChart(
                trace.file(), plot.dots("Timed", SeriesStyle.SECOND, middles).html());
    }

    /** The lowest and highest sample under each column of the chart, so that no spike and no flat top is lost. */
    private static List<Point> envelope(Trace trace) {
        List<Point> points = new ArrayList<>();
        int each = (trace.size() + WIDTH - 1) / WIDTH;
        for (int start = 0; start < trace.size(); start += each) {
            DoubleSummaryStatistics samples =
                    trace.samples(start, Math.min(trace.size(), start + each)).summaryStatistics();
            points.add(new Point(trace.millis(start), samples.getMin()));
            if (each > 1) {
                points.add(new Point(trace.millis(start), samples.getMax()));
            }
        }
        return points;
    }
}
