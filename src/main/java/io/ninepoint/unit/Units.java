package io.ninepoint.unit;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Run;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Runs;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds panels by any scan of their serial. */
@Singleton
public final class Units {
    private final Database database;
    private final Runs runs;
    private final SerialIndex serials;
    private final Catalog catalog;
    private final Sql sql;

    private record Row(String id, String recipe, String panel, Verdict verdict, int attempt, boolean reference) {}

    Units(Database database, Runs runs, SerialIndex serials, Catalog catalog, Sql sql) {
        this.database = database;
        this.runs = runs;
        this.serials = serials;
        this.catalog = catalog;
        this.sql = sql;
    }

    /** The real panel, or else the simulated one. */
    public Optional<Unit> find(String serial) {
        return find(serial, false).or(() -> find(serial, true));
    }

    public Unit require(String serial) {
        return find(serial).orElseThrow(() -> new NotFound("unit with the serial", serial));
    }

    public Optional<Unit> find(String serial, boolean simulated) {
        return unit(history(serial, simulated));
    }

    /** As {@link #find(String, boolean)}, which has only the summaries of archived runs. This reads their files, or throws. */
    public Optional<Unit> findInFull(String serial, boolean simulated) {
        return unit(database.read(() -> readHistory(serial, simulated, runs::find)));
    }

    private Optional<Unit> unit(UnitHistory history) {
        return history.runs().isEmpty() ? Optional.empty() : Routing.of(catalog).unit(history);
    }

    public Unit of(Run run) {
        return find(run.header().serial(), run.header().simulated()).orElseThrow();
    }

    /** In one transaction, which costs less than one for each query. */
    UnitHistory history(String serial, boolean simulated) {
        return database.read(() -> readHistory(serial, simulated, runs::outcome));
    }

    private UnitHistory readHistory(String serial, boolean simulated, Function<String, Optional<Run>> records) {
        UnitFilter filter = UnitFilter.of(serials, serial, simulated);
        List<Row> wanted = withoutRepeats(sql.list(
                "select id, recipe, panel, verdict, attempt, reference from run" + filter.where(),
                filter.values(),
                row -> new Row(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        Verdict.valueOf(row.getString(4)),
                        row.getInt(5),
                        row.getBoolean(6))));
        List<Disposition> dispositions = wanted.isEmpty()
                ? List.of()
                : sql.list(
                        "select seq, kind, target, who, reason, decided_at from disposition" + filter.where()
                                + " order by seq",
                        filter.values(),
                        row -> new Disposition(
                                row.getInt(1),
                                Disposition.Action.valueOf(row.getString(2)),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5),
                                Instant.ofEpochMilli(row.getLong(6))));
        return UnitHistory.of(
                serial,
                simulated,
                wanted.stream().flatMap(row -> records.apply(row.id()).stream()).toList(),
                dispositions);
    }

    /** A golden sample has thousands of runs. Of those that are alike and no failure, only the first and the last matter. */
    private static List<Row> withoutRepeats(List<Row> rows) {
        Comparator<Row> order = Comparator.comparingInt(Row::attempt);
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.reference() && row.verdict() != Verdict.FAIL
                        ? List.of(row.recipe(), row.panel(), row.verdict().name())
                        : List.of(row.id())))
                .values()
                .stream()
                .flatMap(alike -> Stream.of(Collections.min(alike, order), Collections.max(alike, order))
                        .distinct())
                .toList();
    }
}
