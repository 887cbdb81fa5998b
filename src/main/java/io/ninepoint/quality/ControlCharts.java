package io.ninepoint.quality;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Audit;
import io.ninepoint.access.UserText;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Sql;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Control charts, and what engineers decide about them. Each decision is stored together with its audit entry. */
@Singleton
public final class ControlCharts {
    public static final int FEWEST_IN_BASELINE = 20;
    private static final int LONGEST_REASON = 200;
    private static final String CHART =
            " where simulated = ? and panel = ? and recipe = ? and station = ? and check_id = ?";

    private final Database database;
    private final Sql sql;
    private final Measurements measurements;
    private final Audit audit;

    /**
     * What is to be done to a chart.
     *
     * @param action freeze, unfreeze, exclude or include
     * @param run whose value is excluded or included again
     */
    public record ChartDecision(
            @Nullable String action,
            @Nullable String run,
            @Nullable String reason) {}

    private enum Action {
        FREEZE,
        UNFREEZE,
        EXCLUDE,
        INCLUDE
    }

    ControlCharts(Database database, Sql sql, Measurements measurements, Audit audit) {
        this.database = database;
        this.sql = sql;
        this.measurements = measurements;
        this.audit = audit;
    }

    /** One for each check of the selection's latest units. */
    public List<ControlChart> all(Selection selection, int units) {
        return database.read(() -> {
            List<Series> checks = measurements.latest(selection, units);
            GrossFailures gross = new GrossFailures(checks);
            Map<String, Map<String, Exclusion>> excluded = exclusions(selection);
            Map<String, ControlLimits> frozen = frozen(selection);
            return checks.stream()
                    .map(series -> ControlChart.of(
                            series,
                            gross,
                            excluded.getOrDefault(series.latest().id(), Map.of()),
                            frozen.get(series.latest().id())))
                    .toList();
        });
    }

    public ControlChart of(Selection selection, int units, String check) {
        return all(selection, units).stream()
                .filter(chart -> chart.check().id().equals(check))
                .findFirst()
                .orElseThrow(() -> new NotFound("value in this selection of the check", check));
    }

    public void decide(Selection selection, int units, String check, ChartDecision decision, String who) {
        Action action = Words.constantNamed(requireNonNullElse(decision.action(), ""), Action.values(), "action");
        String given = requireNonNullElse(decision.reason(), "");
        String reason = action == Action.INCLUDE
                ? UserText.optional("the reason", given, LONGEST_REASON)
                : UserText.required("the reason", given, LONGEST_REASON);
        ControlChart chart = of(selection, units, check);
        database.write(() -> {
            String detail =
                    switch (action) {
                        case FREEZE -> freeze(selection, chart, who, reason);
                        case UNFREEZE -> unfreeze(selection, chart);
                        case EXCLUDE -> exclude(selection, check, valueOf(chart, decision.run()), who, reason);
                        case INCLUDE -> include(selection, check, valueOf(chart, decision.run()));
                    };
            audit.record(
                    who,
                    "spc." + Words.kebab(action.name()),
                    check + " of " + selection.panel() + ", " + selection.recipe()
                            + (selection.simulated() ? " (simulated)" : ""),
                    detail + (reason.isEmpty() ? "" : "; reason: " + reason));
        });
    }

    private String freeze(Selection selection, ControlChart chart, String who, String reason) {
        Spread spread = chart.spread();
        if (spread == null || spread.count() < FEWEST_IN_BASELINE || spread.sigmaWithin() == 0) {
            throw new BadInput(
                    Text.of("spc_baseline_too_small", FEWEST_IN_BASELINE), Text.of("remedy_longer_baseline"));
        }
        List<ControlChart.ChartPoint> used = chart.used();
        Instant from = used.get(0).observation().at();
        Instant to = used.get(used.size() - 1).observation().at();
        String station = requireNonNullElse(selection.station(), "");
        List<Object> key = keyOf(selection, station, chart);
        sql.change("delete from control_limits" + CHART, key);
        sql.change(
                "insert into control_limits values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                Stream.concat(
                                key.stream(),
                                Stream.of(
                                        spread.mean(),
                                        spread.sigmaWithin(),
                                        spread.count(),
                                        from.toEpochMilli(),
                                        to.toEpochMilli(),
                                        who,
                                        reason,
                                        System.currentTimeMillis()))
                        .toList());
        return describe(new ControlLimits(spread.mean(), spread.sigmaWithin(), null), station) + "; from "
                + spread.count() + " units, " + from + " to " + to
                + (selection.lot() == null ? "" : ", lot " + selection.lot());
    }

    private String unfreeze(Selection selection, ControlChart chart) {
        ControlLimits limits = chart.limits();
        if (limits == null
                || limits.baseline() == null
                || sql.change(
                                "delete from control_limits" + CHART,
                                keyOf(selection, limits.baseline().station(), chart))
                        == 0) {
            throw new Busy(Text.of("spc_not_frozen"), Text.of("remedy_reload_chart"));
        }
        return describe(limits, limits.baseline().station());
    }

    private String exclude(Selection selection, String check, Observation value, String who, String reason) {
        if (sql.change(
                        "insert into excluded_value values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing",
                        Arrays.asList(
                                selection.panel(),
                                selection.recipe(),
                                value.run(),
                                check,
                                who,
                                reason,
                                System.currentTimeMillis()))
                == 0) {
            throw new Busy(Text.of("spc_already_excluded"), Text.of("remedy_reload_chart"));
        }
        return describe(value);
    }

    private String include(Selection selection, String check, Observation value) {
        if (sql.change(
                        "delete from excluded_value where panel = ? and recipe = ? and run_id = ? and check_id = ?",
                        Arrays.asList(selection.panel(), selection.recipe(), value.run(), check))
                == 0) {
            throw new Busy(Text.of("spc_not_excluded"), Text.of("remedy_reload_chart"));
        }
        return describe(value);
    }

    private static Observation valueOf(ControlChart chart, @Nullable String run) {
        return chart.series().observations().stream()
                .filter(seen -> seen.run().equals(run))
                .findFirst()
                .orElseThrow(() -> new BadInput(Text.of("spc_not_on_chart"), Text.of("remedy_select_charted_run")));
    }

    private static String describe(Observation value) {
        return value.serial() + ", value " + Figures.beside(value.value(), 0) + ", run " + value.run();
    }

    private static String describe(ControlLimits limits, String station) {
        return "LCL " + Figures.beside(limits.lower(), 0) + ", UCL " + Figures.beside(limits.upper(), 0) + " for "
                + (station.isEmpty() ? "all stations" : station);
    }

    private static List<Object> keyOf(Selection selection, String station, ControlChart chart) {
        return Arrays.asList(
                selection.simulated(),
                selection.panel(),
                selection.recipe(),
                station,
                chart.check().id());
    }

    /** By check. A station's own limits come before those for all stations. */
    private Map<String, ControlLimits> frozen(Selection selection) {
        Map<String, ControlLimits> byCheck = new HashMap<>();
        sql.each(
                "select check_id, centre, sigma, station, units, first_at, last_at, who, reason, frozen_at from control_limits"
                        + " where simulated = ? and panel = ? and recipe = ? and station in ('', ?) order by length(station)",
                Arrays.asList(
                        selection.simulated(),
                        selection.panel(),
                        selection.recipe(),
                        requireNonNullElse(selection.station(), "")),
                row -> byCheck.put(
                        row.getString(1),
                        new ControlLimits(
                                row.getDouble(2),
                                row.getDouble(3),
                                new ControlLimits.Baseline(
                                        row.getString(4),
                                        row.getInt(5),
                                        Instant.ofEpochMilli(row.getLong(6)),
                                        Instant.ofEpochMilli(row.getLong(7)),
                                        row.getString(8),
                                        row.getString(9),
                                        Instant.ofEpochMilli(row.getLong(10))))));
        return byCheck;
    }

    /** By check, and then by run. */
    private Map<String, Map<String, Exclusion>> exclusions(Selection selection) {
        Map<String, Map<String, Exclusion>> byCheck = new HashMap<>();
        sql.each(
                "select check_id, run_id, who, reason, excluded_at from excluded_value where panel = ? and recipe = ?",
                Arrays.asList(selection.panel(), selection.recipe()),
                row -> byCheck.computeIfAbsent(row.getString(1), check -> new HashMap<>())
                        .put(
                                row.getString(2),
                                new Exclusion(
                                        row.getString(3), row.getString(4), Instant.ofEpochMilli(row.getLong(5)))));
        return byCheck;
    }
}
