package io.ninepoint.web.quality;

import io.ninepoint.input.Words;
import io.ninepoint.quality.Figures;
import io.ninepoint.quality.Histogram;
import io.ninepoint.quality.Observation;
import io.ninepoint.quality.Selection;
import io.ninepoint.quality.Spread;
import io.ninepoint.quality.Study;
import io.ninepoint.quality.Yields;
import io.ninepoint.web.chart.Axis;
import io.ninepoint.web.chart.Ink;
import io.ninepoint.web.chart.Plot;
import io.ninepoint.web.chart.Point;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The charts of the quality pages. */
final class QualityPlots {
    private QualityPlots() {}

    /** @param groups by minute, hour, day or week */
    static Plot overTime(List<Yields.Group> groups) {
        List<Point> first = groups.stream()
                .map(group -> point(group, group.counts().firstPassYield()))
                .toList();
        List<Point> last = groups.stream()
                .map(group -> point(group, group.counts().finalYield()))
                .toList();
        return new Plot(
                        "First-pass and final yield over time",
                        Axis.time(Selection.ZONE),
                        Axis.numbers("Yield, %", 95, 100))
                .size(490, 205)
                .line("Final", Ink.SECOND, last)
                .dots("", Ink.SECOND, last)
                .line("First pass", Ink.MAIN, first)
                .dots("", Ink.MAIN, first);
    }

    static Plot individuals(Study study) {
        List<Point> all = new ArrayList<>();
        List<Point> signals = new ArrayList<>();
        List<Point> failed = new ArrayList<>();
        for (Study.Charted charted : study.points()) {
            Observation seen = charted.observation();
            String tip = seen.serial() + " on " + seen.station() + ": " + Figures.beside(seen.value(), 0) + " "
                    + study.unit()
                    + charted.rules().stream().map(rule -> "\n" + rule.words()).collect(Collectors.joining());
            Point point = new Point(all.size() + 1, seen.value(), tip, "/runs/" + seen.run());
            all.add(point);
            if (seen.failed()) {
                failed.add(point);
            } else if (!charted.rules().isEmpty()) {
                signals.add(point);
            }
        }
        Plot plot = new Plot(
                        "Individuals chart of " + study.label(),
                        Axis.numbers("Units, oldest first"),
                        Axis.numbers(study.unit()))
                .size(600, 240)
                .line("", Ink.FAINT, all)
                .dots(
                        "Unit",
                        Ink.MAIN,
                        all.stream()
                                .filter(point -> !signals.contains(point) && !failed.contains(point))
                                .toList())
                .dots("Breaks a rule", Ink.WARNING, signals)
                .dots("Failed this check", Ink.LIMIT, failed);
        Spread spread = study.spread();
        if (spread != null && spread.sigmaWithin() > 0) {
            plot.level(
                            "UCL " + Figures.beside(spread.upperControlLimit(), spread.sigmaWithin()),
                            Ink.WARNING,
                            spread.upperControlLimit())
                    .level("", Ink.GUIDE, spread.mean())
                    .level(
                            "LCL " + Figures.beside(spread.lowerControlLimit(), spread.sigmaWithin()),
                            Ink.WARNING,
                            spread.lowerControlLimit());
        }
        return plot;
    }

    static Plot histogram(Study study) {
        Histogram bins = study.histogram();
        List<Point> inside = new ArrayList<>();
        List<Point> outside = new ArrayList<>();
        for (int i = 0; i < bins.counts().size(); i++) {
            double from = bins.from() + i * bins.width();
            double to = from + bins.width();
            double slack = bins.width() / 1000;
            boolean beyond = (study.min() != null && to <= study.min() + slack)
                    || (study.max() != null && from > study.max() + slack);
            int count = bins.counts().get(i);
            if (count > 0) {
                (beyond ? outside : inside)
                        .add(new Point(
                                (from + to) / 2,
                                count,
                                count + " from " + Figures.beside(from, bins.width()) + " to "
                                        + Figures.beside(to, bins.width()),
                                null));
            }
        }
        Plot plot = new Plot(
                        "Histogram of " + study.label() + " against its limits",
                        Axis.numbers(study.unit()),
                        Axis.numbers("Units", 0, 5))
                .size(390, 240)
                .bars("Units", Ink.MAIN, inside, bins.width())
                .bars("Wholly beyond a limit", Ink.LIMIT, outside, bins.width());
        if (study.min() != null) {
            plot.upright("min " + Words.plain(study.min()), Ink.LIMIT, study.min());
        }
        if (study.max() != null) {
            plot.upright("max " + Words.plain(study.max()), Ink.LIMIT, study.max());
        }
        return plot;
    }

    private static Point point(Yields.Group group, @Nullable Double share) {
        Instant at = group.name().contains("T")
                ? LocalDateTime.parse(group.name()).atZone(Selection.ZONE).toInstant()
                : Selection.startOf(LocalDate.parse(group.name()));
        return new Point(
                (double) at.getEpochSecond(),
                100 * Objects.requireNonNull(share),
                group.name().replace('T', ' ') + ": " + Figures.percent(share) + " of "
                        + group.counts().units(),
                null);
    }
}
