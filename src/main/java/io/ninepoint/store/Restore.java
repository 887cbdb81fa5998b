package io.ninepoint.store;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Makes a home from a {@link Backup}. It overwrites nothing, and takes nothing from a backup that is damaged. */
public final class Restore {
    /** A run that was under way when the backup was made. */
    public record Unended(String station, String slot, String serial) {}

    private Restore() {}

    public static List<Unended> into(Home home, Path backup) {
        if (!Files.isRegularFile(backup)) {
            throw new BadInput(
                    backup.toString(), 0, "there is no such file", "Specify a file that the backup command created");
        }
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            refuseUsed(home);
            try (Closeable ignored = home.occupy();
                    StagingFolder unpacked = StagingFolder.in(home.root())) {
                List<Path> names = unpack(zip, unpacked.path());
                List<Unended> unended = inspect(unpacked.path().resolve(Home.DATABASE));
                for (Path name : names) {
                    Files.move(
                            unpacked.path().resolve(name),
                            withFolders(home.root().resolve(name)));
                }
                return unended;
            }
        } catch (ZipException | java.io.EOFException | InvalidPathException | SQLException e) {
            throw new BadInput(
                            backup.toString(),
                            0,
                            "this is not a complete Ninepoint backup (" + e.getMessage() + ")",
                            "Use another copy")
                    .causedBy(e);
        } catch (IOException e) {
            throw new BadInput(
                    home.root().toString(),
                    0,
                    "the backup was not restored (" + e + ")",
                    "Check the free disk space and your permissions");
        }
    }

    private static void refuseUsed(Home home) throws IOException {
        if (Files.exists(home.root().resolve(Home.LOCK))) {
            home.occupy().close();
        }
        if (!Files.isDirectory(home.root())) {
            return;
        }
        StagingFolder.removeAbandoned(home.root());
        try (Stream<Path> top = Files.list(home.root())) {
            for (Path each : top.toList()) {
                if (!Set.of(Home.LOCK, Backup.LOST_AND_FOUND).contains(String.valueOf(each.getFileName()))
                        && holdsAnything(each)) {
                    throw new BadInput(
                            home.root().toString(),
                            0,
                            "this data directory is not empty: it contains " + each.getFileName(),
                            "Restore into a new folder, or rename this one first");
                }
            }
        }
    }

    private static boolean holdsAnything(Path path) throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            return all.anyMatch(each -> !Files.isDirectory(each, java.nio.file.LinkOption.NOFOLLOW_LINKS));
        }
    }

    private static List<Path> unpack(ZipFile zip, Path folder) throws IOException {
        if (zip.getEntry(Home.DATABASE) == null) {
            throw new ZipException("it contains no database");
        }
        List<Path> names = new ArrayList<>();
        for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
            Path file = folder.resolve(entry.getName()).normalize();
            if (!file.startsWith(folder)) {
                throw new ZipException(Words.quote(entry.getName()) + " is outside the data directory");
            }
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                Files.copy(in, withFolders(file));
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(Words.quote(entry.getName()) + " is damaged");
                }
            }
            StagingFolder.force(file);
            names.add(folder.relativize(file));
        }
        return names;
    }

    private static Path withFolders(Path file) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return file;
    }

    private static List<Unended> inspect(Path database) throws SQLException {
        List<Unended> unended = new ArrayList<>();
        try (Connection connection = Backup.open(database);
                Statement sql = connection.createStatement()) {
            try (ResultSet check = sql.executeQuery("pragma quick_check(1)")) {
                if (!check.next() || !check.getString(1).equals("ok")) {
                    throw new SQLException("its database is damaged");
                }
            }
            try (ResultSet row = sql.executeQuery(
                    "select station, slot, serial from run where ended_at is null order by station, length(slot), slot")) {
                while (row.next()) {
                    unended.add(new Unended(row.getString(1), row.getString(2), row.getString(3)));
                }
            }
        }
        return unended;
    }
}
