package io.ninepoint.store;

import io.ninepoint.input.Source;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Files kept with runs, such as wire traces. */
@ApplicationScoped
public class Attachments {
    private final Database database;

    Attachments(Database database) {
        this.database = database;
    }

    /** One of the same name is replaced. */
    void put(String runId, Source file) {
        database.write(() -> {
            AttachmentRow row = new AttachmentRow();
            row.runId = runId;
            row.name = file.name();
            row.content = file.text();
            Panache.getEntityManager().merge(row);
        });
    }

    public List<String> names(String runId) {
        return database.read(() -> Panache.getEntityManager()
                .createQuery("select name from AttachmentRow where runId = ?1 order by name", String.class)
                .setParameter(1, runId)
                .getResultList());
    }

    public Optional<Source> find(String runId, String name) {
        return database.read(() -> AttachmentRow.<AttachmentRow>findByIdOptional(new AttachmentRow.FileKey(runId, name))
                .map(row -> new Source(row.name, row.content)));
    }
}
