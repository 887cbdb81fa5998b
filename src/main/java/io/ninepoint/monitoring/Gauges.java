package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** A changing set of gauges. One that stays is never absent from a scrape, as it can be with Micrometer's MultiGauge. */
final class Gauges {
    private final MeterRegistry registry;
    private final Map<GaugeName.Series, Gauge> registered = new HashMap<>();
    private final Map<GaugeName.Series, Double> values = new ConcurrentHashMap<>();

    Gauges(MeterRegistry registry) {
        this.registry = registry;
    }

    /** Exports these, and no others. */
    synchronized void show(Map<GaugeName.Series, Double> now) {
        values.putAll(now);
        for (GaugeName.Series series : List.copyOf(values.keySet())) {
            if (now.containsKey(series)) {
                registered.computeIfAbsent(series, this::register);
            } else {
                registry.remove(Objects.requireNonNull(registered.remove(series)));
                values.remove(series);
            }
        }
    }

    private Gauge register(GaugeName.Series series) {
        return Gauge.builder(series.gauge().metric(), () -> values.getOrDefault(series, Double.NaN))
                .description(series.gauge().description())
                .tags(series.labels())
                .register(registry);
    }
}
