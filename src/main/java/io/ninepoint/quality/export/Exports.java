package io.ninepoint.quality.export;

import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Sample;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.store.Database;
import io.ninepoint.store.RunRow;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Samples;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** Records as sheets. They are read a batch at a time, so neither memory nor a transaction is held by a slow download. */
@Singleton
public final class Exports {
    private static final int BATCH = 500;

    private final Database database;
    private final Samples samples;

    private interface Batch {
        void write(List<RunRow> runs) throws IOException;
    }

    Exports(Database database, Samples samples) {
        this.database = database;
        this.samples = samples;
    }

    /** One row for each ended run, oldest first. */
    public void runs(RunSearch search, Sheet sheet) throws IOException {
        sheet.row(
                "run",
                "serial",
                "panel",
                "recipe",
                "attempt",
                "lot",
                "station",
                "slot",
                "started_utc",
                "ended_utc",
                "state",
                "verdict",
                "simulated",
                "reference",
                "campaign");
        inBatches(search, batch -> {
            for (RunRow run : batch) {
                sheet.row(
                        run.id,
                        run.serial,
                        run.panel,
                        run.recipe,
                        run.attempt,
                        run.lot,
                        run.station,
                        run.slot,
                        Instant.ofEpochMilli(run.startedAt),
                        ended(run),
                        run.state,
                        run.verdict,
                        run.simulated,
                        run.reference,
                        run.campaign);
            }
        });
    }

    /** One row for each check of each ended run. */
    public void checks(RunSearch search, Sheet sheet) throws IOException {
        sheet.row(
                "run",
                "serial",
                "panel",
                "recipe",
                "attempt",
                "lot",
                "station",
                "ended_utc",
                "state",
                "verdict",
                "simulated",
                "reference",
                "campaign",
                "check",
                "value",
                "min",
                "max",
                "status",
                "marginal",
                "lower_bound",
                "defect");
        inBatches(search, batch -> {
            Map<String, List<Object[]>> checks = database
                    .read(() -> Panache.getSession()
                            .createSelectionQuery(
                                    "select runId, checkId, measured, minLimit, maxLimit, status, marginal, lowerBound, defect from CheckValue where runId in ?1 order by runId, seq",
                                    Object[].class)
                            .setParameter(1, batch.stream().map(run -> run.id).toList())
                            .getResultList())
                    .stream()
                    .collect(Collectors.groupingBy(check -> (String) check[0]));
            for (RunRow run : batch) {
                for (Object[] check : checks.getOrDefault(run.id, List.of())) {
                    sheet.row(
                            run.id,
                            run.serial,
                            run.panel,
                            run.recipe,
                            run.attempt,
                            run.lot,
                            run.station,
                            ended(run),
                            run.state,
                            run.verdict,
                            run.simulated,
                            run.reference,
                            run.campaign,
                            check[1],
                            check[2],
                            check[3],
                            check[4],
                            check[5],
                            check[6],
                            check[7],
                            check[8]);
                }
            }
        });
    }

    public void samples(String runId, Sheet sheet) throws IOException {
        sheet.row(
                "taken_utc",
                "elapsed_s",
                "exposure_s",
                "uncounted",
                "temperature_c",
                "humidity_percent",
                "logic_a",
                "backlight_a",
                "lv",
                "x",
                "y",
                "change_s");
        List<Sample> batch;
        int done = 0;
        do {
            batch = samples.list(runId, done, BATCH);
            for (Sample sample : batch) {
                sheet.row(
                        sample.at(),
                        sample.elapsedSeconds(),
                        sample.exposureSeconds(),
                        sample.uncounted(),
                        sample.temperature(),
                        sample.humidity(),
                        sample.logicAmps(),
                        sample.backlightAmps(),
                        sample.lv(),
                        sample.x(),
                        sample.y(),
                        sample.changeSeconds());
            }
            done += batch.size();
        } while (batch.size() == BATCH);
    }

    /** A readings file: of each spot, the reading that stands. Greys are given at the panel's depth, whatever the generator's was. */
    public static void readings(List<Reading> readings, int panelBits, Sheet sheet) throws IOException {
        // Only a run that read flicker has its column.
        int columns = readings.stream().anyMatch(reading -> reading.flicker() != null) ? 7 : 6;
        sheet.row(Arrays.copyOf(new Object[] {"pattern", "level", "point", "lv", "x", "y", "flicker"}, columns));
        Map<Spot, Reading> latest = new LinkedHashMap<>();
        readings.stream()
                .filter(reading -> reading.discarded() == null)
                .forEach(reading -> latest.put(reading.spot(), reading));
        for (Reading reading : latest.values()) {
            Double level = reading.level() == null || reading.bits() == null
                    ? null
                    : (Double) ((double) reading.level()
                            * Pattern.fullScale(panelBits)
                            / Pattern.fullScale(reading.bits()));
            @Nullable
            Object[] cells = {
                reading.pattern(), level, reading.point(), reading.lv(), reading.x(), reading.y(), reading.flicker()
            };
            sheet.row(Arrays.copyOf(cells, columns));
        }
    }

    private void inBatches(RunSearch search, Batch writer) throws IOException {
        List<RunRow> batch = after(search, Long.MIN_VALUE, "");
        while (!batch.isEmpty()) {
            writer.write(batch);
            RunRow last = batch.get(batch.size() - 1);
            batch = after(search, last.startedAt, last.id);
        }
    }

    /** The batch's own bound comes first: of two lower bounds on a column, SQLite seeks by the first. */
    private List<RunRow> after(RunSearch search, long startedAt, String id) {
        Object[] values = search.parameters();
        String query =
                "from RunRow r where r.startedAt >= ?T and (r.startedAt > ?T or r.id > ?I) and r.endedAt is not null and "
                                .replace("?T", "?" + (values.length + 1))
                                .replace("?I", "?" + (values.length + 2))
                        + search.condition() + " order by r.startedAt, r.id";
        return database.read(() -> {
            SelectionQuery<RunRow> select = Panache.getSession()
                    .createSelectionQuery(query, RunRow.class)
                    .setReadOnly(true)
                    .setMaxResults(BATCH);
            for (int i = 0; i < values.length; i++) {
                select.setParameter(i + 1, values[i]);
            }
            return select.setParameter(values.length + 1, startedAt)
                    .setParameter(values.length + 2, id)
                    .getResultList();
        });
    }

    private static Instant ended(RunRow run) {
        return Instant.ofEpochMilli(Objects.requireNonNull(run.endedAt));
    }
}
