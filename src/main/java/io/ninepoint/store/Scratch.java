package io.ninepoint.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A file or folder for work in progress, which is removed unless it has been moved away. */
record Scratch(Path path) implements Closeable {
    static Scratch file(Path parent) throws IOException {
        return new Scratch(Files.createTempFile(parent, ".ninepoint-", ".part"));
    }

    static Scratch folder(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(parent, ".ninepoint-"));
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> all = Files.walk(path)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }
}
