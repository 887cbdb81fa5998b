package io.ninepoint.web.floor;

import io.ninepoint.line.RunEnded;
import io.ninepoint.line.StationView;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.Database;
import io.ninepoint.store.RunRow;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** When the present shift began, and each station's first-pass yield since. */
@Singleton
class Shifts {
    /** A retest, a reference panel and a reliability sample are not production. */
    private static final String FIRST_VERDICTS = "station = ?1 and simulated = ?2 and endedAt >= ?3 and startedAt >= ?6 and verdict = ?4 and reference = false and campaign is null";
    private static final String NONE_EARLIER = " and not exists (select 1 from RunRow e where e.serial = r.serial and e.recipe = r.recipe"
            + " and e.attempt < r.attempt and e.simulated = r.simulated and e.reference = false and e.verdict <> ?5)";

    /** Keeps the count to a short stretch of the index, however old the station is. */
    private static final Duration LONGEST_RUN = Duration.ofDays(45);

    private final Database database;
    private final List<LocalTime> starts;
    private final Map<String, Counted> counted = new ConcurrentHashMap<>();

    private record Counted(Instant since, ShiftYield count) {}

    Shifts(Database database, @ConfigProperty(name = "ninepoint.shifts", defaultValue = "06:00,14:00,22:00") List<LocalTime> starts) {
        this.database = database;
        this.starts = starts;
    }

    Instant startOf(Instant now) {
        return startOf(now.atZone(ZoneId.systemDefault()), starts);
    }

    static Instant startOf(ZonedDateTime now, List<LocalTime> starts) {
        return Stream.of(now, now.minusDays(1))
                .flatMap(day -> starts.stream().map(start -> day.toLocalDate().atTime(start).atZone(now.getZone())))
                .filter(start -> !start.isAfter(now))
                .map(ZonedDateTime::toInstant)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    ShiftYield yieldOf(StationView station, Instant now) {
        Instant since = startOf(now);
        return counted.compute(station.id(), (id, known) -> known != null && known.since().equals(since)
                ? known
                : new Counted(since, new ShiftYield(count(station, since, Verdict.PASS), count(station, since, Verdict.FAIL)))).count();
    }

    void forget(@Observes RunEnded ended) {
        counted.remove(ended.run().header().station());
    }

    private long count(StationView station, Instant since, Verdict verdict) {
        return database.read(() -> RunRow.count("from RunRow r where " + FIRST_VERDICTS + NONE_EARLIER,
                station.id(), station.simulated(), since.toEpochMilli(), verdict, Verdict.INCOMPLETE, since.minus(LONGEST_RUN).toEpochMilli()));
    }
}
