package io.ninepoint.store;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.JobTexts;
import io.ninepoint.input.Source;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The exact texts of recipes, panels and limits, each kept once however many runs used it. */
@ApplicationScoped
public class Documents {
    private final Database database;

    Documents(Database database) {
        this.database = database;
    }

    /** Returns the text's fingerprint. */
    public String keep(Source source) {
        String fingerprint = Job.fingerprint(source);
        database.write(() -> {
            if (DocumentRow.count("fingerprint", fingerprint) == 0) {
                DocumentRow row = new DocumentRow();
                row.fingerprint = fingerprint;
                row.name = source.name().replaceFirst("^.*[/\\\\]", "");
                row.content = source.text();
                row.persist();
            }
        });
        return fingerprint;
    }

    public Optional<Source> find(String fingerprint) {
        return database.read(() ->
                DocumentRow.<DocumentRow>findByIdOptional(fingerprint).map(row -> new Source(row.name, row.content)));
    }

    public void keep(Job job) {
        JobTexts.of(job).all().forEach(this::keep);
    }

    /** The job of these texts, whatever has become of the files since. */
    public Job jobOf(Job.Fingerprints texts) {
        return new JobTexts(
                        find(texts.panel()).orElseThrow(),
                        find(texts.recipe()).orElseThrow(),
                        texts.limits() == null ? null : find(texts.limits()).orElseThrow())
                .read();
    }
}
