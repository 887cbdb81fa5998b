package io.ninepoint.api;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.quality.ControlChart;
import io.ninepoint.quality.ControlCharts;
import io.ninepoint.quality.Drift;
import io.ninepoint.quality.DriftNotices;
import io.ninepoint.quality.Grouping;
import io.ninepoint.quality.Population;
import io.ninepoint.quality.RouteYields;
import io.ninepoint.quality.Selection;
import io.ninepoint.quality.Study;
import io.ninepoint.quality.Yield;
import io.ninepoint.quality.Yields;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/quality")
@RolesAllowed("operator")
@Tag(name = "Quality")
public class QualityResource {
    private final Population population;
    private final Yields yields;
    private final ControlCharts charts;
    private final DriftNotices drift;
    private final RouteYields routes;

    /** @param leftOut runs that ended without counting */
    public record YieldReply(Selection selection, Yield total, long leftOut, List<Yields.Group> items) {}

    public record RoutesReply(Selection selection, List<RouteYields.RouteFigures> items) {}

    public record ParetoReply(Selection selection, List<Yields.Loss> items) {}

    public record StudyReply(
            Selection selection,
            @com.fasterxml.jackson.annotation.JsonUnwrapped Study study,
            ControlChart control) {}

    QualityResource(
            Population population, Yields yields, ControlCharts charts, DriftNotices drift, RouteYields routes) {
        this.routes = routes;
        this.population = population;
        this.yields = yields;
        this.charts = charts;
        this.drift = drift;
    }

    @GET
    @Path("yield")
    @Operation(
            summary =
                    "First-pass and final yield, by model, recipe, station, lot, minute, hour, shift, day, week or month")
    public YieldReply yields(@BeanParam SelectionQuery query, @QueryParam("by") @DefaultValue("model") String by) {
        Selection selection = query.select(population);
        Grouping grouping = Grouping.named(by);
        Yields.Report report = yields.report(selection, grouping);
        return new YieldReply(selection, report.total(), report.leftOut(), report.by(grouping));
    }

    @GET
    @Path("routes")
    @Operation(summary = "Each route's work in progress by stage, and its rolled throughput yield")
    public RoutesReply routes(@BeanParam SelectionQuery query) {
        Selection selection = query.select(population);
        return new RoutesReply(selection, routes.of(selection));
    }

    @GET
    @Path("pareto")
    @Operation(summary = "The checks that failed on the first attempt, most frequent first")
    public ParetoReply pareto(@BeanParam SelectionQuery query) {
        Selection selection = query.select(population);
        return new ParetoReply(selection, yields.pareto(selection));
    }

    @GET
    @Path("checks/{check}")
    @Operation(
            summary =
                    "One check's capability, histogram and individuals chart, over the latest units of a panel model and recipe")
    public StudyReply study(
            @PathParam("check") String check,
            @BeanParam SelectionQuery query,
            @QueryParam("units") @DefaultValue("200") int units) {
        Selection selection = query.select(population);
        ControlChart chart = charts.of(selection, units, check);
        return new StudyReply(selection, Study.of(chart.series()), chart);
    }

    @POST
    @Path("checks/{check}/decisions")
    @RolesAllowed("engineer")
    @Operation(summary = "Freeze or unfreeze a chart's control limits, or exclude or include one of its values")
    public StudyReply decide(
            @PathParam("check") String check,
            @BeanParam SelectionQuery query,
            @QueryParam("units") @DefaultValue("200") int units,
            ControlCharts.@Nullable ChartDecision decision,
            @Context SecurityContext who) {
        charts.decide(
                query.select(population),
                units,
                check,
                requireNonNullElse(decision, new ControlCharts.ChartDecision(null, null, null)),
                who.getUserPrincipal().getName());
        return study(check, query, units);
    }

    @GET
    @Path("drift")
    @Operation(summary = "Stations that read differently from the others, most serious first")
    public Items<Drift> drift() {
        return new Items<>(drift.all());
    }
}
