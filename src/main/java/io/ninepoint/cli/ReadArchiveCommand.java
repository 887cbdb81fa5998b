package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.store.ArchiveFile;
import io.ninepoint.store.StoredJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "read-archive",
        description = "Print archived runs with their samples and attachments, as one line of JSON each."
                + " No server is needed.")
final class ReadArchiveCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "FILE", description = "A file in the archive folder.")
    Path file;

    @Parameters(index = "1..*", paramLabel = "RUN", description = "The ids of the runs. Default: all in the file.")
    List<String> ids = List.of();

    @Override
    public Integer call() {
        try (ArchiveFile archive = new ArchiveFile(file)) {
            List<String> wanted = ids.isEmpty() ? archive.runIds() : ids;
            if (wanted.isEmpty()) {
                throw new IOException("it contains no runs");
            }
            for (String id : wanted) {
                command.commandLine().getOut().println(StoredJson.write(archive.contents(id)));
            }
            return Exit.OK;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    file.toString(),
                    0,
                    "the archive cannot be read (" + e + ")",
                    "Check the file's name and the runs' ids, or use another copy");
        }
    }
}
