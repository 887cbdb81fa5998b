package io.ninepoint.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Moves the records, samples and attachments of old runs into files, if the plant asks for it. A file is durable and has
 * been read back before anything leaves the database. What searches, statistics and units need stays there.
 */
@Singleton
public final class Archiver {
    private static final Logger LOG = Logger.getLogger(Archiver.class);
    private static final String NOTE = "archived";
    private static final int MOST_RUNS_A_FILE = 2000;
    private static final long FULL_FILE_BYTES = 256L << 20;
    private static final int RUNS_A_WRITE = 10;
    /** Campaigns and golden samples are compared with their past, so their runs stay. */
    private static final String CANDIDATES = """
            select id, started_at, ended_at, archive is not null,
              exists (select 1 from sample where run_id = id) or exists (select 1 from outbox where run_id = id)
            from run join run_body on run_id = id
            where started_at >= ? and (started_at > ? or id > ?) and started_at < ? and campaign is null and not reference
            order by started_at, id limit 500
            """;

    private final Database database;
    private final Sql sql;
    private final Samples samples;
    private final ArchiveFolder folder;
    private final Optional<String> after;
    private final Loop loop = new Loop();
    /** Every run that started before this is archived. */
    private long doneUntil;

    private volatile boolean failing;

    private record Candidate(String id, long startedAt, boolean archived, boolean due) {}

    private record Written(String id, String summary, List<String> attachments) {}

    Archiver(
            Database database,
            Sql sql,
            Samples samples,
            ArchiveFolder folder,
            @ConfigProperty(name = "ninepoint.archive.after") Optional<String> after) {
        this.database = database;
        this.sql = sql;
        this.samples = samples;
        this.folder = folder;
        this.after = after;
    }

    void start(@Observes StartupEvent event) {
        after.ifPresent(text -> {
            Duration age = Durations.parse(text)
                    .filter(parsed -> parsed.toSeconds() > 0)
                    .orElseThrow(() -> new BadInput(
                            "NINEPOINT_ARCHIVE_AFTER is " + Words.quote(text) + ", which is not a valid age",
                            "Write it as 400d, or unset it to disable archiving"));
            Path path = folder.path()
                    .orElseThrow(() -> new BadInput(
                            "NINEPOINT_ARCHIVE_AFTER is set, but there is no folder for the files",
                            "Set NINEPOINT_ARCHIVE_FOLDER"));
            loop.start("archiver", Durations.min(age, Duration.ofHours(6)), () -> round(age, path));
        });
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    /** Whether this is only what the database keeps of an archived run. */
    public static boolean isSummary(Run run) {
        return run.notes().stream().anyMatch(note -> note.code().equals(NOTE));
    }

    /** Whether the last attempt to write a file failed. */
    public boolean isFailing() {
        return failing;
    }

    private void round(Duration age, Path path) {
        try {
            archiveEndedBefore(System.currentTimeMillis() - age.toMillis(), path);
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                LOG.errorf(
                        "Old runs stay in the database, because no archive file could be written (%s)."
                                + " Check that %s exists, has free space, and is writable",
                        e, path);
            }
            failing = true;
        }
    }

    private void archiveEndedBefore(long limit, Path path) throws IOException {
        long firstLeft = limit;
        List<Candidate> due = new ArrayList<>();
        for (List<Candidate> found = candidates(doneUntil, "", limit); !found.isEmpty(); ) {
            for (Candidate run : found) {
                if (!run.archived() && run.due()) {
                    due.add(run);
                } else if (!run.archived()) {
                    firstLeft = Math.min(firstLeft, run.startedAt());
                }
                if (due.size() == MOST_RUNS_A_FILE) {
                    archiveSome(due, path);
                }
            }
            Candidate last = found.get(found.size() - 1);
            found = candidates(last.startedAt(), last.id(), limit);
        }
        while (!due.isEmpty()) {
            archiveSome(due, path);
        }
        doneUntil = firstLeft;
    }

    private List<Candidate> candidates(long startedAt, String id, long limit) {
        return sql.list(CANDIDATES, List.of(startedAt, startedAt, id, limit), row -> {
            Double ended = Sql.number(row, 3);
            return new Candidate(
                    row.getString(1),
                    row.getLong(2),
                    row.getBoolean(4),
                    ended != null && ended < limit && !row.getBoolean(5));
        });
    }

    /** Takes from the start of the list as many runs as fill one file. */
    private void archiveSome(List<Candidate> due, Path path) throws IOException {
        String name =
                "runs-" + LocalDate.ofInstant(Instant.ofEpochMilli(due.get(0).startedAt()), ZoneOffset.UTC) + "-"
                        + UUID.randomUUID().toString().substring(0, 8) + ".zip";
        List<Written> written = new ArrayList<>();
        try (StagingFolder staging = StagingFolder.in(path)) {
            Path file = staging.path().resolve(name);
            try (ArchiveFile.Writer writer = new ArchiveFile.Writer(file)) {
                while (!due.isEmpty() && Files.size(file) < FULL_FILE_BYTES) {
                    write(due.remove(0).id(), name, writer).ifPresent(written::add);
                }
            }
            if (written.isEmpty()) {
                return;
            }
            try (ArchiveFile check = new ArchiveFile(file)) {
                check.verify();
            }
            StagingFolder.publish(file, path.resolve(name));
        }
        for (int i = 0; i < written.size(); i += RUNS_A_WRITE) {
            List<Written> some = written.subList(i, Math.min(written.size(), i + RUNS_A_WRITE));
            database.write(() -> some.forEach(run -> keepOnlySummary(run, name)));
        }
        LOG.infof("Archived %d runs in %s", written.size(), path.resolve(name));
    }

    /** The record is read last, and is absent if another server has archived the run meanwhile. */
    private Optional<Written> write(String id, String name, ArchiveFile.Writer writer) throws IOException {
        List<StoredBlock> blocks = samples.blocks(id, 0, Integer.MAX_VALUE);
        List<Source> attachments = sql.list(
                "select name, content from attachment where run_id = ? order by name",
                List.of(id),
                row -> new Source(row.getString(1), row.getString(2)));
        List<String> record = sql.list(
                "select record from run_body where run_id = ? and archive is null",
                List.of(id),
                row -> row.getString(1));
        if (record.isEmpty()) {
            return Optional.empty();
        }
        writer.add(id, record.get(0), blocks, attachments);
        return Optional.of(new Written(
                id,
                summary(record.get(0), name),
                attachments.stream().map(Source::name).toList()));
    }

    private void keepOnlySummary(Written run, String name) {
        int changed = sql.change(
                "update run_body set record = ?, archive = ? where run_id = ? and archive is null",
                List.of(run.summary(), name, run.id()));
        if (changed == 1) {
            sql.change("delete from sample_block where run_id = ?", List.of(run.id()));
            run.attachments()
                    .forEach(file -> sql.change(
                            "delete from attachment where run_id = ? and name = ?", List.of(run.id(), file)));
        }
    }

    /** The record without its bulk. Failed checks stay, as a unit's open failures name them. */
    private static String summary(String record, String name) {
        ObjectNode run = StoredJson.read(record, ObjectNode.class);
        JsonNode checks = run.path("checks");
        ArrayNode failed = run.putArray("checks");
        checks.forEach(check -> {
            if (check.path("status").asText().equals("FAIL")) {
                failed.add(check);
            }
        });
        run.putArray("readings");
        run.putObject("instruments");
        run.withArrayProperty("notes").addPOJO(new Run.Note(NOTE, Text.of("note_archived", name)));
        return StoredJson.write(run);
    }
}
