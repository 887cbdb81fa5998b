package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ninepoint.store.Archiver;
import io.ninepoint.store.Backend;
import io.ninepoint.store.Backup;
import io.ninepoint.store.Database;
import io.ninepoint.store.Home;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.File;
import java.time.Instant;

/** Whether records can be kept, and the room that is left for them. */
@Singleton
final class StorageMetrics {
    void start(
            @Observes StartupEvent event,
            MeterRegistry registry,
            Database database,
            Home home,
            Backend backend,
            Archiver archiver) {
        Gauge.builder("ninepoint.storage.ready", () -> database.trouble().isEmpty() ? 1 : 0)
                .description("0 while new runs are refused because the database or the disk fails")
                .register(registry);
        Gauge.builder("ninepoint.storage.free.bytes", () -> home.root().toFile().getUsableSpace())
                .description("Free space on the disk of the data directory")
                .register(registry);
        Gauge.builder(
                        "ninepoint.backup.timestamp.seconds",
                        () -> Backup.lastMade(home).map(Instant::getEpochSecond).orElse(0L))
                .description("When the last backup of this data directory finished; 0 if there is no backup")
                .register(registry);
        Gauge.builder("ninepoint.archive.failing", () -> archiver.isFailing() ? 1 : 0)
                .description("1 while old runs cannot be written to the archive folder")
                .register(registry);
        boolean embedded = backend instanceof Backend.Embedded;
        Gauge.builder(
                        "ninepoint.database.bytes",
                        () -> embedded ? home.database().toFile().length() : 0)
                .description("The size of the embedded database's file; 0 on PostgreSQL")
                .register(registry);
        Gauge.builder("ninepoint.database.wal.bytes", () -> embedded ? new File(home.database() + "-wal").length() : 0)
                .description("The size of the embedded database's write-ahead log; 0 on PostgreSQL")
                .register(registry);
    }
}
