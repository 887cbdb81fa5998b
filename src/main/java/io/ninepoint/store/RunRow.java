package io.ninepoint.store;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunState;
import io.ninepoint.scoring.Verdict;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** What runs are searched and counted by. Times are epoch milliseconds. Only {@link Runs} changes it. */
@Entity
@Table(name = "run")
public class RunRow extends PanacheEntityBase {
    @Id
    public String id;

    public String serial;
    public String station;
    public String slot;
    public String panel;
    public String recipe;
    public int attempt;
    public @Nullable String lot;
    public @Nullable String campaign;
    public boolean simulated;
    public boolean reference;

    @Enumerated(EnumType.STRING)
    public RunState state;

    @Enumerated(EnumType.STRING)
    public Verdict verdict;

    public long startedAt;
    public @Nullable Long endedAt;
    public @Nullable String idempotencyKey;
    public @Nullable String requestFingerprint;

    static RunRow of(Run run, @Nullable Idempotency request) {
        RunHeader header = run.header();
        RunRow row = new RunRow();
        row.id = header.id();
        row.serial = header.serial();
        row.station = header.station();
        row.slot = header.slot();
        row.panel = header.panel();
        row.recipe = header.recipe();
        row.attempt = header.attempt();
        row.lot = header.lot();
        row.campaign = header.campaign();
        row.simulated = header.simulated();
        row.reference = header.reference();
        row.state = run.state();
        row.verdict = run.verdict();
        row.startedAt = header.startedAt().toEpochMilli();
        row.idempotencyKey = request == null ? null : request.key();
        row.requestFingerprint = request == null ? null : request.fingerprint();
        return row;
    }
}
