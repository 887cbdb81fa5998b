package io.ninepoint.quality.mes;

import io.ninepoint.store.Backend;
import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * A run that was in progress in a backup may have ended since, and the MES may have that result. After a restore it ends again,
 * perhaps differently, so its message gets an id of its own.
 */
@Singleton
final class RestoredRuns {
    private static final Logger LOG = Logger.getLogger(RestoredRuns.class);

    /** Before any run is taken up. */
    void mark(@Observes @Priority(2) StartupEvent start, Database database, Sql sql, Backend backend) {
        String suffix = "r" + UUID.randomUUID().toString().substring(0, 8);
        int marked = database.write(() -> {
            String now = text(sql, backend.identityQuery());
            String before = text(sql, "select name from storage_identity");
            if (now.equals(before)) {
                return 0;
            }
            sql.change("update storage_identity set name = ?", List.of(now));
            // Another kind of database is a move, which loses nothing.
            return kindOf(now).equals(kindOf(before))
                    ? sql.change(
                            "insert into restored_run select id, ? from run where ended_at is null"
                                    + " on conflict (run_id) do update set suffix = excluded.suffix",
                            List.of(suffix))
                    : 0;
        });
        if (marked > 0) {
            LOG.warnf(
                    "The database was restored. Runs in progress in the backup: %d. An MES may already have a result for each.",
                    marked);
        }
    }

    private static String text(Sql sql, String query) {
        return sql.list(query, List.of(), row -> row.getString(1)).get(0);
    }

    private static String kindOf(String identity) {
        return identity.replaceFirst(" .*", "");
    }
}
