package io.ninepoint.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A private folder for files that are not yet whole, named so that people see it. It is removed at the end of the work or
 * of the process. After a kill, the next one made in the same place removes it.
 */
final class StagingFolder implements Closeable {
    private static final String PREFIX = "ninepoint-partial-";
    private static final String LOCK = "in-use.lock";
    /** Release 0.1.0 hid its partial backups under this name, and did not lock them. */
    private static final String HIDDEN = ".ninepoint-*.part{,-journal}";

    private static final Duration HIDDEN_IS_ABANDONED = Duration.ofHours(1);

    private final Path path;
    private final FileChannel lock;
    private final Thread atExit = new Thread(this::removeUnderUse);

    private StagingFolder(Path path) throws IOException {
        this.path = path;
        lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        if (locks(lock)) {
            // Until it has a byte, others cannot tell it from one that is about to be locked.
            lock.write(ByteBuffer.allocate(1));
        }
    }

    static StagingFolder in(Path parent) throws IOException {
        removeAbandoned(parent);
        StagingFolder staging = new StagingFolder(Files.createTempDirectory(parent, PREFIX));
        Runtime.getRuntime().addShutdownHook(staging.atExit);
        return staging;
    }

    Path path() {
        return path;
    }

    /** Gives a whole file its final name, durably. It replaces nothing. */
    static void publish(Path file, Path name) throws IOException {
        force(file);
        Files.move(file, name);
        try (FileChannel folder =
                FileChannel.open(Objects.requireNonNull(name.toAbsolutePath().getParent()))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network file systems cannot sync a folder.
        }
    }

    static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    static void removeAbandoned(Path parent) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(parent, "{" + PREFIX + "*,.ninepoint-*}")) {
            for (Path each : found) {
                try {
                    if (isAbandoned(each)) {
                        remove(each);
                    }
                } catch (IOException | UncheckedIOException notOurs) {
                    // It is another user's, or another process is removing it.
                }
            }
        }
    }

    private static boolean isAbandoned(Path path) throws IOException {
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return path.getFileSystem().getPathMatcher("glob:" + HIDDEN).matches(path.getFileName())
                    && Files.getLastModifiedTime(path)
                            .toInstant()
                            .isBefore(Instant.now().minus(HIDDEN_IS_ABANDONED));
        }
        try (FileChannel lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.WRITE)) {
            return lock.size() > 0 && locks(lock);
        }
    }

    private static boolean locks(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException unsupportedOrHeldHere) {
            return false;
        }
    }

    /** The work goes on until the process ends, and may add a file meanwhile. */
    private void removeUnderUse() {
        for (int tries = 0; tries < 5 && Files.exists(path); tries++) {
            try {
                remove(path);
            } catch (IOException | UncheckedIOException changed) {
                Thread.onSpinWait();
            }
        }
    }

    private static void remove(Path path) throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(each);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            return;
        }
        if (Files.exists(path)) {
            remove(path);
        }
    }
}
