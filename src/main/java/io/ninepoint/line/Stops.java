package io.ninepoint.line;

import io.ninepoint.engine.Run;
import io.ninepoint.line.live.Changes;
import io.ninepoint.line.live.Executions;
import io.ninepoint.line.live.LiveRun;
import io.ninepoint.line.live.StopRequests;
import io.ninepoint.line.live.Workers;
import io.ninepoint.line.recovery.Recovery;
import io.ninepoint.line.stations.Stations;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Archiver;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Runs;
import io.ninepoint.store.ScheduledJob;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Stops runs. A stop is kept before the database is asked anything, and is repeated until the run's end is stored. */
@Singleton
final class Stops {
    private static final Logger LOG = Logger.getLogger(Stops.class);
    private static final Duration STOPPING = Duration.ofSeconds(10);
    private static final Duration LOOK = Duration.ofMillis(50);
    private static final Pattern ID = Pattern.compile("[\\w-]{1,36}");
    /** Without a database any id may be a run's. This bounds the stops kept for those that are not known here. */
    private static final int MOST_KEPT = 10_000;

    private final Database database;
    private final Runs runs;
    private final StopRequests requests;
    private final Executions executions;
    private final Recovery recovery;
    private final Stations stations;
    private final OtherServers others;
    private final Changes changes;

    Stops(
            Database database,
            Runs runs,
            StopRequests requests,
            Executions executions,
            Recovery recovery,
            Stations stations,
            OtherServers others,
            Changes changes) {
        this.database = database;
        this.runs = runs;
        this.requests = requests;
        this.executions = executions;
        this.recovery = recovery;
        this.stations = stations;
        this.others = others;
        this.changes = changes;
    }

    Run stop(String id, String by) {
        if (!ID.matcher(id).matches()) {
            throw new NotFound("run", id);
        }
        Optional<Run> suspended = executions.suspended(id);
        if (executions.find(id).isEmpty()
                && suspended.isEmpty()
                && requests.all().size() >= MOST_KEPT) {
            database.requireWorking();
        }
        StopRequests.Request request = new StopRequests.Request(id, by, Instant.now());
        requests.note(request);
        Optional<LiveRun> live = executions.find(id);
        live.ifPresent(run -> run.tell(execution -> execution.stop(by)));
        requests.keep(requests.find(id).orElse(request));
        if (live.isPresent()) {
            return awaitSafe(live.get());
        }
        suspended.ifPresent(run -> changes.station(run.header().station()));
        // This server switched the panel off when it lost the database, and no other can have switched it on.
        if (suspended.isPresent() && database.trouble().isPresent() && others.alone()) {
            return suspended.get();
        }
        Run stored = confirm(request);
        return Archiver.isSummary(stored) ? runs.find(id).orElseThrow() : stored;
    }

    private Run confirm(StopRequests.Request request) {
        try {
            return stopStored(request);
        } catch (Busy busy) {
            throw new Busy(notConfirmed(busy));
        } catch (Unavailable failing) {
            throw new Unavailable(notConfirmed(failing));
        }
    }

    /** The station's runs that this server had to let go of, and that will resume unless they are stopped. */
    List<Run> resumable(String station) {
        return executions.suspendedAt(station).stream()
                .filter(run -> requests.find(run.header().id()).isEmpty())
                .toList();
    }

    @ScheduledJob
    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void repeat() {
        for (StopRequests.Request request : requests.all()) {
            if (executions.find(request.run()).isEmpty() && !executions.closed()) {
                try {
                    stopStored(request);
                } catch (Busy | NotFound later) {
                    LOG.debug(later.getMessage());
                }
            }
        }
    }

    /** It reads no archive file: one that is missing would keep this stop pending, and those after it too. */
    private Run stopStored(StopRequests.Request request) {
        String id = request.run();
        Run run = runs.outcome(id).orElse(null);
        if (run == null) {
            requests.forget(id);
            throw new NotFound("run", id);
        }
        Run after = run.state().ended() ? run : stopUnended(run.header().station(), request);
        if (after.state().ended() && executions.find(id).isEmpty()) {
            requests.forget(id);
        }
        return after;
    }

    private Run stopUnended(String station, StopRequests.Request request) {
        String id = request.run();
        Optional<OtherServers.Peer> peer =
                stations.find(station).isPresent() ? Optional.empty() : others.driving(station);
        if (peer.isPresent()) {
            return peer.get().stop(id, request.by());
        }
        Optional<Run> setAside = recovery.stop(id, request.by());
        setAside.ifPresent(run -> stations.find(station).ifPresent(at -> at.show(run)));
        // One that has just been taken up has found its stop.
        return setAside.or(() -> executions.find(id).map(this::awaitSafe))
                .or(() -> runs.find(id).filter(run -> run.state().ended()))
                .orElseThrow(() -> new Busy(Text.of("server_run_resuming"), Text.of("remedy_stop_again")));
    }

    /** Until its end is stored, or only until its slot is safe if the end cannot be stored. */
    private Run awaitSafe(LiveRun live) {
        long began = System.nanoTime();
        boolean done = false;
        while (!done && System.nanoTime() - began < STOPPING.toNanos()) {
            done = Workers.await(Stream.of(live.over()), LOOK)
                    || (live.execution().isStoringEnd() && database.trouble().isPresent());
        }
        return live.run();
    }

    private static Text notConfirmed(Worded cause) {
        return Text.causeAndRemedy(
                Text.of("server_stop_not_confirmed", cause.wording().withoutFullStop()),
                Text.of("remedy_switch_off_supply"));
    }
}
