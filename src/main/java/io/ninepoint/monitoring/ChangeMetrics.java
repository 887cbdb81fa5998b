package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ninepoint.catalog.ChangeAlerts;
import io.ninepoint.catalog.RecipeFiles;
import io.ninepoint.input.Problem;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** What in change control needs an engineer. */
@Singleton
final class ChangeMetrics {
    void start(@Observes StartupEvent event, MeterRegistry registry, ChangeAlerts alerts, RecipeFiles files) {
        Gauge.builder("ninepoint.unreviewed.changes", () -> alerts.open().size())
                .description("Retirements and roll-backs that a second engineer has not yet acknowledged")
                .register(registry);
        Gauge.builder(
                        "ninepoint.import.failures",
                        () -> files.problems().stream()
                                .map(Problem::file)
                                .distinct()
                                .count())
                .description("Files of models, recipes, limits, routes and corrections that cannot be imported")
                .register(registry);
    }
}
