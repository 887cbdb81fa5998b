package io.ninepoint.store;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.input.Source;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.PlantLimits;
import io.ninepoint.time.Durations;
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

    /** The job that a run was started with, whatever has become of the files since. */
    public Job jobOf(RunHeader run) {
        Job.Fingerprints texts = run.documents();
        return new Job(
                PanelModel.FORMAT.read(find(texts.panel()).orElseThrow()),
                Recipe.FORMAT.read(find(texts.recipe()).orElseThrow()),
                texts.limits() == null
                        ? null
                        : PlantLimits.FORMAT.read(find(texts.limits()).orElseThrow()),
                run.test(),
                run.testSeconds() == null ? null : Durations.ofSeconds(run.testSeconds()));
    }
}
