package io.ninepoint.quality.mes;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import io.ninepoint.input.BadInput;
import io.ninepoint.mes.Authorization;
import io.ninepoint.mes.Webhook;
import io.ninepoint.store.ArchiveFolder;
import io.ninepoint.store.RunEnding;
import io.ninepoint.store.ScheduledJob;
import io.ninepoint.store.Sql;
import io.ninepoint.store.StoredJson;
import io.ninepoint.store.Unavailable;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Tells the factory's MES of every run that ends. The line only adds a row to the outbox, and never waits for the sending. */
@Singleton
public final class Mes {
    private static final Logger LOG = Logger.getLogger(Mes.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int AT_ONCE = 8;
    private static final int LISTED = 20;

    private final Outbox outbox;
    private final Sql sql;
    private final ArchiveFolder archive;
    private final boolean configured;
    private final @Nullable Webhook webhook;
    private final @Nullable String problem;
    private boolean failing;
    private volatile boolean stopping;

    /**
     * @param configured whether this server has an address
     * @param queuing whether results are queued: a server has, or had, an address
     * @param address its scheme, host and port
     * @param problem why nothing can be sent with these settings
     * @param items the messages that have waited longest
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Status(
            boolean configured,
            boolean queuing,
            @Nullable String address,
            @Nullable String problem,
            long backlog,
            Outbox.Delivered delivered,
            List<Outbox.Waiting> items) {
        public Optional<String> lastError() {
            return items.stream()
                    .map(Outbox.Waiting::lastError)
                    .filter(Objects::nonNull)
                    .findFirst();
        }
    }

    /** Made of the run's stored record, which never changes, so every attempt sends the same bytes. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Message(
            String type,
            Instant timestamp,
            @Nullable Boolean afterRestore,
            @JsonRawValue String data) {}

    private record Outgoing(
            String id, Message message, @Nullable String archiveFile) {}

    /** Bad settings do not stop the server: results queue until they are fixed. */
    Mes(
            Outbox outbox,
            Sql sql,
            ArchiveFolder archive,
            @ConfigProperty(name = "ninepoint.mes.url") Optional<String> url,
            @ConfigProperty(name = "ninepoint.mes.secret") Optional<String> secret,
            Config config) {
        this.outbox = outbox;
        this.sql = sql;
        this.archive = archive;
        configured = url.isPresent();
        Webhook made = null;
        String refusal = null;
        try {
            made = url.map(address -> new Webhook(address, secret.orElse(""), Authorization.given(config), PATIENCE))
                    .orElse(null);
        } catch (BadInput bad) {
            refusal = bad.getMessage();
            LOG.error("Results are kept, but not sent to the MES: " + refusal);
        }
        webhook = made;
        problem = refusal;
    }

    public Status status() {
        return new Status(
                configured,
                configured || outbox.isConnected(),
                webhook == null ? null : webhook.origin(),
                problem,
                outbox.backlog(),
                outbox.delivered(),
                outbox.oldest(LISTED));
    }

    boolean isConfigured() {
        return configured;
    }

    /** Before any run is taken up. */
    void start(@Observes @Priority(3) StartupEvent start) {
        if (configured) {
            outbox.setConnected(true);
        } else if (outbox.isConnected()) {
            LOG.warn(
                    "This factory has an MES, but this server has no NINEPOINT_MES_URL. Its results are queued, and only a server with the address sends them.");
        }
    }

    void queue(@Observes RunEnding ending) {
        outbox.add(ending.run().header().id(), configured);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    /** Goes on while the MES accepts anything, so one that is down is tried with one batch a second at most. */
    @ScheduledJob
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void send() {
        if (configured && !outbox.isConnected()) {
            outbox.setConnected(true);
        }
        boolean more = true;
        while (more && !stopping && webhook != null) {
            more = sendBatch(webhook);
        }
    }

    private boolean sendBatch(Webhook to) {
        List<Outbox.Claim> claims = outbox.claim(AT_ONCE);
        if (claims.isEmpty()) {
            return false;
        }
        Map<Outbox.Claim, CompletableFuture<Optional<String>>> posted = new LinkedHashMap<>();
        for (Outbox.Claim claim : claims) {
            posted.put(claim, post(to, claim.run()));
        }
        Map<Outbox.Claim, Optional<String>> outcomes = new LinkedHashMap<>();
        posted.forEach((claim, outcome) -> outcomes.put(claim, outcome.join()));
        if (stopping) {
            return false;
        }
        outbox.settle(outcomes);
        boolean accepted = outcomes.values().stream().anyMatch(Optional::isEmpty);
        if (!accepted && !failing) {
            LOG.warn("The MES takes no results, which are kept for it: "
                    + outcomes.values().iterator().next().orElseThrow());
        } else if (accepted && failing) {
            LOG.info("The MES takes results again");
        }
        failing = !accepted;
        return accepted;
    }

    /** A run may be archived just as it is replayed. Its summary is never sent in place of its record. */
    private CompletableFuture<Optional<String>> post(Webhook to, String runId) {
        Outgoing outgoing = outgoing(runId);
        Message message = outgoing.message();
        if (outgoing.archiveFile() != null) {
            try {
                message = new Message(
                        message.type(),
                        message.timestamp(),
                        message.afterRestore(),
                        archive.record(outgoing.archiveFile(), runId));
            } catch (Unavailable unreadable) {
                return CompletableFuture.completedFuture(
                        Optional.of(unreadable.wording().english()));
            }
        }
        return to.post(outgoing.id(), StoredJson.write(message));
    }

    /** Simulated and reference runs have types of their own, so that an MES which knows only one cannot ship a panel on them. */
    private Outgoing outgoing(String runId) {
        return sql.list(
                        "select r.simulated, r.reference, r.ended_at, b.record, x.suffix, b.archive from run r join run_body b on b.run_id = r.id"
                                + " left join restored_run x on x.run_id = r.id where r.id = ?",
                        List.of(runId),
                        row -> {
                            String type = row.getBoolean(1)
                                    ? "simulated_run.ended"
                                    : row.getBoolean(2) ? "reference_run.ended" : "run.ended";
                            String suffix = row.getString(5);
                            return new Outgoing(
                                    suffix == null ? runId : runId + "_" + suffix,
                                    new Message(
                                            type,
                                            Instant.ofEpochMilli(row.getLong(3)),
                                            suffix == null ? null : Boolean.TRUE,
                                            row.getString(4)),
                                    row.getString(6));
                        })
                .get(0);
    }
}
