package io.ninepoint.monitoring;

import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** Quarkus labels a request that it refuses before routing with its raw path and method, which can hold a serial. */
@Singleton
final class RequestLabels {
    private static final List<String> AREAS = List.of("/api", "/assets", "/q");

    @Produces
    @Singleton
    MeterFilter areaInPlaceOfPath() {
        return MeterFilter.replaceTagValues(
                "uri",
                path -> AREAS.stream()
                        .filter(area -> (path + "/").startsWith(area + "/"))
                        .findFirst()
                        .orElse("/"));
    }

    @Produces
    @Singleton
    MeterFilter usualMethodsOnly() {
        return MeterFilter.replaceTagValues(
                "method", method -> "OTHER", "GET", "HEAD", "POST", "PUT", "PATCH", "DELETE");
    }
}
