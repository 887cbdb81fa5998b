package io.ninepoint.line;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.line.cluster.Membership;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Busy;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.store.Chore;
import io.ninepoint.store.Home;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Keeps the open stations in step with the home's station files, and supervises each on a worker of its own. */
@Singleton
final class Stations {
    private static final Logger LOG = Logger.getLogger(Stations.class);
    private static final Pattern ID_LINE = Pattern.compile("(?m)^id: *[\"']?([\\w.-]{1,64})");
    private static final Duration SUSPENDING = Duration.ofSeconds(20);
    private static final Duration CLOSING = Duration.ofSeconds(5);

    private final Home home;
    private final Runs runs;
    private final Executions executions;
    private final Recovery recovery;
    private final Workers workers;
    private final Changes changes;
    private final LinkMonitor monitor;
    private final Membership membership;
    private final Ownership ownership;
    private final Fencing fencing;
    private final Map<String, LiveStation> open = new ConcurrentSkipListMap<>();
    private final Map<LiveStation, CompletableFuture<Void>> supervision = new ConcurrentHashMap<>();
    private volatile Map<String, StationView> disabled = Map.of();
    private volatile boolean started;

    Stations(
            Home home,
            Runs runs,
            Executions executions,
            Recovery recovery,
            Workers workers,
            Changes changes,
            LinkMonitor monitor,
            Membership membership,
            Ownership ownership,
            Fencing fencing) {
        this.membership = membership;
        this.ownership = ownership;
        this.fencing = fencing;
        this.home = home;
        this.runs = runs;
        this.executions = executions;
        this.recovery = recovery;
        this.workers = workers;
        this.changes = changes;
        this.monitor = monitor;
    }

    void start(@Observes StartupEvent event) {
        if (membership.isShared()) {
            membership.join();
            fencing.start();
        } else {
            recovery.findUnended(station -> true);
        }
        started = true;
        tend();
    }

    @Chore
    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void tend() {
        if (!started || executions.closed()) {
            return;
        }
        if (membership.isShared()) {
            takeShare();
        } else {
            openNewFiles();
            recovery.setAsideAllBut(open.keySet(), "is missing or disabled. Mend the station's file");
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
        if (membership.epoch().isEmpty()) {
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
            recovery.setAsideAllBut(open.keySet(), "is offline or disabled. Wait for a server to drive it");
        } catch (Unavailable later) {
            LOG.debug(later.getMessage());
        }
    }

    private void openNewFiles() {
        Set<String> inUse =
                open.values().stream().map(live -> live.source().name()).collect(Collectors.toSet());
        Map<String, StationView> faulty = new TreeMap<>();
        for (Path file : Shipped.yamlFiles(home.stations())) {
            if (!inUse.contains(file.toString())) {
                open(file).ifPresent(view -> faulty.put(view.id(), view));
            }
        }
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

    /** Gives the disabled station, if the file cannot be used. */
    private Optional<StationView> open(Path file) {
        String id = String.valueOf(file.getFileName());
        try {
            Source source = Source.read(file, YamlFormat.MAX_BYTES);
            // Even a faulty file can usually say which station it is.
            id = ID_LINE.matcher(source.text())
                    .results()
                    .map(line -> line.group(1))
                    .filter(named -> !open.containsKey(named))
                    .findFirst()
                    .orElse(id);
            Document<StationFile> document = StationFile.FORMAT.read(source);
            LiveStation twin = open.get(document.value().id());
            if (twin != null) {
                throw new BadInput(
                        source.name(),
                        0,
                        "its id is also that of " + twin.source().name(),
                        "Give each station an id of its own");
            }
            ownership.acquire(document).ifPresent(permit -> drive(document, permit));
            return Optional.empty();
        } catch (Unavailable later) {
            throw later;
        } catch (BadInput e) {
            Problem first = e.problems().get(0);
            return Optional.of(StationView.disabled(
                    id,
                    file.getFileName() + (first.line() > 0 ? ", line " + first.line() : "") + ": " + first.cause(),
                    first.remedy()));
        } catch (EquipmentFault e) {
            return Optional.of(StationView.disabled(id, e.getMessage(), e.remedy()));
        } catch (RuntimeException e) {
            return Optional.of(StationView.disabled(
                    id, file.getFileName() + " cannot be opened (" + e + ")", "Try the file with the check command"));
        }
    }

    private void drive(Document<StationFile> document, Permit permit) {
        String id = document.value().id();
        LiveStation live;
        try {
            live = new LiveStation(document, monitor, permit);
            if (membership.isShared()) {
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
            if (fileChanged(live.source()) && live.retireIfIdle()) {
                close(station);
                fencing.release(live);
                open.remove(station.id(), live);
                tend();
                changes.station(station.id());
                return;
            }
            List<?> before = live.condition();
            station.supervise();
            if (!before.equals(live.condition())) {
                changes.station(station.id());
            }
        } catch (RuntimeException e) {
            if (!executions.closed()) {
                LOG.errorf(e, "Station %s could not be supervised", station.id());
            }
        }
    }

    private static boolean fileChanged(Source source) {
        try {
            return !Source.read(Path.of(source.name()), YamlFormat.MAX_BYTES).equals(source);
        } catch (BadInput gone) {
            return true;
        }
    }

    private static void close(Station station) {
        try {
            station.close();
        } catch (EquipmentFault fault) {
            LOG.warnf("Station %s was not left safe: %s. %s.", station.id(), fault.getMessage(), fault.remedy());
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
        membership.resign();
    }

    Optional<LiveStation> find(String id) {
        return Optional.ofNullable(open.get(id)).filter(live -> live.permit().held());
    }

    /** The station on which a run is wanted. */
    LiveStation require(String id) {
        return find(id).orElseThrow(() -> {
            StationView view = disabled.get(id);
            return view != null
                    ? new Busy(id + " is disabled: " + view.cause(), requireNonNull(view.remedy()))
                    : new BadInput(
                            "there is no station " + Words.quote(id),
                            open.isEmpty()
                                    ? "Put its file in the home's stations folder"
                                    : Words.suggest(id, open.keySet()));
        });
    }

    Optional<StationView> view(String id) {
        return find(id).map(live -> live.view(runs)).or(() -> Optional.ofNullable(disabled.get(id)));
    }

    Set<String> ids() {
        return Stream.concat(open.keySet().stream(), disabled.keySet().stream()).collect(Collectors.toSet());
    }
}
