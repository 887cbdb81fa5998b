package io.ninepoint.store;

import io.ninepoint.engine.Sample;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The samples of long runs. */
@ApplicationScoped
public class Samples {
    private static final String SPANS =
            "select count(*), count(uncounted), min(elapsed_seconds), max(elapsed_seconds), max(exposure_seconds), "
                    + Stream.of(
                                    "temperature",
                                    "humidity",
                                    "logic_amps",
                                    "backlight_amps",
                                    "lv",
                                    "x",
                                    "y",
                                    "change_seconds")
                            .map(column -> "min(" + column + "), max(" + column + ")")
                            .collect(Collectors.joining(", "))
                    + " from sample where run_id = ? and seq > ? and seq <= ?";

    private final Database database;

    Samples(Database database) {
        this.database = database;
    }

    /** Part of a write. */
    void append(String runId, Sample sample) {
        database.change(
                """
                insert into sample (run_id, seq, taken_at, elapsed_seconds, exposure_seconds, uncounted, temperature, humidity,
                  logic_amps, backlight_amps, lv, x, y, change_seconds)
                values (?, (select coalesce(max(seq), 0) + 1 from sample where run_id = ?), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """,
                Arrays.asList(
                        runId,
                        runId,
                        sample.at().toEpochMilli(),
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
                        sample.changeSeconds()));
    }

    public int count(String runId) {
        return database.read(() -> Panache.getEntityManager()
                .createQuery("select coalesce(max(seq), 0) from SampleRow where runId = ?1", Integer.class)
                .setParameter(1, runId)
                .getSingleResult());
    }

    /** Up to {@code limit} samples as they were taken, after the first {@code skip}. */
    public List<Sample> list(String runId, int skip, int limit) {
        return database.read(() ->
                SampleRow.<SampleRow>find("runId = ?1 and seq > ?2 order by seq", runId, skip)
                        .page(0, limit)
                        .list()
                        .stream()
                        .map(SampleRow::sample)
                        .toList());
    }

    /** The whole run in at most this many spans, so that a spike of one sample still shows. */
    public List<SampleSpan> thinned(String runId, int spans) {
        return database.read(() -> {
            int count = count(runId);
            int width = (count + spans - 1) / spans;
            // One range of the key for each span: a GROUP BY would sort every sample first.
            return Panache.getSession().doReturningWork(connection -> {
                List<SampleSpan> found = new ArrayList<>();
                try (var query = connection.prepareStatement(SPANS)) {
                    for (int after = 0; after < count; after += width) {
                        query.setString(1, runId);
                        query.setInt(2, after);
                        query.setInt(3, after + width);
                        try (ResultSet row = query.executeQuery()) {
                            row.next();
                            found.add(span(row));
                        }
                    }
                }
                return found;
            });
        });
    }

    private static SampleSpan span(ResultSet row) throws SQLException {
        return new SampleSpan(
                row.getInt(1),
                row.getInt(2),
                row.getDouble(3),
                row.getDouble(4),
                row.getDouble(5),
                range(row, 6),
                range(row, 8),
                range(row, 10),
                range(row, 12),
                range(row, 14),
                range(row, 16),
                range(row, 18),
                range(row, 20));
    }

    private static SampleSpan.@Nullable Range range(ResultSet row, int column) throws SQLException {
        double min = row.getDouble(column);
        return row.wasNull() ? null : new SampleSpan.Range(min, row.getDouble(column + 1));
    }
}
