package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.line.Line;
import io.ninepoint.line.NotFound;
import io.ninepoint.line.RunEnded;
import io.ninepoint.line.StationState;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.time.Durations;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;

/** Runs, cycle times and station states. Labels are station ids and fixed words, never anything that a request brings. */
@Singleton
final class LineMetrics {
    private static final Duration[] BUCKETS = LongStream.of(15, 30, 45, 60, 90, 120, 300, 1800, 3600, 4 * 3600 + 600, 25 * 3600)
            .mapToObj(Duration::ofSeconds).toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Line line;
    private final Set<String> known = ConcurrentHashMap.newKeySet();

    LineMetrics(MeterRegistry registry, Line line) {
        this.registry = registry;
        this.line = line;
    }

    void start(@Observes StartupEvent event) {
        line.subscribe(change -> register(change.station()));
        line.stations().forEach(station -> register(station.id()));
    }

    void count(@Observes RunEnded ended) {
        Run run = ended.run();
        runs(run.header().station(), run.state(), run.verdict(), run.header().reference()).increment();
        if (run.state() == RunState.FINISHED) {
            cycle(run.header().station()).record(Durations.ofSeconds(run.progress().elapsedSeconds()));
        }
    }

    /** A counter that first appears at 1 shows Prometheus no increase. */
    private void register(String station) {
        if (!known.add(station)) {
            return;
        }
        cycle(station);
        for (RunState state : RunState.values()) {
            for (Verdict verdict : Verdict.values()) {
                if (state.ended() && (verdict != Verdict.PASS || state == RunState.FINISHED)) {
                    runs(station, state, verdict, false);
                    runs(station, state, verdict, true);
                }
            }
        }
        for (StationState state : StationState.values()) {
            Gauge.builder("ninepoint.station.state", () -> isIn(station, state) ? 1 : 0).description("1 for the state that the station is in")
                    .tags("station", station, "state", state.name()).register(registry);
        }
    }

    private boolean isIn(String station, StationState state) {
        try {
            return line.station(station).state() == state;
        } catch (NotFound removed) {
            return false;
        }
    }

    private Counter runs(String station, RunState state, Verdict verdict, boolean reference) {
        return Counter.builder("ninepoint.runs").description("Runs that have ended")
                .tags("station", station, "state", state.name(), "verdict", verdict.name(), "reference", Boolean.toString(reference)).register(registry);
    }

    private Timer cycle(String station) {
        return Timer.builder("ninepoint.cycle").description("Line time from the start of a finished run to its end")
                .tag("station", station).serviceLevelObjectives(BUCKETS).register(registry);
    }
}
