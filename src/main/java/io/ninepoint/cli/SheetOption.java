package io.ninepoint.cli;

import io.ninepoint.readers.DataFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The worksheet of a command that reads measurement files. */
final class SheetOption {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet to read, if the workbook has several.")
    @Nullable
    String name;

    DataFile read(Path file, int maxBytes) {
        return DataFile.read(file, maxBytes).worksheet(name);
    }
}
