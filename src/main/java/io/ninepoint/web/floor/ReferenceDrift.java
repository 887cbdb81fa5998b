package io.ninepoint.web.floor;

import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.optics.Light;
import io.ninepoint.web.Formats;
import io.ninepoint.web.Messages;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import io.ninepoint.web.chart.SeriesStyle;
import io.quarkus.qute.RawString;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a station's readings of one reference panel have moved since the first of them. */
public record ReferenceDrift(String serial, int runs, Instant since, RawString luminance, RawString colour) {
    private record Seen(Run run, Light white) {
        Point at(double value, String unit) {
            RunHeader header = run.header();
            return new Point(
                    (double) header.startedAt().getEpochSecond(),
                    value,
                    Formats.when(header.startedAt()) + ": " + Formats.places(value, 2) + unit,
                    "/runs/" + header.id());
        }
    }

    /** One for each panel and recipe, as a cold panel and a warm one do not read alike. */
    static List<ReferenceDrift> of(List<Run> runs) {
        Map<List<String>, List<Seen>> series = new LinkedHashMap<>();
        runs.stream()
                .sorted(Comparator.comparing(run -> run.header().startedAt()))
                .forEach(run -> Optional.ofNullable(Reading.centreWhite(run.readings()))
                        .filter(white -> white.lv() > 0)
                        .ifPresent(white -> series.computeIfAbsent(
                                        List.of(
                                                run.header().serial(),
                                                run.header().recipe()),
                                        key -> new ArrayList<>())
                                .add(new Seen(run, white))));
        return series.values().stream().map(ReferenceDrift::chart).toList();
    }

    private static ReferenceDrift chart(List<Seen> series) {
        Seen first = series.get(0);
        List<Point> light = series.stream()
                .map(each -> each.at(100 * (each.white().lv() / first.white().lv() - 1), " %"))
                .toList();
        List<Point> shift = new ArrayList<>();
        for (Seen each : series) {
            if (first.white().colour() != null && each.white().colour() != null) {
                shift.add(each.at(
                        1000 * first.white().colour().shiftTo(each.white().colour()), ""));
            }
        }
        RunHeader header = first.run().header();
        return new ReferenceDrift(
                header.serial() + ", " + Messages.local(header.recipeTitle()),
                series.size(),
                header.startedAt(),
                plot(
                        Messages.text("golden_luminance_plot"),
                        Axis.numbers(Messages.text("golden_luminance_axis"), -2, 2),
                        light),
                plot(
                        Messages.text("golden_colour_plot"),
                        Axis.numbers(Messages.text("golden_colour_axis"), 0, 2),
                        shift));
    }

    private static RawString plot(String description, Axis up, List<Point> points) {
        return new Plot(description, Axis.time(ZoneId.systemDefault()), up)
                .size(520, 200)
                .line("", SeriesStyle.MAIN, points)
                .dots("", SeriesStyle.MAIN, points)
                .html();
    }
}
