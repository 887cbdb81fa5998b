package io.ninepoint.unit;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Run;
import io.ninepoint.recipe.Route;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Database;
import io.ninepoint.store.RunEnding;
import io.ninepoint.store.ScheduledJob;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.store.Sql;
import io.ninepoint.text.Text;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The units that are on a route or on hold, kept so that they can be counted. The write that changes a unit only marks
 * its row, so that no fault here can keep a run's end from being stored.
 */
@Singleton
public class WorkInProgress {
    private static final int UNITS_A_WRITE = 20;
    private static final String UNIT = " where serial = ? and simulated = ?";

    private final Database database;
    private final Sql sql;
    private final Units units;
    private final SerialIndex serials;
    private final Catalog catalog;

    public enum Activity {
        WAITING,
        RUNNING,
        RETEST,
        HELD
    }

    /** Route and recipe are empty for a unit that has none. */
    public record Count(String route, String recipe, Activity activity, long units) {}

    public record Entry(String serial, String panel, String route, String recipe, Activity activity, Instant since) {}

    private record Key(String serial, boolean simulated) {}

    WorkInProgress(Database database, Sql sql, Units units, SerialIndex serials, Catalog catalog) {
        this.serials = serials;
        this.database = database;
        this.sql = sql;
        this.units = units;
        this.catalog = catalog;
    }

    public List<Count> counts(boolean simulated) {
        return sql.list(
                "select route, recipe, activity, count(*) from work_in_progress where simulated = ? and route is not null"
                        + " group by route, recipe, activity",
                List.of(simulated),
                row -> new Count(
                        row.getString(1), row.getString(2), Activity.valueOf(row.getString(3)), row.getLong(4)));
    }

    /** Those that have been so for longest. A route and a recipe that are null mean any. */
    public List<Entry> oldest(
            boolean simulated, @Nullable String route, @Nullable String recipe, Activity activity, int most) {
        boolean any = route == null || recipe == null;
        return sql.list(
                "select serial, panel, route, recipe, changed_at from work_in_progress where simulated = ? and activity = ?"
                        + (any ? "" : " and route = ? and recipe = ?") + " order by changed_at limit ?",
                any
                        ? List.of(simulated, activity.name(), most)
                        : List.of(simulated, activity.name(), route, recipe, most),
                row -> new Entry(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        activity,
                        Instant.ofEpochMilli(row.getLong(5))));
    }

    /** Those that wait for this stage or for its retest, and have changed last. */
    List<Entry> newest(boolean simulated, String route, String recipe, int most) {
        return sql.list(
                "select serial, panel, activity, changed_at from work_in_progress where simulated = ? and route = ? and recipe = ?"
                        + " and activity in ('WAITING', 'RETEST') order by changed_at desc limit ?",
                List.of(simulated, route, recipe, most),
                row -> new Entry(
                        row.getString(1),
                        row.getString(2),
                        route,
                        recipe,
                        Activity.valueOf(row.getString(3)),
                        Instant.ofEpochMilli(row.getLong(4))));
    }

    /**
     * For the write that adds a run or a disposition to this history.
     *
     * @throws Busy if the history has grown since it was read
     */
    void beforeChange(UnitHistory read, boolean unchanged) {
        if (!unchanged) {
            throw new Busy(Text.of("unit_changed", read.serial()), Text.of("remedy_look_at_unit"));
        }
        mark(read.serial(), read.simulated());
    }

    /** It grows with each start, end and disposition, and costs no reading of records. */
    long revision(String serial, boolean simulated) {
        UnitFilter filter = UnitFilter.of(serials, serial, simulated);
        return sql.list(
                        "select (select count(*) + count(ended_at) from run" + filter.where()
                                + ") + (select count(*) from disposition" + filter.where() + ")",
                        Stream.concat(filter.values().stream(), filter.values().stream())
                                .toList(),
                        row -> row.getLong(1))
                .get(0);
    }

    void ended(@Observes RunEnding ending) {
        mark(ending.run().header().serial(), ending.run().header().simulated());
    }

    private void mark(String serial, boolean simulated) {
        sql.change(
                "insert into work_in_progress (serial, simulated, basis, changed_at) values (?, ?, '', ?)"
                        + " on conflict (serial, simulated) do update set basis = '', changed_at = excluded.changed_at",
                List.of(serial, simulated, System.currentTimeMillis()));
    }

    /** Brings the rows up to date, a few at a time so that runs' writes are not held up. */
    @ScheduledJob
    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Database.WhileFailing.class)
    public void refresh() {
        if (sql.list("select 1 from work_in_progress limit 1", List.of(), row -> true)
                .isEmpty()) {
            return;
        }
        List<Key> stale;
        do {
            Routing routing = Routing.of(catalog);
            String basis = routing.fingerprint();
            List<Key> some = sql.list(
                    "select serial, simulated from work_in_progress where basis < ? or basis > ? limit ?",
                    List.of(basis, basis, UNITS_A_WRITE),
                    row -> new Key(row.getString(1), row.getBoolean(2)));
            if (!some.isEmpty()) {
                database.write(() -> some.forEach(key -> place(key, routing, basis)));
            }
            stale = some;
        } while (stale.size() == UNITS_A_WRITE);
    }

    private void place(Key key, Routing routing, String basis) {
        Unit unit = routing.unit(units.history(key.serial(), key.simulated())).orElse(null);
        Activity activity = unit == null ? null : activityOf(unit);
        if (unit == null || activity == null || !unit.serial().equals(key.serial())) {
            sql.change("delete from work_in_progress" + UNIT, List.of(key.serial(), key.simulated()));
        }
        if (unit == null) {
            return;
        }
        if (!unit.serial().equals(key.serial())) {
            // A unit has one row, under the serial as it was first scanned.
            mark(unit.serial(), key.simulated());
            place(new Key(unit.serial(), key.simulated()), routing, basis);
        } else if (activity != null) {
            Route route = unit.route();
            sql.change(
                    "update work_in_progress set basis = ?, panel = ?, route = ?, recipe = ?, activity = ?" + UNIT,
                    List.of(
                            basis,
                            unit.panel(),
                            route == null ? "" : route.name(),
                            unit.nextStage().map(Route.Stage::recipe).orElse(""),
                            activity.name(),
                            key.serial(),
                            key.simulated()));
        }
    }

    /** Absent if the unit is no work in progress. Golden samples and campaigns' samples follow no route. */
    private static @Nullable Activity activityOf(Unit unit) {
        boolean routed = unit.route() != null
                && unit.history().runs().stream()
                        .map(Run::header)
                        .anyMatch(run -> !run.reference() && run.campaign() == null && run.test() == null);
        return switch (unit.status()) {
            case PASSED, SCRAPPED -> null;
            case HELD -> Activity.HELD;
            case IN_PROCESS, FAILED -> routed ? onRoute(unit) : null;
        };
    }

    private static Activity onRoute(Unit unit) {
        if (unit.isUnderTest()) {
            return Activity.RUNNING;
        }
        return unit.awaitsRetest() ? Activity.RETEST : Activity.WAITING;
    }
}
