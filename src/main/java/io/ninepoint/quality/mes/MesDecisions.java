package io.ninepoint.quality.mes;

import io.ninepoint.access.Audit;
import io.ninepoint.access.UserText;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Times;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Sql;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** What users do to the backlog. Each is audited. */
@Singleton
public final class MesDecisions {
    private static final int MOST_REPLAYED = 100_000;
    private static final int RUNS_A_WRITE = 500;
    private static final int LONGEST_REASON = 200;

    private final Database database;
    private final Sql sql;
    private final Outbox outbox;
    private final Mes mes;
    private final Audit audit;

    /**
     * @param queued the period's runs that are now in the backlog
     * @param archived those that were left out, as their records are in archive files
     */
    public record Replay(int queued, int archived) {}

    private record Ended(String run, boolean archived) {}

    MesDecisions(Database database, Sql sql, Outbox outbox, Mes mes, Audit audit) {
        this.database = database;
        this.sql = sql;
        this.outbox = outbox;
        this.mes = mes;
        this.audit = audit;
    }

    /** Ends the back-off of every waiting message. */
    public void retryNow(String by) {
        database.write(() -> audit.record(by, "mes.retry", "outbox", outbox.retryNow() + " messages"));
    }

    /** Sends again, with the same ids and bodies, the runs that ended in a period. A date as its end is included whole. */
    public Replay replay(String by, String from, String to) {
        Instant first = Times.instant(from.strip(), 0);
        Instant end = Times.instant(to.strip(), 1);
        if (!first.isBefore(end)) {
            throw new BadInput(Text.of("period_reversed", from.strip(), to.strip()), Text.of("remedy_swap_dates"));
        }
        if (!outbox.isConnected()) {
            throw new Busy(Text.of("mes_not_set_up"), Text.of("remedy_set_mes_url"));
        }
        List<Ended> ended = sql.list(
                "select r.id, b.archive from run r join run_body b on b.run_id = r.id"
                        + " where r.ended_at >= ? and r.ended_at < ? order by r.ended_at, r.id limit ?",
                List.of(first.toEpochMilli(), end.toEpochMilli(), MOST_REPLAYED + 1),
                row -> new Ended(row.getString(1), row.getString(2) != null));
        if (ended.size() > MOST_REPLAYED) {
            throw new BadInput(
                    "more than " + MOST_REPLAYED + " runs ended in this period", "Replay it in shorter parts");
        }
        List<String> runs =
                ended.stream().filter(each -> !each.archived()).map(Ended::run).toList();
        audit.record(by, "mes.replay", "outbox", runs.size() + " runs that ended from " + first + " until " + end);
        // Short writes, so that the line's own come between them.
        for (int done = 0; done < runs.size(); done += RUNS_A_WRITE) {
            outbox.addReplayed(runs.subList(done, Math.min(runs.size(), done + RUNS_A_WRITE)));
        }
        return new Replay(runs.size(), ended.size() - runs.size());
    }

    /** Takes a message out of the backlog unsent. The run stays, and a replay sends it again. */
    public void discard(String by, String run, String typedReason) {
        String reason = UserText.required("the reason", typedReason, LONGEST_REASON);
        database.write(() -> {
            Outbox.Waiting waiting = outbox.remove(run).orElseThrow(() -> new NotFound("waiting message", run));
            audit.record(
                    by,
                    "mes.discard",
                    waiting.serial(),
                    reason + " (run " + run + ", attempts: " + waiting.attempts()
                            + (waiting.lastError() == null ? "" : ", last error: " + waiting.lastError()) + ")");
        });
    }

    /** For a factory that no longer has an MES. Results are no longer queued, and the backlog stays. */
    public void disconnect(String by) {
        if (mes.isConfigured()) {
            throw new Busy(Text.of("mes_still_set_up"), Text.of("remedy_remove_mes_url"));
        }
        database.write(() -> {
            if (outbox.setConnected(false)) {
                audit.record(by, "mes.disconnect", "outbox", outbox.backlog() + " messages stay in the backlog");
            }
        });
    }
}
