package io.ninepoint.monitoring;

import io.micrometer.core.instrument.MeterRegistry;
import io.ninepoint.line.Line;
import io.ninepoint.line.live.StationView;
import io.ninepoint.quality.Drift;
import io.ninepoint.quality.DriftNotices;
import io.ninepoint.store.ScheduledJob;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Keeps the gauges of the stations that this server drives, and of those that none does. A scrape reads only memory, and waits for nothing. */
@Singleton
final class StationMetrics {
    private static final Logger LOG = Logger.getLogger(StationMetrics.class);

    private final Line line;
    private final DriftNotices drift;
    private final RunMetrics runs;
    private final Gauges gauges;

    StationMetrics(MeterRegistry registry, Line line, DriftNotices drift, RunMetrics runs) {
        this.line = line;
        this.drift = drift;
        this.runs = runs;
        gauges = new Gauges(registry);
    }

    @ScheduledJob
    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void refresh() {
        Set<String> drifting = drift.all().stream().map(Drift::station).collect(Collectors.toSet());
        Map<GaugeName.Series, Double> series = new HashMap<>();
        for (StationView station : ownStations()) {
            series.putAll(StationGauges.of(station, drifting.contains(station.id())));
            series.putAll(runs.latestValues(Labels.station(station.id(), station.simulated())));
        }
        gauges.show(series);
    }

    /** None while they cannot be told: a gauge that froze would say that all is well. */
    private List<StationView> ownStations() {
        try {
            return line.stations().stream()
                    .filter(view -> line.drives(view.id()) || view.station() == null)
                    .toList();
        } catch (RuntimeException e) {
            LOG.debug("The stations cannot be listed", e);
            return List.of();
        }
    }
}
