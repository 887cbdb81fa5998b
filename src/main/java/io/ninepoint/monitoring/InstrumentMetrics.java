package io.ninepoint.monitoring;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.ninepoint.input.Words;
import io.ninepoint.line.live.LinkMonitor;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.station.StationFile;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Each instrument's reply times and failed attempts. */
@Singleton
final class InstrumentMetrics implements LinkMonitor {
    private static final Duration[] BUCKETS = LongStream.of(5, 25, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final RunMetrics runs;

    InstrumentMetrics(MeterRegistry registry, RunMetrics runs) {
        this.registry = registry;
        this.runs = runs;
    }

    @Override
    public LinkObserver observerFor(StationFile station) {
        Tags labels = Labels.station(station.id(), station.simulator() != null);
        // The station is being opened, so none of its runs can have ended yet.
        runs.startAtZero(labels);
        Map<String, Timer> latency = new HashMap<>();
        for (String instrument : station.instruments().keySet()) {
            Tags tags = labels.and("instrument", instrument);
            latency.put(
                    instrument,
                    Timer.builder("ninepoint.instrument.latency")
                            .description("Time from a command to its valid reply")
                            .tags(tags)
                            .serviceLevelObjectives(BUCKETS)
                            .register(registry));
            Stream.of(EquipmentFault.Kind.values()).forEach(kind -> errors(labels, instrument, kind));
        }
        return new LinkObserver() {
            @Override
            public void answered(String instrument, Duration roundTrip) {
                requireNonNull(latency.get(instrument)).record(roundTrip);
            }

            @Override
            public void failed(EquipmentFault fault) {
                errors(labels, fault.instrument(), fault.kind()).increment();
            }
        };
    }

    private Counter errors(Tags station, String instrument, EquipmentFault.Kind kind) {
        return Counter.builder("ninepoint.instrument.errors")
                .description("Failed attempts, including those followed by a successful retry")
                .tags(station)
                .tags("instrument", instrument, "kind", Words.kebab(kind.name()))
                .register(registry);
    }
}
