package io.ninepoint.web.floor;

import io.ninepoint.store.Database;
import io.ninepoint.store.ScheduledJob;
import io.ninepoint.store.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Each station's cycle time and units per hour, from the runs that have finished in the last hour. */
@Singleton
class Throughputs {

    private static final long HOUR_MILLIS = Duration.ofHours(1).toMillis();

    /** On a fast simulated line, an hour is too short a real time to count in. */
    private static final long LEAST_WINDOW_MILLIS = Duration.ofMinutes(1).toMillis();

    private final Sql sql;
    private final Map<Double, Map<String, Throughput>> bySpeed = new ConcurrentHashMap<>(Map.of(1.0, Map.of()));

    Throughputs(Sql sql) {
        this.sql = sql;
    }

    /** Absent if no panel has finished there. It never waits for the database, as the Stop button is on the same page. */
    @Nullable
    Throughput at(String station, double speed) {
        return bySpeed.computeIfAbsent(speed, first -> Map.of()).get(station);
    }

    @ScheduledJob
    @Scheduled(
            every = "3s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Database.WhileFailing.class)
    void refresh() {
        List.copyOf(bySpeed.keySet()).forEach(speed -> bySpeed.put(speed, count(speed)));
    }

    private Map<String, Throughput> count(double speed) {
        long window = Math.max(LEAST_WINDOW_MILLIS, Math.round(HOUR_MILLIS / speed));
        Map<String, Throughput> found = new HashMap<>();
        // State and station are in this form so that the index on the end is the one that is used.

        sql.each(
                "select station, count(distinct serial), avg(ended_at - started_at) from run"
                        + " where ended_at is not null and ended_at >= ? and state || '' = 'FINISHED' and not reference group by station || '', station",
                List.of(System.currentTimeMillis() - window),
                row -> found.put(
                        row.getString(1),
                        new Throughput(
                                row.getDouble(3) * speed / 1000,
                                row.getLong(2) * (double) HOUR_MILLIS / (window * speed))));
        return found;
    }
}
