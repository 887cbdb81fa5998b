package io.ninepoint.quality;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Yield and its losses. A unit stays with the day, station and lot of its first run that counted, whatever retests follow. */
@Singleton
public final class Yields {

    private final Sql sql;
    private final Database database;
    private final Population population;
    private final ClockYields byClock;

    /**
     * @param name of a model, recipe, station, lot (empty for none) or period
     * @param start of a minute, hour or shift
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Group(
            String name,
            @JsonUnwrapped Yield counts,
            @Nullable Instant start) {
        Group(String name, Yield counts) {
            this(name, counts, null);
        }
    }

    /**
     * @param leftOut runs that ended without counting
     * @param groups by name, except that lots are in the order of the day on which each was last tested
     */
    public record Report(Yield total, long leftOut, Map<Grouping, List<Group>> groups) {
        public List<Group> by(Grouping grouping) {
            return Objects.requireNonNull(groups.get(grouping));
        }
    }

    /**
     * One bar of the Pareto chart.
     *
     * @param share of all failed checks, from 0 to 1
     * @param cumulativeShare with those before it
     * @param defects the codes that users gave for these failures, commonest first
     */
    public record Loss(
            String check,
            String label,
            long failures,
            double share,
            double cumulativeShare,
            List<Defect> defects,
            @JsonIgnore LocalDate lastDay) {}

    public record Defect(String code, long failures) {}

    private record Cell(Yield counts, long leftOut, LocalDate day, String panel, String recipe, String station) {}

    Yields(Sql sql, Database database, Population population, ClockYields byClock) {
        this.database = database;
        this.byClock = byClock;
        this.sql = sql;
        this.population = population;
    }

    /** The database adds up the lots, which leaves few rows to make every other grouping from. */
    public Report report(Selection selection, Grouping... groupings) {
        Where where = selection.byDay();
        List<Cell> cells = sql.list(
                "select sum(units), sum(first_passed), sum(last_passed), sum(left_out), plant_day, panel, recipe, station from yield_count"
                        + where.text() + "group by plant_day, panel, recipe, station",
                where.values(),
                row -> new Cell(
                        counts(row),
                        row.getLong(4),
                        LocalDate.ofEpochDay(row.getLong(5)),
                        row.getString(6),
                        row.getString(7),
                        row.getString(8)));
        Map<Grouping, List<Group>> groups = new EnumMap<>(Grouping.class);
        for (Grouping grouping : groupings) {
            groups.put(
                    grouping,
                    switch (grouping) {
                        case MODEL -> by(cells, Cell::panel);
                        case RECIPE -> by(cells, Cell::recipe);
                        case STATION -> by(cells, Cell::station);
                        case DAY, WEEK, MONTH -> by(cells, cell -> grouping.period(cell.day()));
                        case MINUTE, HOUR, SHIFT -> byClock.of(selection, grouping);
                        case LOT -> byLot(where);
                    });
        }
        return new Report(
                cells.stream().map(Cell::counts).reduce(Yield.NONE, Yield::plus),
                cells.stream().mapToLong(Cell::leftOut).sum(),
                groups);
    }

    private static List<Group> by(List<Cell> cells, Function<Cell, String> name) {
        return named(cells.stream()
                .filter(cell -> cell.counts().units() > 0)
                .collect(Collectors.toMap(name, Cell::counts, Yield::plus)));
    }

    private static List<Group> named(Map<String, Yield> sums) {
        return new TreeMap<>(sums)
                .entrySet().stream()
                        .map(each -> new Group(each.getKey(), each.getValue()))
                        .toList();
    }

    /** Grouping by day as well follows an index. Without it, the database sorts every row of the period. */
    private List<Group> byLot(Where where) {
        Map<String, Yield> lots = new HashMap<>();
        Map<String, Long> lastDay = new HashMap<>();
        sql.each(
                "select sum(units), sum(first_passed), sum(last_passed), lot, plant_day from yield_count" + where.text()
                        + "and units > 0 group by plant_day, lot",
                where.values(),
                row -> {
                    lots.merge(row.getString(4), counts(row), Yield::plus);
                    lastDay.merge(row.getString(4), row.getLong(5), Math::max);
                });
        return named(lots).stream()
                .sorted(Comparator.comparing(group -> lastDay.getOrDefault(group.name(), 0L)))
                .toList();
    }

    /** By station, the units first tested since a moment, such as the start of a shift. */
    public Map<String, Yield> since(Instant from) {
        Map<String, Yield> byStation = new TreeMap<>();
        sql.each(
                "select count(*), sum(first_passed), sum(last_passed), station from tested_unit where simulated = ? and ended_at >= ? group by station",
                List.of(population.simulated(), from.toEpochMilli()),
                row -> byStation.put(row.getString(4), counts(row)));
        return byStation;
    }

    /** The checks that first runs failed, commonest first. */
    public List<Loss> pareto(Selection selection) {
        return database.read(() -> losses(selection));
    }

    private List<Loss> losses(Selection selection) {
        Where where = selection.byDay();
        Map<String, List<Defect>> defects = new HashMap<>();
        sql.each(
                "select check_id, defect, sum(failures) from defect_count" + where.text()
                        + "group by check_id, defect order by 3 desc, 2",
                where.values(),
                row -> defects.computeIfAbsent(row.getString(1), check -> new ArrayList<>())
                        .add(new Defect(row.getString(2), row.getLong(3))));
        Map<String, Long> failures = new TreeMap<>();
        Map<String, Long> lastDay = new HashMap<>();
        // By day as well, for the same reason as the lots.
        sql.each(
                "select check_id, sum(failures), plant_day from failure_count" + where.text()
                        + "group by plant_day, check_id",
                where.values(),
                row -> {
                    failures.merge(row.getString(1), row.getLong(2), Long::sum);
                    lastDay.merge(row.getString(1), row.getLong(3), Math::max);
                });
        double all = failures.values().stream().mapToDouble(Long::doubleValue).sum();
        List<Loss> losses = new ArrayList<>();
        long soFar = 0;
        for (Map.Entry<String, Long> each : failures.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList()) {
            String check = each.getKey();
            long count = each.getValue();
            soFar += count;
            LocalDate lastFailed = LocalDate.ofEpochDay(lastDay.getOrDefault(check, 0L));
            losses.add(new Loss(
                    check,
                    labelOf(selection, check, lastFailed),
                    count,
                    count / all,
                    soFar / all,
                    defects.getOrDefault(check, List.of()),
                    lastFailed));
        }
        return losses;
    }

    private String labelOf(Selection selection, String check, LocalDate day) {
        Where where = selection.during(day, day).byDay().and("check_id =", check);
        return sql
                .list(
                        "select label from failure_count" + where.text() + "limit 1",
                        where.values(),
                        row -> row.getString(1))
                .stream()
                .findFirst()
                .orElse(check);
    }

    /** The product that failed this check most often, or else the one with the most units. */
    public Optional<Product> leading(Selection selection, String check) {
        if (selection.panel() != null && selection.recipe() != null) {
            return Optional.of(new Product(selection.panel(), selection.recipe()));
        }
        return most("failures", "failure_count", selection.byDay().and("check_id =", check))
                .or(() -> most("units", "yield_count", selection.byDay()));
    }

    private Optional<Product> most(String count, String table, Where where) {
        return sql
                .list(
                        "select panel, recipe, sum(" + count + ") from " + table + where.text()
                                + "group by panel, recipe having sum(" + count + ") > 0 order by 3 desc, 1, 2 limit 1",
                        where.values(),
                        row -> new Product(row.getString(1), row.getString(2)))
                .stream()
                .findFirst();
    }

    static Yield counts(ResultSet row) throws SQLException {
        return new Yield(row.getLong(1), row.getLong(2), row.getLong(3));
    }
}
