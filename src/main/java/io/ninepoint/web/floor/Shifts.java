package io.ninepoint.web.floor;

import io.ninepoint.line.Line;
import io.ninepoint.quality.ShiftPlan;
import io.ninepoint.quality.Yield;
import io.ninepoint.quality.Yields;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The shift in progress, and each station's first-pass yield in it. */
@Singleton
class Shifts {
    private static final long LEAST_NANOS_BETWEEN_COUNTS =
            Duration.ofMillis(500).toNanos();

    private final Yields yields;
    private final ShiftPlan plan;
    private final AtomicBoolean stale = new AtomicBoolean();
    private @Nullable Shift counted;
    private long countedAt;

    record Shift(Instant start, Map<String, Yield> byStation) {
        ShiftYield at(String station) {
            Yield count = byStation.getOrDefault(station, Yield.NONE);
            return new ShiftYield(count.firstPassed(), count.units() - count.firstPassed());
        }
    }

    Shifts(Yields yields, ShiftPlan plan) {
        this.yields = yields;
        this.plan = plan;
    }

    /** Counted again only after a run has ended or the shift has changed, and once for runs that end together. */
    synchronized Shift current() {
        Instant start = plan.startOf(ZonedDateTime.now(ZoneId.systemDefault()));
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
}
