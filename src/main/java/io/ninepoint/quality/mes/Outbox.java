package io.ninepoint.quality.mes;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import io.ninepoint.time.Durations;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The runs that the MES has yet to accept. A message leaves only once it has been accepted, or a user discards it. */
@Singleton
public final class Outbox {
    /** How long a claim holds. If its server dies, the message is due again after this. */
    private static final Duration CLAIM = Duration.ofSeconds(30);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    private final Database database;
    private final Sql sql;

    /** @param attempts those made, or begun, so far */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Waiting(
            String run,
            String serial,
            Instant queuedAt,
            int attempts,
            Instant nextAttemptAt,
            @Nullable String lastError) {}

    public record Delivered(long count, @Nullable Instant lastAt) {}

    /** @param attempt counted from 1 */
    record Claim(String run, int attempt) {}

    Outbox(Database database, Sql sql) {
        this.database = database;
        this.sql = sql;
    }

    public long backlog() {
        return sql.list("select count(*) from outbox", List.of(), row -> row.getLong(1))
                .get(0);
    }

    /** Whether the factory has an MES, though this server may not have its address. */
    boolean isConnected() {
        return sql.list("select connected from outbox_total", List.of(), row -> row.getBoolean(1))
                .get(0);
    }

    /** Gives whether that changed anything. */
    boolean setConnected(boolean connected) {
        return sql.change("update outbox_total set connected = ? where connected <> ?", List.of(connected, connected))
                > 0;
    }

    public List<Waiting> oldest(int limit) {
        return waiting("order by o.queued_at limit ?", limit);
    }

    /** Part of a write. */
    Optional<Waiting> remove(String run) {
        Optional<Waiting> found = waiting("where o.run_id = ?", run).stream().findFirst();
        sql.change("delete from outbox where run_id = ?", List.of(run));
        return found;
    }

    private List<Waiting> waiting(String clause, Object value) {
        return sql.list(
                "select o.run_id, r.serial, o.queued_at, o.attempts, o.due_at, o.last_error from outbox o join run r on r.id = o.run_id "
                        + clause,
                List.of(value),
                row -> new Waiting(
                        row.getString(1),
                        row.getString(2),
                        Instant.ofEpochMilli(row.getLong(3)),
                        row.getInt(4),
                        Instant.ofEpochMilli(row.getLong(5)),
                        row.getString(6)));
    }

    public Delivered delivered() {
        return sql.list(
                        "select delivered, delivered_at from outbox_total",
                        List.of(),
                        row -> new Delivered(
                                row.getLong(1), row.getLong(1) == 0 ? null : Instant.ofEpochMilli(row.getLong(2))))
                .get(0);
    }

    /** Ends every wait, and gives the number of messages that were waiting. */
    int retryNow() {
        long now = System.currentTimeMillis();
        return sql.change("update outbox set due_at = ? where due_at > ?", List.of(now, now));
    }

    /** @param configured whether this server has the address. If it has not, the database says whether the factory has an MES */
    void add(String runId, boolean configured) {
        long now = System.currentTimeMillis();
        sql.change(
                "insert into outbox (run_id, queued_at, due_at, attempts) select ?, ?, ?, 0 from outbox_total where connected or ?",
                List.of(runId, now, now, configured));
    }

    /** One that is waiting already stays as it is. */
    void addReplayed(List<String> runs) {
        long now = System.currentTimeMillis();
        database.write(() -> runs.forEach(run -> sql.change(
                "insert into outbox (run_id, queued_at, due_at, attempts, replayed) select run_id, ?, ?, 0, true from run_body"
                        + " where run_id = ? and archive is null on conflict do nothing",
                List.of(now, now, run))));
    }

    /** Takes messages that are due. Writes take turns among the servers, so no other takes the same. */
    List<Claim> claim(int limit) {
        long now = System.currentTimeMillis();
        // A time further off than any wait was written by a clock that has since been put back.
        if (anyDue(">", now + 2 * LONGEST_WAIT.toMillis())) {
            retryNow();
        }
        if (!anyDue("<=", now)) {
            return List.of();
        }
        return database.write(() -> {
            // The next station may be waiting for a new result, so a replay never holds one up.
            List<Claim> claims = new ArrayList<>(due(false, now, limit));
            claims.addAll(due(true, now, limit - claims.size()));
            claims.forEach(claim -> sql.change(
                    "update outbox set attempts = ?, due_at = ? where run_id = ?",
                    List.of(claim.attempt(), now + CLAIM.toMillis(), claim.run())));
            return claims;
        });
    }

    private List<Claim> due(boolean replayed, long now, int limit) {
        return sql.list(
                "select run_id, attempts from outbox where replayed = ? and due_at <= ? order by due_at limit ?",
                List.of(replayed, now, limit),
                row -> new Claim(row.getString(1), row.getInt(2) + 1));
    }

    private boolean anyDue(String comparison, long time) {
        return !sql.list("select 1 from outbox where due_at " + comparison + " ? limit 1", List.of(time), row -> true)
                .isEmpty();
    }

    /** @param outcomes of each claim, why it was not accepted; empty if it was */
    void settle(Map<Claim, Optional<String>> outcomes) {
        long now = System.currentTimeMillis();
        database.write(() -> {
            int accepted = 0;
            for (Map.Entry<Claim, Optional<String>> outcome : outcomes.entrySet()) {
                Claim claim = outcome.getKey();
                if (outcome.getValue().isEmpty()) {
                    accepted += sql.change("delete from outbox where run_id = ?", List.of(claim.run()));
                } else {
                    sql.change(
                            "update outbox set due_at = ?, last_error = ? where run_id = ?",
                            List.of(
                                    now + waitAfter(claim.attempt()).toMillis(),
                                    outcome.getValue().get(),
                                    claim.run()));
                }
            }
            if (accepted > 0) {
                sql.change(
                        "update outbox_total set delivered = delivered + ?, delivered_at = ?", List.of(accepted, now));
            }
        });
    }

    /** One second, and then twice as long each time. */
    static Duration waitAfter(int attempts) {
        return Durations.min(Duration.ofSeconds(1L << Math.min(attempts - 1, 20)), LONGEST_WAIT);
    }
}
