package io.ninepoint.line.live;

import io.ninepoint.store.Home;
import io.ninepoint.store.StoredJson;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** The stops of runs whose end is not yet stored. They are kept in the data directory, so that they need no database and outlive a restart. */
@Singleton
public final class StopRequests {
    private static final Logger LOG = Logger.getLogger(StopRequests.class);

    /** Empty lines that a stop overwrites, as it must also be kept on a full disk. They hold 2,000 stops. */
    private static final int RESERVED_BYTES = 256 << 10;

    private final Path file;
    private final Map<String, Request> pending = new ConcurrentHashMap<>();
    /** Where the empty lines begin. */
    private int used;

    public record Request(String run, String by, Instant at) {
        public Request {
            Objects.requireNonNull(run);
            Objects.requireNonNull(by);
            Objects.requireNonNull(at);
        }
    }

    StopRequests(Home home) {
        file = home.root().resolve("stops.jsonl");
        byte[] stored;
        try {
            stored = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        new String(stored, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(this::load);
        int end = stored.length;
        while (end > 0 && stored[end - 1] == '\n') {
            end--;
        }
        used = end;
        try {
            write(stored.length, "\n".repeat(Math.max(0, RESERVED_BYTES - stored.length)));
        } catch (IOException e) {
            LOG.warnf("No space is reserved in %s, so a stop request could be lost if the disk is full (%s)", file, e);
        }
    }

    /** Durably, and gives the position after the text. */
    private int write(int position, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rwd")) {
            out.seek(position);
            out.write(bytes);
        }
        return position + bytes.length;
    }

    private void load(String line) {
        try {
            note(StoredJson.read(line, Request.class));
        } catch (RuntimeException cutShort) {
            LOG.warnf("%s has a line that was not written completely: %s", file, line);
        }
    }

    /** In memory only. Gives false if the run has a stop already, which stands. */
    public boolean note(Request request) {
        return pending.putIfAbsent(request.run(), request) == null;
    }

    /** Makes a noted stop durable. */
    public synchronized void keep(Request request) {
        try {
            if (pending.containsKey(request.run())) {
                // The line begins anew, in case a power cut left the last one unfinished.
                used = write(used, "\n" + StoredJson.write(request) + "\n");
            }
        } catch (IOException e) {
            LOG.errorf(
                    "The stop of run %s is not in %s, so it could be lost at a restart (%s)", request.run(), file, e);
        }
    }

    /** The run has ended, or there is none. */
    public void forget(String run) {
        if (pending.remove(run) != null) {
            emptyIfDone();
        }
    }

    private synchronized void emptyIfDone() {
        try {
            if (pending.isEmpty()) {
                write(0, "\n".repeat(used));
                used = 0;
            }
        } catch (IOException e) {
            LOG.debug("Completed stop requests could not be removed from the file", e);
        }
    }

    public Optional<Request> find(String run) {
        return Optional.ofNullable(pending.get(run));
    }

    public List<Request> all() {
        return List.copyOf(pending.values());
    }
}
