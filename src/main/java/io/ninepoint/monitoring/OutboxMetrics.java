package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ninepoint.quality.mes.Outbox;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

@Singleton
final class OutboxMetrics {
    void start(@Observes StartupEvent event, MeterRegistry registry, Outbox outbox) {
        Gauge.builder("ninepoint.outbox.backlog", outbox::backlog)
                .description("Ended runs that the MES has not yet accepted")
                .register(registry);
    }
}
