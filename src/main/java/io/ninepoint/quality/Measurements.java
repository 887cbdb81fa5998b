package io.ninepoint.quality;

import io.ninepoint.input.BadInput;
import io.ninepoint.quality.Series.FirstRun;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Sql;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of the latest units. Only first runs are used, as retests would count the doubtful panels twice. */
@Singleton
public final class Measurements {
    public static final int MOST_UNITS = 2000;

    private final Sql sql;
    private final Runs runs;

    private record Value(
            FirstRun unit,
            @Nullable Double measured,
            @Nullable Double min,
            @Nullable Double max,
            boolean failed) {}

    Measurements(Sql sql, Runs runs) {
        this.sql = sql;
        this.runs = runs;
    }

    /** A series for each check of the newest run that has a value in any of them, in that run's order. The selection names a model and a recipe. */
    public List<Series> latest(Selection selection, int units) {
        if (selection.panel() == null || selection.recipe() == null) {
            throw new BadInput("a chart needs one model and one recipe", "Give both panel and recipe");
        }
        if (units < 2 || units > MOST_UNITS) {
            throw new BadInput("a chart cannot be made of " + units + " units", "Give 2 to " + MOST_UNITS);
        }
        Where where = selection.byTime();
        Map<String, List<Value>> byCheck = new HashMap<>();
        List<FirstRun> seen = new ArrayList<>();
        sql.each(
                "select u.run_id, u.serial, u.station, u.ended_at, c.check_id, c.measured, c.min_limit, c.max_limit, c.lower_bound, c.status = 'FAIL'"
                        + " from (select run_id, serial, station, ended_at from tested_unit" + where.text()
                        + "order by ended_at desc limit " + units + ") u"
                        + " join check_value c on c.run_id = u.run_id order by u.ended_at, u.run_id",
                where.values(),
                row -> {
                    String run = row.getString(1);
                    if (seen.isEmpty() || !seen.get(seen.size() - 1).run().equals(run)) {
                        seen.add(new FirstRun(
                                run, row.getString(2), row.getString(3), Instant.ofEpochMilli(row.getLong(4))));
                    }
                    byCheck.computeIfAbsent(row.getString(5), id -> new ArrayList<>())
                            .add(new Value(
                                    seen.get(seen.size() - 1),
                                    row.getBoolean(9) ? null : Sql.number(row, 6),
                                    Sql.number(row, 7),
                                    Sql.number(row, 8),
                                    row.getBoolean(10)));
                });
        if (seen.isEmpty()) {
            return List.of();
        }
        return checksOf(seen.get(seen.size() - 1), byCheck).stream()
                .map(check -> series(check, byCheck.getOrDefault(check.id(), List.of())))
                .filter(series -> !series.observations().isEmpty())
                .toList();
    }

    /** The sums keep only a check's English label, so its name in other languages comes from a run that failed it. */
    public Text labelOf(Selection selection, Yields.Loss loss) {
        Where where = selection.during(loss.lastDay(), loss.lastDay()).byTime();
        List<Object> values = new ArrayList<>(where.values());
        values.add(loss.check());
        return sql
                .list(
                        "select run_id from tested_unit u" + where.text()
                                + "and first_passed = 0 and exists (select 1 from check_value c"
                                + " where c.run_id = u.run_id and c.check_id = ? and c.status = 'FAIL') limit 1",
                        values,
                        row -> row.getString(1))
                .stream()
                .flatMap(id -> runs.find(id).stream())
                .flatMap(run -> run.checks().stream())
                .filter(check -> check.id().equals(loss.check()))
                .map(CheckResult::labelWording)
                .findFirst()
                .orElse(Text.literal(loss.label()));
    }

    /** A failed run may have ended before a tool gave its values, so those of the newest good unit are added. */
    private List<CheckResult> checksOf(FirstRun newest, Map<String, List<Value>> byCheck) {
        Set<FirstRun> failed = byCheck.values().stream()
                .flatMap(List::stream)
                .filter(Value::failed)
                .map(Value::unit)
                .collect(Collectors.toSet());
        Optional<FirstRun> good = !failed.contains(newest)
                ? Optional.empty()
                : byCheck.values().stream()
                        .flatMap(List::stream)
                        .map(Value::unit)
                        .filter(unit -> !failed.contains(unit))
                        .max(Comparator.comparing(FirstRun::at).thenComparing(FirstRun::run));
        Set<String> ids = new HashSet<>();
        return Stream.concat(Stream.of(newest), good.stream())
                .distinct()
                .flatMap(unit -> runs.find(unit.run()).orElseThrow().checks().stream())
                .filter(check -> ids.add(check.id()))
                .toList();
    }

    private static Series series(CheckResult latest, List<Value> values) {
        List<Observation> observations = new ArrayList<>();
        Set<List<Double>> limits = new HashSet<>();
        for (Value value : values) {
            FirstRun unit = value.unit();
            if (value.measured() != null) {
                observations.add(new Observation(
                        unit.run(), unit.serial(), unit.station(), unit.at(), value.measured(), value.failed()));
                limits.add(Arrays.asList(value.min(), value.max()));
            }
        }
        return new Series(
                latest,
                observations,
                values.size() - observations.size(),
                values.stream()
                        .filter(value -> value.measured() == null && value.failed())
                        .map(Value::unit)
                        .toList(),
                limits.size() > 1);
    }
}
