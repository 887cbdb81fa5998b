package io.ninepoint.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path folder;

    private Home home;
    private Home fresh;
    private Path file;

    @BeforeEach
    void makeHome() throws IOException, SQLException {
        home = new Home(folder.resolve("it's a ?home"));
        fresh = new Home(folder.resolve("fresh"));
        file = folder.resolve("it's.zip");
        home.occupy().close();
        Files.writeString(home.stations().resolve("bench.yaml"), "id: bench\n");
        try (Connection database = Backup.open(home.database());
                Statement sql = database.createStatement()) {
            sql.execute("pragma journal_mode = wal");
            sql.execute("create table run (station, slot, serial, ended_at)");
        }
    }

    @Test
    void takesWhatIsCommittedEvenFromTheLogAndNothingElse() throws IOException, SQLException {
        Files.createSymbolicLink(
                home.recipes().resolve("linked.yaml"),
                Files.writeString(folder.resolve("elsewhere.yaml"), "name: linked\n"));
        try (Connection database = Backup.open(home.database());
                Statement sql = database.createStatement()) {
            sql.execute("insert into run values ('rack', '1', 'COMMITTED', null), ('rack', '2', 'ENDED', 1)");
            sql.execute("begin immediate");
            sql.execute("insert into run values ('rack', '3', 'PENDING', null)");
            Backup.write(home, file);
        }
        assertThat(Restore.into(fresh, file)).containsExactly(new Restore.Unended("rack", "1", "COMMITTED"));
        assertThat(fresh.stations().resolve("bench.yaml")).hasContent("id: bench\n");
        assertThat(fresh.recipes().resolve("linked.yaml")).hasContent("name: linked\n");
        assertThat(folder).isDirectoryNotContaining("glob:**partial*");
    }

    @Test
    void removesWhatAKilledBackupOrRestoreLeftAndNothingElse() throws IOException {
        Path killed = leftByAKill(folder);
        Path killedRestore = leftByAKill(fresh.root());
        FileTime yesterday = FileTime.from(Instant.now().minus(Duration.ofDays(1)));
        Path hidden =
                Files.setLastModifiedTime(Files.writeString(folder.resolve(".ninepoint-1.part"), "old"), yesterday);
        Path own = Files.setLastModifiedTime(Files.writeString(folder.resolve(".ninepoint-notes"), "mine"), yesterday);
        Path beingWritten = Files.writeString(folder.resolve(".ninepoint-2.part"), "new");
        try (StagingFolder inUse = StagingFolder.in(folder)) {
            Backup.write(home, file);
            assertThat(List.of(own, beingWritten, inUse.path())).allMatch(Files::exists);
        }
        Restore.into(fresh, file);
        assertThat(List.of(killed, killedRestore, hidden)).noneMatch(Files::exists);
    }

    private static Path leftByAKill(Path parent) throws IOException {
        Path left = Files.createDirectories(parent.resolve("ninepoint-partial-1"));
        Files.write(left.resolve("in-use.lock"), new byte[1]);
        Files.writeString(left.resolve("ninepoint.db"), "half");
        return left;
    }

    @Test
    void restoresAFileOfWhichOnlySomeStretchesCompress() throws IOException {
        byte[] mixed = new byte[5 << 20];
        new Random(1).nextBytes(mixed);
        Arrays.fill(mixed, 1 << 20, 3 << 20, (byte) 7);
        Files.write(home.root().resolve("mixed"), mixed);
        Backup.write(home, file);
        Restore.into(fresh, file);
        assertThat(fresh.root().resolve("mixed")).hasBinaryContent(mixed);
        assertThat(Files.size(file)).isLessThan(4 << 20);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void overwritesNothing() throws IOException {
        Backup.write(home, file);
        assertThatThrownBy(() -> Backup.write(home, file)).hasMessageContaining("already exists");
        assertThatThrownBy(() -> Restore.into(home, file)).hasMessageContaining("not empty");
        try (Closeable ignored = fresh.occupy()) {
            assertThatThrownBy(() -> Restore.into(fresh, file))
                    .hasMessageContaining("another server is using this data directory");
        }
    }

    @Test
    void refusesToMakeABackupThatWouldNotServe() throws IOException {
        assertThatThrownBy(() -> Backup.write(fresh, file)).hasMessageContaining("no database");
        assertThatThrownBy(() -> Backup.write(home, home.root().resolve("b.zip")))
                .hasMessageContaining("inside its data directory");
        assertThatThrownBy(() -> Backup.write(home, folder.resolve("absent/b.zip")))
                .hasMessageContaining("no backup was created");
        Files.writeString(home.serverName(), "one\n");
        assertThatThrownBy(() -> Backup.write(home, file)).hasMessageContaining("pg_dump");
    }

    @Test
    void takesNothingFromADamagedBackupAndCanThenBeTriedAgain() throws IOException {
        Backup.write(home, file);
        byte[] whole = Files.readAllBytes(file);
        byte[] changed = whole.clone();
        changed[100] ^= 1;
        for (byte[] bytes : List.of(
                new byte[0],
                Arrays.copyOf(whole, whole.length - 30),
                changed,
                zipOf("notes.txt"),
                zipOf("ninepoint.db"),
                zipOf("ninepoint.db", "../../stray"))) {
            Path damaged = Files.write(folder.resolve("damaged.zip"), bytes);
            assertThatThrownBy(() -> Restore.into(fresh, damaged))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("not a complete Ninepoint backup");
            assertThat(List.of(fresh.database(), folder.resolve("stray"))).noneMatch(Files::exists);
        }
        assertThat(Restore.into(fresh, file)).isEmpty();
    }

    private static byte[] zipOf(String... names) throws IOException {
        java.io.ByteArrayOutputStream bytes = new java.io.ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write("some text".getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
