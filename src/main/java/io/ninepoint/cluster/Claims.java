package io.ninepoint.cluster;

import static java.util.Objects.requireNonNull;

import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which epoch drives each station. A claim is made in a write, so every write comes wholly before it or wholly after. */
@Singleton
public final class Claims {
    public static final String CHANGED = "claims";

    private static final String SELECT = "select station, epoch, server, machine, file, revision from station_claim";
    private static final Sql.Reader<Claim> CLAIM = row -> new Claim(
            row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getString(5), row.getLong(6));

    private final Database database;
    private final Statements statements;
    private final Notices notices;

    /**
     * @param epoch absent while nobody drives it; the server, its machine and its file's text are then the last driver's
     * @param revision rises whenever the claim or its status changes
     */
    public record Claim(
            String station, @Nullable String epoch, String server, String machine, String file, long revision) {}

    Claims(Database database, Statements statements, Notices notices) {
        this.database = database;
        this.statements = statements;
        this.notices = notices;
    }

    public List<Claim> all() {
        return statements.list(SELECT, CLAIM);
    }

    public Optional<Claim> find(String station) {
        return statements.list(SELECT + " where station = ?", CLAIM, station).stream()
                .findFirst();
    }

    /** Succeeds only if nobody else has the station, and its claim is still at the revision that was looked at. */
    public boolean take(Claim claim) {
        return database.write(() -> statements.run(
                """
                insert into station_claim as old values (?, ?, ?, ?, ?, 1, null)
                on conflict (station) do update
                set epoch = excluded.epoch, server = excluded.server, machine = excluded.machine, file = excluded.file, revision = old.revision + 1
                where old.epoch = excluded.epoch or (old.epoch is null and old.revision = ?)
                returning station
                """,
                claim.station(),
                requireNonNull(claim.epoch()),
                claim.server(),
                claim.machine(),
                claim.file(),
                claim.revision()));
    }

    public boolean isHeld(String station, Epoch by) {
        return statements.run("select 1 from station_claim where station = ? and epoch = ?", station, by.id());
    }

    /** Takes the station out of the plant. */
    public void drop(String station, Epoch by) {
        statements.run("delete from station_claim where station = ? and epoch = ?", station, by.id());
        notices.send(CHANGED);
    }

    public void publish(String station, Epoch by, String status) {
        statements.run(
                "update station_claim set status = ?, revision = revision + 1 where station = ? and epoch = ?",
                status,
                station,
                by.id());
        notices.send(CHANGED);
    }

    public Optional<String> status(String station) {
        return statements
                .list(
                        "select status from station_claim where station = ? and status is not null",
                        row -> row.getString(1),
                        station)
                .stream()
                .findFirst();
    }
}
