package io.ninepoint.web.quality;

import static java.util.Objects.requireNonNull;

import io.ninepoint.api.SelectionQuery;
import io.ninepoint.quality.ClockYields;
import io.ninepoint.quality.Grouping;
import io.ninepoint.quality.Measurements;
import io.ninepoint.quality.Selection;
import io.ninepoint.quality.Yield;
import io.ninepoint.quality.Yields;
import io.ninepoint.text.Language;
import io.ninepoint.web.Formats;
import io.ninepoint.web.Messages;
import io.ninepoint.web.ReaderLanguage;
import io.ninepoint.web.Replies;
import io.ninepoint.web.Titles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

@Path("/quality")
@RolesAllowed("operator")
public class QualityPages {

    private static final int ROWS = 12;

    private static final int LOSSES = 8;
    private static final int LONGEST_BY_DAY = 92;

    private final FilterForms forms;
    private final Yields yields;
    private final Measurements measurements;

    /**
     * A table of yield.
     *
     * @param filter the choice that a row's link makes; empty for no link
     * @param which says which rows are shown, when not all are
     */
    public record Split(String title, String by, String filter, List<Yields.Group> rows, String which) {
        public String titleOf(Yields.Group row) {
            return switch (filter) {
                case "station" -> Titles.stationTitle(row.name());
                case "recipe" -> Titles.recipeTitle(row.name());
                default -> row.name();
            };
        }
    }

    /** A bar of the Pareto chart, with its label in the reader's language. */
    public record Bar(Yields.Loss loss, String label) {}

    @CheckedTemplate(basePath = "quality")
    static class Templates {
        static native TemplateInstance yields(
                Filters filters,
                Yields.Report report,
                String period,
                RawString trend,
                List<Bar> bars,
                int moreLosses,
                List<Split> splits);

        static native TemplateInstance exports(Filters filters);
    }

    QualityPages(FilterForms forms, Yields yields, Measurements measurements) {
        this.forms = forms;
        this.yields = yields;
        this.measurements = measurements;
    }

    @GET
    public Response yields(@BeanParam SelectionQuery query, @QueryParam("by") @DefaultValue("") String by) {
        Filters filters = forms.of(query);
        Selection selection = filters.selection();
        // Shifts are counted from the units, so only on request.
        boolean byShift = by.equals(Grouping.SHIFT.word()) && selection.days() <= ClockYields.MOST_DAYS_BY_SHIFT;
        Grouping period = byShift ? Grouping.SHIFT : selection.days() > LONGEST_BY_DAY ? Grouping.WEEK : Grouping.DAY;
        Yields.Report report =
                yields.report(selection, period, Grouping.MODEL, Grouping.RECIPE, Grouping.STATION, Grouping.LOT);
        List<Yields.Group> trend = report.by(period);
        // One point shows no trend, so a young line is looked at more closely.
        while (trend.size() == 1 && (period == Grouping.DAY || period == Grouping.HOUR)) {
            period = period == Grouping.DAY ? Grouping.HOUR : Grouping.MINUTE;
            LocalDate day = LocalDate.parse(trend.get(0).name().split("T")[0]);
            trend = yields.report(selection.during(day, day), period).by(period);
        }
        List<Yields.Loss> losses = yields.pareto(selection);
        List<Split> splits = new ArrayList<>(List.of(
                worst(Messages.text("model"), "panel", Grouping.MODEL, report),
                worst(Messages.text("run_station"), "station", Grouping.STATION, report),
                worst(Messages.text("recipe"), "recipe", Grouping.RECIPE, report),
                latestLots(report.by(Grouping.LOT))));
        if (byShift) {
            splits.add(0, byTimeOfDay(trend));
        }
        return page(
                filters,
                Templates.yields(
                        filters,
                        report,
                        period.word(),
                        QualityPlots.overTime(trend).html(),
                        losses.stream()
                                .limit(LOSSES)
                                .map(loss -> bar(selection, loss))
                                .toList(),
                        Math.max(0, losses.size() - LOSSES),
                        splits));
    }

    @GET
    @Path("exports")
    public Response exports(@BeanParam SelectionQuery query) {
        Filters filters = forms.of(query);
        return page(filters, Templates.exports(filters));
    }

    private Bar bar(Selection selection, Yields.Loss loss) {
        return new Bar(
                loss,
                ReaderLanguage.current() == Language.ENGLISH
                        ? loss.label()
                        : Messages.local(measurements.labelOf(selection, loss)));
    }

    private static Response page(Filters filters, TemplateInstance page) {
        return Replies.page(filters.error() == null ? 200 : 422, page);
    }

    /** Each shift of the day, added up over the period. */
    private static Split byTimeOfDay(List<Yields.Group> shifts) {
        Map<String, Yield> sums = new TreeMap<>();
        shifts.forEach(
                shift -> sums.merge(Formats.timeOfDay(requireNonNull(shift.start())), shift.counts(), Yield::plus));
        return new Split(
                Messages.text("quality_shift_from"),
                Grouping.SHIFT.word(),
                "",
                sums.entrySet().stream()
                        .map(each -> new Yields.Group(each.getKey(), each.getValue(), null))
                        .toList(),
                Messages.text("quality_shifts_added", shifts.size()));
    }

    private static Split worst(String title, String filter, Grouping grouping, Yields.Report report) {
        List<Yields.Group> all = report.by(grouping);
        return new Split(
                title,
                grouping.word(),
                filter,
                all.stream()
                        .sorted(Comparator.comparing(group -> group.counts().firstPassYield()))
                        .limit(ROWS)
                        .toList(),
                all.size() > ROWS ? Messages.text("quality_lowest", ROWS, all.size()) : "");
    }

    private static Split latestLots(List<Yields.Group> all) {
        List<Yields.Group> latest = new ArrayList<>(all.subList(Math.max(0, all.size() - ROWS), all.size()));
        Collections.reverse(latest);
        return new Split(
                Messages.text("lot"),
                "lot",
                "lot",
                latest,
                all.size() > ROWS ? Messages.text("quality_latest_lots", ROWS, all.size()) : "");
    }
}
