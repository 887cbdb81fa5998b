package io.ninepoint.line.stations;

import static java.util.Objects.requireNonNull;

import io.ninepoint.catalog.Released;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.line.live.Changes;
import io.ninepoint.line.live.Executions;
import io.ninepoint.line.live.Fencing;
import io.ninepoint.line.live.LinkMonitor;
import io.ninepoint.line.live.LiveStation;
import io.ninepoint.line.live.Ownership;
import io.ninepoint.line.live.Permit;
import io.ninepoint.line.live.StationView;
import io.ninepoint.line.live.Workers;
import io.ninepoint.line.recovery.Recovery;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Busy;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.store.Runs;
import io.ninepoint.store.ScheduledJob;
import io.ninepoint.store.StationStates;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Text;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Keeps the open stations in step with the home's station files, and supervises each on a worker of its own. */
@Singleton
public final class Stations {
    private static final Logger LOG = Logger.getLogger(Stations.class);
    private static final Duration SUSPENDING = Duration.ofSeconds(20);
    private static final Duration CLOSING = Duration.ofSeconds(5);

    private final StationFiles files;
    private final StationFileAudit audit;
    private final Runs runs;
    private final StationStates states;
    private final Executions executions;
    private final Recovery recovery;
    private final Workers workers;
    private final Changes changes;
    private final LinkMonitor monitor;

    private final Ownership ownership;
    private final Fencing fencing;
    private final Released released;
    private final Map<String, LiveStation> open = new ConcurrentSkipListMap<>();
    private final Map<LiveStation, CompletableFuture<Void>> supervision = new ConcurrentHashMap<>();
    private volatile Map<String, StationView> disabled = Map.of();
    private volatile boolean started;

    Stations(
            StationFiles files,
            StationFileAudit audit,
            Runs runs,
            StationStates states,
            Executions executions,
            Recovery recovery,
            Workers workers,
            Changes changes,
            LinkMonitor monitor,
            Ownership ownership,
            Fencing fencing,
            Released released) {
        this.released = released;

        this.ownership = ownership;
        this.fencing = fencing;
        this.files = files;
        this.audit = audit;
        this.runs = runs;
        this.states = states;
        this.executions = executions;
        this.recovery = recovery;
        this.workers = workers;
        this.changes = changes;
        this.monitor = monitor;
    }

    void start(@Observes StartupEvent event) {
        if (ownership.isShared()) {
            ownership.join();
            fencing.start();
        } else {
            recovery.findUnended(station -> true);
        }
        started = true;
        tend();
    }

    @ScheduledJob
    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void tend() {
        if (!started || executions.closed()) {
            return;
        }
        audit.recordChanges();
        if (ownership.isShared()) {
            takeShare();
        } else {
            openNewFiles();
            recovery.setAsideAllBut(open.keySet(), id -> Text.of("recovery_station_missing", id));
        }
        Set<String> withStranded = Set.copyOf(executions.stranded().values());
        supervision.values().removeIf(CompletableFuture::isDone);
        open.forEach((id, live) -> {
            if (withStranded.contains(id)) {
                recovery.resumeAt(live);
            }
            if (live.permit().held()) {
                supervision.computeIfAbsent(live, idle -> workers.start(() -> supervise(live)));
            }
        });
    }

    /** Opens the stations that no other server drives, and sets aside the runs of those that nobody does. */
    private void takeShare() {
        if (!ownership.isMember()) {
            return;
        }
        try {
            Set<String> elsewhere = ownership.drivenElsewhere();
            Set<String> wasOpen = Set.copyOf(open.keySet());
            openNewFiles();
            ownership.keepOnly(id -> wasOpen.contains(id) || ids().contains(id));
            Set<String> away =
                    elsewhere.stream().filter(id -> !open.containsKey(id)).collect(Collectors.toSet());
            recovery.forget(away);
            recovery.findUnended(id -> !open.containsKey(id) && !away.contains(id));
            recovery.setAsideAllBut(open.keySet(), id -> Text.of("recovery_station_offline", id));
        } catch (Unavailable later) {
            LOG.debug(later.getMessage());
        }
    }

    private void openNewFiles() {
        Map<String, StationView> faulty = files.openNew(
                open, document -> ownership.acquire(document).ifPresent(permit -> drive(document, permit)));
        Map<String, StationView> before = disabled;
        disabled = faulty;
        faulty.values().stream()
                .filter(view -> !view.equals(before.get(view.id())))
                .forEach(view -> {
                    LOG.warnf("Station %s is disabled: %s. %s.", view.id(), view.cause(), view.remedy());
                    changes.station(view.id());
                });
        before.keySet().stream().filter(id -> !faulty.containsKey(id)).forEach(changes::station);
    }

    private void drive(Document<StationFile> document, Permit permit) {
        String id = document.value().id();
        LiveStation live;
        try {
            live = new LiveStation(document, monitor, permit, states.of(id, permit::fence));
            live.station().findCorrectionsWith(released::correction);
            if (ownership.isShared()) {
                recovery.findUnended(id::equals);
            }
        } catch (RuntimeException e) {
            permit.giveBack();
            throw e;
        }
        fencing.watch(live, () -> forget(live));
        // Panels that stayed in their slots take them back before anyone else can.
        recovery.resumeAt(live);
        open.put(id, live);
        changes.station(id);
    }

    /** It waits for {@link #tend()}, which may still be opening the station. */
    private synchronized void forget(LiveStation live) {
        open.remove(live.station().id(), live);
        changes.station(live.station().id());
    }

    private void supervise(LiveStation live) {
        Station station = live.station();
        try {
            if (StationFiles.needsReopening(live) && live.retireIfIdle()) {
                close(station);
                fencing.release(live);
                open.remove(station.id(), live);
                tend();
                changes.station(station.id());
                return;
            }
            List<?> before = live.condition();
            station.supervise();
            station.memory().flush();
            if (!before.equals(live.condition())) {
                changes.station(station.id());
            }
        } catch (RuntimeException e) {
            if (!executions.closed()) {
                LOG.errorf(e, "Station %s could not be supervised", station.id());
            }
        }
    }

    private static void close(Station station) {
        try {
            station.close();
        } catch (EquipmentFault fault) {
            LOG.warnf(
                    "Station %s was not left in the safe state: %s. %s.",
                    station.id(), fault.getMessage(), fault.remedy());
        }
    }

    void shutDown(@Observes ShutdownEvent event) {
        if (!executions.suspendAll(SUSPENDING)) {
            LOG.warn("Not every panel was confirmed off in time. The slots are checked again at the next start.");
        }
        if (!Workers.await(open.values().stream().map(live -> workers.start(() -> close(live.station()))), CLOSING)) {
            LOG.warn("Not every station closed in time.");
        }
        open.values().forEach(fencing::release);
        ownership.resign();
    }

    /** Applies new timings and titles in station files now, which would otherwise happen within seconds. */
    public void applyWithoutReopening() {
        open.values().forEach(StationFiles::needsReopening);
    }

    public Optional<LiveStation> find(String id) {
        return Optional.ofNullable(open.get(id)).filter(live -> live.permit().held());
    }

    /** The station on which a run is wanted. */
    public LiveStation require(String id) {
        return find(id).orElseThrow(() -> {
            StationView view = disabled.get(id);
            return view != null
                    ? new Busy(
                            Text.of("server_disabled", id, requireNonNull(view.causeWording())),
                            requireNonNull(view.remedyWording()))
                    : new BadInput(
                            Text.of("server_no_station", Words.quote(id)),
                            open.isEmpty() ? Text.of("remedy_add_station") : Words.suggestion(id, open.keySet()));
        });
    }

    public Optional<StationView> view(String id) {
        return find(id).map(live -> live.view(runs)).or(() -> Optional.ofNullable(disabled.get(id)));
    }

    public Set<String> ids() {
        return Stream.concat(open.keySet().stream(), disabled.keySet().stream()).collect(Collectors.toSet());
    }
}
