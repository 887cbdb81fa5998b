package io.ninepoint.web.floor;

import io.ninepoint.line.Line;
import io.ninepoint.quality.Yield;
import io.ninepoint.quality.Yields;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The shift under way, and each station's first-pass yield in it. */
@Singleton
class Shifts {
    private static final long LEAST_NANOS_BETWEEN_COUNTS =
            Duration.ofMillis(500).toNanos();

    private final Yields yields;
    private final List<LocalTime> starts;
    private final AtomicBoolean stale = new AtomicBoolean();
    private @Nullable Shift counted;
    private long countedAt;

    record Shift(Instant start, Map<String, Yield> byStation) {
        ShiftYield at(String station) {
            Yield count = byStation.getOrDefault(station, Yield.NONE);
            return new ShiftYield(count.firstPassed(), count.units() - count.firstPassed());
        }
    }

    Shifts(
            Yields yields,
            @ConfigProperty(name = "ninepoint.shifts", defaultValue = "06:00,14:00,22:00") List<LocalTime> starts) {
        this.yields = yields;
        this.starts = starts;
    }

    /** Counted again only after a run has ended or the shift has changed, and once for runs that end together. */
    synchronized Shift current() {
        Instant start = startOf(ZonedDateTime.now(ZoneId.systemDefault()), starts);
        boolean rested = System.nanoTime() - countedAt > LEAST_NANOS_BETWEEN_COUNTS;
        if ((rested && stale.getAndSet(false))
                || counted == null
                || !counted.start().equals(start)) {
            try {
                countedAt = System.nanoTime();
                counted = new Shift(start, yields.since(start));
            } catch (RuntimeException databaseFailing) {
                counted = null;
                // The Stop button matters more than the figure.
                return new Shift(start, Map.of());
            }
        }
        return counted;
    }

    /** A run that ends on any server changes its station. */
    void start(@Observes StartupEvent event, Line line) {
        line.subscribe(change -> stale.compareAndSet(false, change.run() == null));
    }

    static Instant startOf(ZonedDateTime now, List<LocalTime> starts) {
        return Stream.of(now, now.minusDays(1))
                .flatMap(day -> starts.stream()
                        .map(start -> day.toLocalDate().atTime(start).atZone(now.getZone())))
                .filter(start -> !start.isAfter(now))
                .map(ZonedDateTime::toInstant)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
