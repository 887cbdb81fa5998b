package io.ninepoint.quality;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Yield by the minute, hour or shift. The sums are kept by day, so these are counted from the units. */
@Singleton
public final class ClockYields {
    public static final int MOST_DAYS_BY_SHIFT = 31;
    private static final int MOST_DAYS_BY_HOUR = 7;
    private static final String COUNTS =
            "select count(*), sum(first_passed), sum(last_passed), min(ended_at) from tested_unit";

    private final Sql sql;
    private final Database database;
    private final ShiftPlan shifts;

    ClockYields(Sql sql, Database database, ShiftPlan shifts) {
        this.sql = sql;
        this.database = database;
        this.shifts = shifts;
    }

    /** Oldest first. */
    List<Yields.Group> of(Selection selection, Grouping grouping) {
        int most = grouping == Grouping.SHIFT ? MOST_DAYS_BY_SHIFT : MOST_DAYS_BY_HOUR;
        if (selection.days() > most) {
            throw new BadInput(
                    "yield by " + grouping.word() + " covers at most " + most + " days",
                    "Give a shorter period, or group by day");
        }
        Map<Instant, Yield> periods =
                grouping == Grouping.SHIFT ? database.read(() -> byShift(selection)) : byClock(selection, grouping);
        return periods.entrySet().stream()
                .map(each -> new Yields.Group(
                        Grouping.nameOf(each.getKey().atZone(Selection.ZONE)), each.getValue(), each.getKey()))
                .toList();
    }

    private Map<Instant, Yield> byClock(Selection selection, Grouping grouping) {
        Map<Instant, Yield> periods = new TreeMap<>();
        ChronoUnit unit = grouping == Grouping.HOUR ? ChronoUnit.HOURS : ChronoUnit.MINUTES;
        Where where = selection.byTime();
        // Every time zone's hours begin on a quarter of an hour of UTC.
        long millis = grouping == Grouping.HOUR ? 900_000 : 60_000;
        sql.each(
                COUNTS + where.text() + "group by ended_at / " + millis,
                where.values(),
                row -> periods.merge(
                        Instant.ofEpochMilli(row.getLong(4))
                                .atZone(Selection.ZONE)
                                .truncatedTo(unit)
                                .toInstant(),
                        Yields.counts(row),
                        Yield::plus));
        return periods;
    }

    /** A shift that crosses the first or the last midnight counts only its part inside the selection. */
    private Map<Instant, Yield> byShift(Selection selection) {
        Map<Instant, Yield> periods = new TreeMap<>();
        Instant end = Selection.startOf(selection.to().plusDays(1));
        Instant from = Selection.startOf(selection.from());
        while (from.isBefore(end)) {
            Instant next = shifts.endOf(from.atZone(Selection.ZONE));
            Where where = selection.between(from, next.isBefore(end) ? next : end);
            Yield counts = sql.list(COUNTS + where.text(), where.values(), Yields::counts)
                    .get(0);
            if (counts.units() > 0) {
                periods.put(shifts.startOf(from.atZone(Selection.ZONE)), counts);
            }
            from = next;
        }
        return periods;
    }
}
