package io.ninepoint.quality;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunState;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.RunEnding;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Counts each run as it ends, in the same transaction, so that the sums and the records cannot disagree. */
@Singleton
final class Tally {
    private static final String UNIT = " where serial = ? and recipe = ? and simulated = ?";

    private final Sql sql;
    private final Runs runs;

    /** Where a run is counted: a row of the sums. */
    private record Cell(boolean simulated, long day, String panel, String recipe, String station, String lot) {
        List<Object> with(Object... more) {
            return Stream.concat(Stream.<Object>of(simulated, day, panel, recipe, station, lot), Stream.of(more))
                    .toList();
        }
    }

    private record Unit(Cell cell, int lastPassed) {}

    Tally(Sql sql, Runs runs) {
        this.runs = runs;
        this.sql = sql;
    }

    /** A run counts when it gave a verdict on a production panel. */
    static boolean counts(Run run) {
        return run.state() == RunState.FINISHED
                && run.verdict() != Verdict.INCOMPLETE
                && !run.header().reference()
                && run.header().campaign() == null;
    }

    void count(@Observes RunEnding ending) {
        Run run = ending.run();
        RunHeader header = run.header();
        Instant ended = Objects.requireNonNull(run.endedAt());
        Cell cell = new Cell(
                header.simulated(),
                LocalDate.ofInstant(ended, Selection.ZONE).toEpochDay(),
                header.panel(),
                header.recipe(),
                header.station(),
                Objects.requireNonNullElse(header.lot(), ""));
        if (!counts(run)) {
            add(cell, 0, 0, 0, 1);
            return;
        }
        int passed = run.verdict() == Verdict.PASS && !failedAnotherTest(header) ? 1 : 0;
        List<Unit> known = sql.list(
                "select plant_day, panel, station, lot, last_passed from tested_unit" + UNIT,
                List.of(header.serial(), header.recipe(), header.simulated()),
                row -> new Unit(
                        new Cell(
                                header.simulated(),
                                row.getLong(1),
                                row.getString(2),
                                header.recipe(),
                                row.getString(3),
                                row.getString(4)),
                        row.getInt(5)));
        if (known.isEmpty()) {
            sql.change(
                    "insert into tested_unit (simulated, plant_day, panel, recipe, station, lot, serial, run_id, ended_at, first_passed, last_passed)"
                            + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    cell.with(header.serial(), header.id(), ended.toEpochMilli(), passed, passed));
            add(cell, 1, passed, passed, 0);
            run.checks().stream()
                    .filter(check -> check.status() == CheckResult.Status.FAIL)
                    .forEach(check -> addFailure(cell, check));
        } else if (known.get(0).lastPassed() != passed) {
            sql.change(
                    "update tested_unit set last_passed = ?" + UNIT,
                    List.of(passed, header.serial(), header.recipe(), header.simulated()));
            add(known.get(0).cell(), 0, 0, passed - known.get(0).lastPassed(), 0);
        }
    }

    /** One recipe runs all of a model's reliability tests, and passing one does not make good another. */
    private boolean failedAnotherTest(RunHeader header) {
        Set<String> seen = new HashSet<>();
        return header.test() != null
                && runs
                        .search(new RunSearch().serial(header.serial()).recipe(header.recipe()), 0, Runs.LARGEST_PAGE)
                        .items()
                        .stream()
                        .filter(run -> counts(run) && run.header().simulated() == header.simulated())
                        .filter(newestFirst ->
                                seen.add(String.valueOf(newestFirst.header().test())))
                        .anyMatch(latest -> latest.verdict() == Verdict.FAIL);
    }

    private void add(Cell cell, int units, int firstPassed, int lastPassed, int leftOut) {
        sql.change("""
                insert into yield_count values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (simulated, plant_day, panel, recipe, station, lot) do update set
                    units = yield_count.units + excluded.units,
                    first_passed = yield_count.first_passed + excluded.first_passed,
                    last_passed = yield_count.last_passed + excluded.last_passed,
                    left_out = yield_count.left_out + excluded.left_out
                """, cell.with(units, firstPassed, lastPassed, leftOut));
    }

    private void addFailure(Cell cell, CheckResult check) {
        sql.change("""
                insert into failure_count values (?, ?, ?, ?, ?, ?, ?, ?, 1)
                on conflict (simulated, plant_day, panel, recipe, station, lot, check_id) do update set failures = failure_count.failures + 1
                """, cell.with(check.id(), check.label()));
    }
}
