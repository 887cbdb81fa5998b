package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ninepoint.store.Database;
import io.ninepoint.store.Home;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Whether records can be kept, and the room that is left for them. */
@Singleton
final class StorageMetrics {
    void start(@Observes StartupEvent event, MeterRegistry registry, Database database, Home home) {
        Gauge.builder("ninepoint.storage.ready", () -> database.trouble().isEmpty() ? 1 : 0)
                .description("0 while new runs are refused because the database or the disk fails")
                .register(registry);
        Gauge.builder("ninepoint.storage.free.bytes", () -> home.root().toFile().getUsableSpace())
                .description("Room left on the home's disk")
                .register(registry);
    }
}
