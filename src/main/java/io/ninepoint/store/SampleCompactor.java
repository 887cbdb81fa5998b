package io.ninepoint.store;

import io.ninepoint.time.SystemClock;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Moves samples from rows into compressed blocks, in the background. One transaction makes a block and deletes its rows,
 * so a kill loses nothing, and several servers may do it at once.
 */
@Singleton
final class SampleCompactor {
    private static final Logger LOG = Logger.getLogger(SampleCompactor.class);
    private static final Duration PAUSE = Duration.ofSeconds(10);
    private static final int RUNS_A_QUERY = 500;
    private static final String AFTER_EVERY_ID = "z";
    /** Newest first, as people look at those. It steps through the key, as "distinct" would read every sample. */
    private static final String RUNS_WITH_ROWS = """
            with recursive found(id, n) as (
              select max(run_id), 1 from sample where run_id < ?
              union all
              select (select max(run_id) from sample where run_id < id), n + 1 from found where id is not null and n < ?)
            select found.id, (select min(seq) from sample where run_id = found.id),
              (select max(seq) from sample where run_id = found.id), run.ended_at is not null
            from found join run on run.id = found.id order by n
            """;

    private final Database database;
    private final Sql sql;
    private final Samples samples;
    private final Loop loop = new Loop();

    private record Rows(String run, int first, int last, boolean ended) {}

    SampleCompactor(Database database, Sql sql, Samples samples) {
        this.database = database;
        this.sql = sql;
        this.samples = samples;
    }

    void start(@Observes StartupEvent event) {
        loop.start("sample-compactor", PAUSE, this::compactAll);
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    private void compactAll() {
        for (List<Rows> found = runsBefore(AFTER_EVERY_ID);
                !found.isEmpty();
                found = runsBefore(found.get(found.size() - 1).run())) {
            for (Rows rows : found) {
                try {
                    compact(rows);
                } catch (IllegalStateException e) {
                    LOG.warnf("The samples of run %s stay uncompressed: %s", rows.run(), e.getMessage());
                }
            }
        }
    }

    private List<Rows> runsBefore(String id) {
        return sql.list(
                RUNS_WITH_ROWS,
                List.of(id, RUNS_A_QUERY),
                row -> new Rows(row.getString(1), row.getInt(2), row.getInt(3), row.getBoolean(4)));
    }

    /** A run under way gives only full blocks, and keeps its last row, from which the next takes its number. */
    private void compact(Rows rows) {
        int lastStart = rows.ended() ? rows.last() : rows.last() - SampleBlock.MOST_SAMPLES;
        for (int first = rows.first(); first <= lastStart; first += SampleBlock.MOST_SAMPLES) {
            long began = System.nanoTime();
            samples.rows(rows.run(), first - 1, first - 1 + SampleBlock.MOST_SAMPLES)
                    .forEach(block -> replaceRows(rows.run(), block));
            // The backlog of an upgraded database must leave time for the line.
            SystemClock.REAL.sleep(Duration.ofNanos(System.nanoTime() - began));
        }
    }

    private void replaceRows(String run, SampleBlock block) {
        StoredBlock stored = new StoredBlock(block.first(), block.last(), block.encode());
        if (!stored.decode().samples().equals(block.samples())) {
            throw new IllegalStateException("the compressed copy differs from the original");
        }
        database.write(() -> {
            int deleted = sql.change(
                    "delete from sample where run_id = ? and seq >= ? and seq <= ?",
                    List.of(run, stored.first(), stored.last()));
            if (deleted == block.size()) {
                sql.change(
                        "insert into sample_block (run_id, first_seq, last_seq, content) values (?, ?, ?, ?)",
                        List.of(run, stored.first(), stored.last(), stored.content()));
            } else if (deleted != 0) {
                // With none deleted, another server has made the same block.
                throw new IllegalStateException("their numbers have a gap, or they changed during compression");
            }
        });
    }
}
