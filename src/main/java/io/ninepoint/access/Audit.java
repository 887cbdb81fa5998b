package io.ninepoint.access;

import io.ninepoint.store.Database;
import io.ninepoint.store.Page;
import io.ninepoint.store.Unavailable;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;

/** The append-only trail of who did what. Its times are the wall clock's, even when the demo's line runs faster. */
@ApplicationScoped
public class Audit {
    private static final int LARGEST_PAGE = 1000;

    private final Database database;

    public record Entry(long id, Instant at, String who, String action, String subject, String detail) {}

    Audit(Database database) {
        this.database = database;
    }

    /**
     * Returns once the entry is durable. Inside another write, the two are stored together or not at all.
     *
     * @param action the kind of thing and what was done to it, such as {@code run.stop}
     */
    public void record(String who, String action, String subject, String detail) {
        database.write(() -> {
            AuditRow row = new AuditRow();
            row.id = 1
                    + AuditRow.getEntityManager()
                            .createQuery("select coalesce(max(id), 0L) from AuditRow", Long.class)
                            .getSingleResult();
            row.recordedAt = System.currentTimeMillis();
            row.who = storable(who);
            row.action = action;
            row.subject = storable(subject);
            row.detail = storable(detail);
            row.persist();
        });
    }

    /** PostgreSQL would refuse the entry. */
    private static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    /** The newest entries that hold {@code text} in any column. */
    public Page<Entry> search(String text, int page, int size) {
        int offset = Page.offset(page, size, LARGEST_PAGE);
        List<Entry> found = database.read(() -> AuditRow.<AuditRow>find(
                        "locate(lower(?1), lower(who || ' ' || action || ' ' || subject || ' ' || detail)) > 0 order by id desc",
                        text.isBlank() ? " " : text.strip())
                .range(offset, offset + size)
                .<AuditRow>list()
                .stream()
                .map(row -> new Entry(
                        row.id, Instant.ofEpochMilli(row.recordedAt), row.who, row.action, row.subject, row.detail))
                .toList());
        return Page.of(found, page, size);
    }

    /** For what has been done to a run, and stands whether or not the database takes this. The log then has it. */
    public void recordOrLog(String who, String action, String subject, String detail) {
        try {
            record(who, action, subject, detail);
        } catch (Unavailable failing) {
            Log.errorf("Not in the audit trail: %s of %s by %s. %s", action, subject, who, failing.getMessage());
        }
    }
}
