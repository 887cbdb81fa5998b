package io.ninepoint.monitoring;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.ninepoint.catalog.Catalog;
import io.ninepoint.quality.Population;
import io.ninepoint.quality.RouteYields;
import io.ninepoint.quality.Selection;
import io.ninepoint.store.Database;
import io.ninepoint.store.ScheduledJob;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** Work in progress and yield by route. They come from the database, so servers that share one show the same. */
@Singleton
final class RouteMetrics {
    private static final int DAYS = 7;

    private final Gauges gauges;
    private final Catalog catalog;
    private final Population population;
    private final RouteYields routes;

    RouteMetrics(MeterRegistry registry, Catalog catalog, Population population, RouteYields routes) {
        gauges = new Gauges(registry);
        this.catalog = catalog;
        this.population = population;
        this.routes = routes;
    }

    @ScheduledJob
    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Database.WhileFailing.class)
    void update() {
        Map<GaugeName.Series, Double> series = new HashMap<>();
        if (!catalog.routes().isEmpty()) {
            LocalDate today = LocalDate.now(Selection.ZONE);
            boolean simulated = population.simulated();
            routes.of(new Selection(simulated, today.minusDays(DAYS - 1L), today, null, null, null, null))
                    .forEach(route -> add(
                            route, Tags.of("route", route.name(), "simulated", Boolean.toString(simulated)), series));
        }
        gauges.show(series);
    }

    private static void add(RouteYields.RouteFigures route, Tags labels, Map<GaugeName.Series, Double> series) {
        series.put(
                GaugeName.ROUTE_ROLLED_THROUGHPUT_YIELD_RATIO.of(labels),
                requireNonNullElse(route.rolledThroughputYield(), Double.NaN));
        for (RouteYields.StageFigures stage : route.stages()) {
            Tags here = labels.and("stage", stage.recipe());
            Map.of(
                            "waiting",
                            stage.waiting(),
                            "running",
                            stage.running(),
                            "retest",
                            stage.retest(),
                            "held",
                            stage.held())
                    .forEach((state, units) ->
                            series.put(GaugeName.ROUTE_UNITS.of(here.and("state", state)), (double) units));
            series.put(
                    GaugeName.ROUTE_FIRST_PASS_YIELD_RATIO.of(here),
                    requireNonNullElse(stage.counts().firstPassYield(), Double.NaN));
        }
    }
}
