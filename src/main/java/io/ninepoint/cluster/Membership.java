package io.ninepoint.cluster;

import io.ninepoint.input.Source;
import io.ninepoint.line.live.StopRequests;
import io.ninepoint.store.Backend;
import io.ninepoint.store.Home;
import io.ninepoint.store.Loop;
import io.ninepoint.time.Durations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** This server among the others: it beats, ends the epochs of those that have stopped, and begins anew after losing its own. */
@Singleton
public final class Membership {
    /** Seconds without a beat after which others may take this server's stations. */
    public static final String TAKEOVER = "ninepoint.takeover";

    public static final String DEFAULT_TAKEOVER = "45";

    private static final Logger LOG = Logger.getLogger(Membership.class);
    private static final Duration BEAT = Duration.ofMillis(500);

    private final Backend backend;
    private final Duration takeover;
    private final String name;
    private final StopRequests stops;
    private final CommonSettings settings;
    private final Set<String> sharedStops = new HashSet<>();
    private final Loop loop = new Loop();
    private @Nullable Connection connection;
    private HeartbeatMonitor heartbeats = new HeartbeatMonitor();
    private volatile @Nullable Epoch epoch;
    private volatile Set<String> silent = Set.of();
    private volatile boolean first;
    private volatile boolean alone = true;
    private volatile boolean leaving;

    Membership(
            Backend backend,
            Home home,
            StopRequests stops,
            CommonSettings settings,
            @ConfigProperty(name = TAKEOVER, defaultValue = DEFAULT_TAKEOVER) int takeoverSeconds) {
        this.backend = backend;
        this.stops = stops;
        this.settings = settings;
        takeover = Duration.ofSeconds(takeoverSeconds);
        name = backend instanceof Backend.Shared
                ? Source.read(home.serverName(), 200).text().strip()
                : "";
    }

    /** False on an embedded database, where nothing of this package is at work. */
    public boolean isShared() {
        return backend instanceof Backend.Shared;
    }

    public String name() {
        return name;
    }

    /** Absent while this server has lost the database. */
    public Optional<Epoch> epoch() {
        return Optional.ofNullable(epoch).filter(Epoch::held);
    }

    public boolean isMine(@Nullable String epochId) {
        Epoch own = epoch;
        return own != null && own.id().equals(epochId);
    }

    public boolean isSilent(String epochId) {
        return silent.contains(epochId);
    }

    /** True on one server, for work that only one should do. Two may overlap for a beat. */
    public boolean leads() {
        return !isShared() || (first && epoch().isPresent());
    }

    /** Whether no other server had an epoch or a station when this one last looked. */
    boolean isAlone() {
        return alone;
    }

    public void join() {
        beat();
        loop.start("server-beat", BEAT, this::beat);
    }

    /** Only once its instruments are let go: others take its stations without waiting. */
    public void resign() {
        leaving = true;
        loop.close();
        Epoch own = epoch;
        if (own != null) {
            own.revoke();
            try (Connection last = backend.connect()) {
                end(last, own);
            } catch (SQLException e) {
                LOG.warnf(
                        "The other servers were not told that this one has stopped, and will wait for it: %s",
                        e.getMessage());
            }
        }
    }

    private void beat() {
        try {
            Connection open = connected();
            shareStops(open);
            renew(open);
            watch(open);
        } catch (SQLException e) {
            LOG.debug("The heartbeat failed", e);
            disconnect();
        }
    }

    /** Before this server ends its last epoch, so that whoever takes its stations finds their stops. */
    private void shareStops(Connection open) throws SQLException {
        List<StopRequests.Request> pending = stops.all();
        sharedStops.retainAll(pending.stream().map(StopRequests.Request::run).collect(Collectors.toSet()));
        for (StopRequests.Request stop : pending) {
            if (!sharedStops.contains(stop.run())) {
                Statements.runOn(
                        open,
                        "insert into run_stop select id, ?, ? from run where id = ? and ended_at is null on conflict do nothing",
                        stop.by().replace('\0', ' '),
                        stop.at().toEpochMilli(),
                        stop.run());
                sharedStops.add(stop.run());
            }
        }
    }

    private void renew(Connection open) throws SQLException {
        Epoch own = epoch;
        if (own != null && own.held()) {
            long sentAt = System.nanoTime();
            if (Statements.runOn(open, "update server_epoch set beat = beat + 1 where id = ? returning id", own.id())) {
                own.renewed(sentAt);
            } else {
                own.revoke();
            }
        } else if (!leaving && (own == null || own.isSpent())) {
            if (own != null) {
                end(open, own);
            }
            Epoch next = new Epoch(takeover, System::nanoTime);
            Statements.runOn(
                    open,
                    "insert into server_epoch values (?, ?, ?, 0, ?)",
                    next.id(),
                    name,
                    takeover.toMillis(),
                    settings.json());
            epoch = next;
            LOG.infof("This server has joined %s as %s", backend, name);
        }
    }

    private void watch(Connection open) throws SQLException {
        List<HeartbeatMonitor.Beat> beats = Statements.list(
                open,
                "select id, beat, takeover_ms from server_epoch order by id",
                row -> new HeartbeatMonitor.Beat(row.getString(1), row.getLong(2), Duration.ofMillis(row.getLong(3))));
        long now = System.nanoTime();
        heartbeats.note(beats, now);
        silent = heartbeats.silent(now).stream()
                .map(HeartbeatMonitor.Beat::epoch)
                .collect(Collectors.toSet());
        first = beats.stream()
                .map(HeartbeatMonitor.Beat::epoch)
                .filter(id -> !isSilent(id))
                .limit(1)
                .anyMatch(this::isMine);
        alone = !Statements.runOn(
                open,
                "select 1 from server_epoch where server <> ? union all select 1 from station_claim where server <> ? limit 1",
                name,
                name);
        for (HeartbeatMonitor.Beat dead : heartbeats.dead(now)) {
            Statements.list(
                            open,
                            "delete from server_epoch where id = ? and beat = ? returning server",
                            row -> row.getString(1),
                            dead.epoch(),
                            dead.count())
                    .forEach(server -> LOG.warnf(
                            "The server %s has sent no heartbeat for %s. Its stations may be taken over.",
                            server, Durations.format(dead.takeover())));
        }
    }

    private static void end(Connection open, Epoch own) throws SQLException {
        Statements.runOn(open, "delete from server_epoch where id = ?", own.id());
    }

    private Connection connected() throws SQLException {
        Connection open = connection;
        if (open == null) {
            open = backend.connect();
            connection = open;
            // While the database was away, nobody could beat. So every wait begins again, and a beat lost in a crash
            // does no harm.
            heartbeats = new HeartbeatMonitor();
            open.setNetworkTimeout(Runnable::run, (int) Epoch.hold(takeover).toMillis());
            Statements.runOn(
                    open,
                    "select set_config('synchronous_commit', 'off', false), set_config('lock_timeout', '1s', false)");
        }
        return open;
    }

    private void disconnect() {
        try (Connection lost = connection) {
            connection = null;
        } catch (SQLException e) {
            LOG.debug("A lost connection did not close", e);
        }
    }
}
