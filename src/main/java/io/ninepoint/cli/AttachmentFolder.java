package io.ninepoint.cli;

import com.unboundid.ldap.sdk.Entry;
import io.ninepoint.engine.ImageFile;
import io.ninepoint.engine.Journal;
import io.ninepoint.engine.Sample;
import io.ninepoint.input.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The journal of a run with no database. Its record is printed at the end; only its attachments go to disk. */
final class AttachmentFolder implements Journal {
    private final PrintWriter err;
    private final Predicate<Source> takenElsewhere;
    private @Nullable Path folder;

    AttachmentFolder(PrintWriter err, Predicate<Source> takenElsewhere) {
        this.takenElsewhere = takenElsewhere;
        this.err = err;
    }

    @Override
    public void write(Entry entry, @Nullable Sample sample) {}

    @Override
    public void attach(String runId, Source file) {
        if (takenElsewhere.test(file)) {
            return;
        }
        try {
            if (folder == null) {
                folder = Files.createTempDirectory("ninepoint-run-");
                err.println("The run's attachments are in " + folder);
            }
            Files.write(
                    folder.resolve(file.name().replaceAll("[^A-Za-z0-9._-]", "_")),
                    ImageFile.kindOf(file.name()).isPresent()
                            ? ImageFile.bytesOf(file)
                            : file.text().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            err.println("The file " + file.name() + " could not be saved: " + e.getMessage());
        }
    }
}
