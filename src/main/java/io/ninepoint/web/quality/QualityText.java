package io.ninepoint.web.quality;

import io.ninepoint.input.Words;
import io.ninepoint.quality.ControlChart;
import io.ninepoint.quality.Figures;
import io.ninepoint.quality.Selection;
import io.ninepoint.quality.Spread;
import io.ninepoint.quality.gauge.GaugePlan;
import io.ninepoint.quality.gauge.Rating;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Titles;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Figures for the quality templates, as <code>{figure:percent(share)}</code>. */
@TemplateExtension(namespace = "figure")
final class QualityText {
    private static final double CAPABLE = 1.33;

    private QualityText() {}

    static String percent(@Nullable Double share) {
        return Figures.percent(share);
    }

    static String index(@Nullable Double index) {
        return Figures.index(index);
    }

    static String count(Number count) {
        return String.format(Locale.ROOT, "%,d", count.longValue()).replace(',', '\u202F');
    }

    static String mean(ControlChart chart) {
        Spread spread = chart.spread();
        return spread == null ? Figures.NOTHING : Figures.beside(spread.mean(), spread.sigmaOverall());
    }

    static String sigma(ControlChart chart) {
        Spread spread = chart.spread();
        return spread == null ? Figures.NOTHING : Figures.beside(spread.sigmaOverall(), spread.sigmaOverall());
    }

    static String value(ControlChart chart, Double value) {
        Spread spread = chart.spread();
        return (Figures.beside(value, spread == null ? 0 : spread.sigmaOverall()) + " "
                        + chart.check().unit())
                .strip();
    }

    static String limits(ControlChart chart) {
        Double min = chart.series().min();
        Double max = chart.series().max();
        if (min == null) {
            return max == null ? Figures.NOTHING : "≤ " + Words.plain(max);
        }
        return max == null ? "≥ " + Words.plain(min) : Messages.text("check_range", Words.plain(min), Words.plain(max));
    }

    /** For paper, which travels between time zones: the server's time, with its offset. */
    static String zoned(Instant at) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'xxx", Locale.ROOT)
                .format(at.atZone(Selection.ZONE));
    }

    static String day(Instant at) {
        return LocalDate.ofInstant(at, Selection.ZONE).toString();
    }

    /** @param period a {@link io.ninepoint.quality.Grouping} of time, by its word */
    static String yieldBy(String period) {
        return Messages.text("quality_yield_by_" + period);
    }

    /** A display name with the id beside it, where the reader must be able to trace it. */
    static String titled(String title, String id) {
        return title.equals(id) ? id : title + " (" + id + ")";
    }

    static String recipe(String name) {
        return titled(Titles.recipeTitle(name), name);
    }

    static String station(String id) {
        return titled(Titles.stationTitle(id), id);
    }

    static String tone(Double index) {
        return index + 1e-9 >= CAPABLE ? "pass" : index + 1e-9 >= 1 ? "warn" : "fail";
    }

    static String digits(@Nullable Double value) {
        return Figures.digits(value);
    }

    static String places(@Nullable Double value, int places) {
        return Figures.places(value, places);
    }

    static String ratingTone(Rating rating) {
        return switch (rating) {
            case ACCEPTABLE -> "pass";
            case MARGINAL, NOT_RESOLVED -> "warn";
            case UNACCEPTABLE -> "fail";
            case NOT_RATED -> "unknown";
        };
    }

    static String gaugeTitle(GaugePlan plan) {
        return plan.crossed()
                ? Messages.text("gauge_crossed_title", plan.number())
                : Messages.text("gauge_type_one_title", plan.number());
    }

    static String reading(Double value) {
        return Figures.beside(value, 0);
    }

    static String chance(@Nullable Double p) {
        return Figures.chance(p);
    }
}
