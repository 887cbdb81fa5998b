package io.ninepoint.api;

import io.ninepoint.quality.Population;
import io.ninepoint.quality.Selection;
import io.ninepoint.store.RunSearch;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The filters that quality figures take, in the API and on the pages. */
public class SelectionQuery {
    private static final int USUAL_DAYS = 30;

    @QueryParam("from")
    @Parameter(
            description = "The first day, as 2026-03-01. Default: the start of the 30 days that end on the last day.")
    public @Nullable String from;

    @QueryParam("to")
    @Parameter(description = "The last day, which is included. Default: today.")
    public @Nullable String to;

    @QueryParam("panel")
    public @Nullable String panel;

    @QueryParam("recipe")
    public @Nullable String recipe;

    @QueryParam("station")
    public @Nullable String station;

    @QueryParam("lot")
    public @Nullable String lot;

    /** The same filters over all runs, by the day of their start. A day that is not given sets no bound. */
    RunSearch search() {
        return new RunSearch()
                .panel(panel)
                .recipe(recipe)
                .station(station)
                .lot(lot)
                .from(Selection.day(from).map(Selection::startOf).orElse(null))
                .before(Selection.day(to)
                        .map(day -> Selection.startOf(day.plusDays(1)))
                        .orElse(null));
    }

    public Selection select(Population population) {
        LocalDate last = Selection.day(to).orElseGet(() -> LocalDate.now(Selection.ZONE));
        return new Selection(
                population.simulated(),
                Selection.day(from).orElse(last.minusDays(USUAL_DAYS - 1)),
                last,
                panel,
                recipe,
                station,
                lot);
    }
}
