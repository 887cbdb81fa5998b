package io.ninepoint.api;

import io.ninepoint.engine.Run;
import io.ninepoint.line.Line;
import io.ninepoint.quality.Grouping;
import io.ninepoint.quality.Population;
import io.ninepoint.quality.Selection;
import io.ninepoint.quality.Yield;
import io.ninepoint.quality.Yields;
import io.ninepoint.quality.export.Exports;
import io.ninepoint.quality.export.Sheet;
import io.ninepoint.store.Documents;
import io.ninepoint.store.RunSearch;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/exports")
@RolesAllowed("operator")
@Tag(name = "Exports")
public class ExportsResource {
    private final Exports exports;
    private final Line line;
    private final Documents documents;
    private final Population population;
    private final Yields yields;

    private interface Rows {
        void write(Sheet sheet) throws IOException;
    }

    ExportsResource(Exports exports, Line line, Documents documents, Population population, Yields yields) {
        this.exports = exports;
        this.line = line;
        this.documents = documents;
        this.population = population;
        this.yields = yields;
    }

    @GET
    @Path("runs.csv")
    @Operation(summary = "A row for each ended run. If no dates are given, all runs are included")
    public Response runs(
            @BeanParam SelectionQuery query,
            @QueryParam("serial") @Nullable String serial,
            @QueryParam("separator") @DefaultValue("comma") String separator) {
        RunSearch search = query.search().serial(serial);
        return csv("runs", separator, sheet -> exports.runs(search, sheet));
    }

    @GET
    @Path("checks.csv")
    @Operation(summary = "A row for each check of each ended run. If no dates are given, all runs are included")
    public Response checks(
            @BeanParam SelectionQuery query,
            @QueryParam("serial") @Nullable String serial,
            @QueryParam("separator") @DefaultValue("comma") String separator) {
        RunSearch search = query.search().serial(serial);
        return csv("checks", separator, sheet -> exports.checks(search, sheet));
    }

    @GET
    @Path("yield.csv")
    @Operation(summary = "Yield by model, recipe, station, lot, minute, hour, shift, day, week or month")
    public Response yields(
            @BeanParam SelectionQuery query,
            @QueryParam("by") @DefaultValue("model") String by,
            @QueryParam("separator") @DefaultValue("comma") String separator) {
        Grouping grouping = Grouping.named(by);
        Selection selection = query.select(population);
        List<Yields.Group> groups = yields.report(selection, grouping).by(grouping);
        return csv("yield-by-" + by, separator, sheet -> {
            sheet.row(by, "units", "first_passed", "finally_passed", "first_pass_yield", "final_yield", "simulated");
            for (Yields.Group group : groups) {
                Yield counts = group.counts();
                Object name = grouping == Grouping.DAY || grouping == Grouping.WEEK
                        ? java.time.LocalDate.parse(group.name())
                        : group.name();
                sheet.row(
                        name,
                        counts.units(),
                        counts.firstPassed(),
                        counts.finallyPassed(),
                        counts.firstPassYield(),
                        counts.finalYield(),
                        selection.simulated());
            }
        });
    }

    @GET
    @Path("runs/{id}/readings.csv")
    @Operation(summary = "A run's readings, as the score command reads them")
    public Response readings(
            @PathParam("id") String id, @QueryParam("separator") @DefaultValue("comma") String separator) {
        Run run = line.run(id);
        int bits = documents.jobOf(run.header().documents()).panel().value().bits();
        return csv(
                "readings-" + run.header().serial(), separator, sheet -> Exports.readings(run.readings(), bits, sheet));
    }

    @GET
    @Path("runs/{id}/samples.csv")
    @Operation(summary = "Every sample of a long run")
    public Response samples(
            @PathParam("id") String id, @QueryParam("separator") @DefaultValue("comma") String separator) {
        return csv("samples-" + line.run(id).header().serial(), separator, sheet -> exports.samples(id, sheet));
    }

    private static Response csv(String name, String separator, Rows rows) {
        Sheet.Separator chosen = Sheet.Separator.named(separator);
        StreamingOutput body = out -> {
            Sheet sheet = new Sheet(out, chosen);
            rows.write(sheet);
            sheet.flush();
        };
        return Downloads.of(body, "text/csv;charset=UTF-8", name + ".csv");
    }
}
