package io.ninepoint.store;

import io.ninepoint.input.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;

/** Writes a home into one zip file: its database as of one instant, and its other files. The server may be running. */
public final class Backup {

    static final String LOST_AND_FOUND = "lost+found";
    private static final String MARKER = "last-backup";
    /** The live database, and what means nothing after this process or off this disk. */
    private static final Set<String> LEFT_OUT = Set.of(
            Home.DATABASE, Home.DATABASE + "-wal", Home.DATABASE + "-shm", Home.LOCK, MARKER, "ports", LOST_AND_FOUND);

    private Backup() {}

    /** The file appears only once it is whole and durable. Only its owner can read it, as it holds password hashes. */
    public static void write(Home home, Path file) {
        refuseUnfit(home, file);
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (folder.toRealPath().startsWith(home.root().toRealPath())) {
                throw new BadInput(
                        file.toString(),
                        0,
                        "a backup cannot be kept inside its data directory",
                        "Put it on another disk");
            }
            try (StagingFolder staging = StagingFolder.in(folder)) {
                Path snapshot = staging.path().resolve(Home.DATABASE);
                Path zip = Files.createTempFile(staging.path(), "backup-", ".partial");
                snapshot(home.database(), snapshot);
                pack(home, snapshot, zip);
                StagingFolder.publish(zip, file);
            }
        } catch (IOException | UncheckedIOException | SQLException e) {
            throw new BadInput(
                            file.toString(),
                            0,
                            "no backup was created (" + e + ")",
                            "Check that you can read the data directory, and that the backup folder exists and"
                                    + " has free space for twice the size of the database")
                    .causedBy(e);
        }
    }

    /** For the metric of the last backup's age. */
    public static void noteMade(Home home) throws IOException {
        Files.writeString(home.root().resolve(MARKER), Instant.now() + "\n");
    }

    /** The marker's own time counts, so that a script around pg_dump needs only to touch it. */
    public static Optional<Instant> lastMade(Home home) {
        long millis = home.root().resolve(MARKER).toFile().lastModified();
        return millis == 0 ? Optional.empty() : Optional.of(Instant.ofEpochMilli(millis));
    }

    private static void refuseUnfit(Home home, Path file) {
        if (Files.exists(home.serverName())) {
            throw new BadInput(
                    home.root().toString(),
                    0,
                    "the records of this data directory are in PostgreSQL",
                    "Back them up with pg_dump, and copy the data directory");
        }
        if (!Files.isRegularFile(home.database())) {
            throw new BadInput(
                    home.root().toString(), 0, "there is no database here", "Give the --home that the server uses");
        }
        if (Files.exists(file)) {
            throw new BadInput(file.toString(), 0, "this file already exists", "Give a new name, or just a folder");
        }
    }

    /** One read transaction, which holds up no writer. */
    private static void snapshot(Path database, Path copy) throws SQLException {
        try (Connection source = open(database);
                PreparedStatement vacuum = source.prepareStatement("vacuum into ?")) {
            vacuum.setString(1, copy.toString());
            vacuum.execute();
        }
    }

    static Connection open(Path database) throws SQLException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setBusyTimeout(30_000);
        return settings.createConnection("jdbc:sqlite:" + database.toUri().toASCIIString());
    }

    private static void pack(Home home, Path snapshot, Path file) throws IOException {
        try (BackupZip zip = new BackupZip(file);
                Stream<Path> top = Files.list(home.root())) {
            zip.add(Home.DATABASE, snapshot);
            for (Path kept : top.filter(each -> !LEFT_OUT.contains(String.valueOf(each.getFileName())))
                    .sorted()
                    .toList()) {
                for (Path each : filesIn(kept)) {
                    zip.add(home.root().relativize(each).toString().replace(java.io.File.separatorChar, '/'), each);
                }
            }
        }
    }

    /** Links are followed, as a plant may keep its recipes in a checkout elsewhere. */
    private static List<Path> filesIn(Path fileOrFolder) throws IOException {
        try (Stream<Path> all = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
