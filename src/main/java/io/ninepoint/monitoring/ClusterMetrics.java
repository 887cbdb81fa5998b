package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ninepoint.cluster.Differences;
import io.ninepoint.line.live.StopRequests;
import io.ninepoint.store.ReadQueues;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** How this server stands with its database and with the other servers. */
@Singleton
final class ClusterMetrics {
    void start(
            @Observes StartupEvent event,
            MeterRegistry registry,
            Differences differences,
            ReadQueues reads,
            StopRequests stops) {
        differences
                .settingsCompared()
                .forEach(setting -> Gauge.builder(
                                "ninepoint.setting.differs",
                                () -> differences.all().stream()
                                                .anyMatch(each -> each.setting().equals(setting))
                                        ? 1
                                        : 0)
                        .description("1 while another running server has a different value for the setting")
                        .tag("setting", setting)
                        .register(registry));
        Gauge.builder("ninepoint.searches.waiting", reads::searchesWaiting)
                .description("Searches that wait for a database connection")
                .register(registry);
        Gauge.builder("ninepoint.stops.pending", () -> stops.all().size())
                .description("Stop requests whose run is not yet stored as ended")
                .register(registry);
    }
}
