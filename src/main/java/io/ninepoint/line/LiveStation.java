package io.ninepoint.line;

import io.ninepoint.engine.Run;
import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Busy;
import io.ninepoint.station.ChamberControl;
import io.ninepoint.station.SimulatorControl;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.ninepoint.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An open station, and the runs in its slots. */
final class LiveStation {
    private final Document<StationFile> file;
    private final InstrumentWatch watch;
    private final Station station;
    private final Map<String, LiveRun> running = new ConcurrentHashMap<>();
    private final Map<String, Optional<Run>> last = new ConcurrentHashMap<>();
    private final Permit permit;
    private final CompletableFuture<Void> emptied = new CompletableFuture<>();
    private volatile boolean abandoned;
    private int users;
    private boolean retired;

    LiveStation(Document<StationFile> file, LinkMonitor monitor, Permit permit) {
        this.permit = permit;
        this.file = file;
        Clock clock = SimulatorControl.clockFor(file);
        watch = new InstrumentWatch(
                file.value(),
                monitor.observerFor(file.value()),
                () -> !abandoned && !permit.drivingLeft().isZero());
        station = Station.open(file.value(), clock, watch);
    }

    Station station() {
        return station;
    }

    Permit permit() {
        return permit;
    }

    /** Nothing more is said to its instruments, and its runs are dropped where they stand. */
    synchronized void abandon() {
        abandoned = true;
        noteIfEmptied();
    }

    boolean abandoned() {
        return abandoned;
    }

    /** Completes when it is abandoned and its last run has left. */
    CompletableFuture<Void> emptied() {
        return emptied;
    }

    private void noteIfEmptied() {
        if (abandoned && users == 0) {
            emptied.complete(null);
        }
    }

    Source source() {
        return file.source();
    }

    /** Takes a slot, and keeps the station open until {@link #leave()}. */
    synchronized Slot enter(Function<Station, Slot> taking) {
        if (!permit.held()) {
            throw new Unavailable(Fencing.CAUSE, "Try again when it is back");
        }
        if (retired) {
            throw new Busy(
                    station.id() + " is being opened afresh, as its file has changed", "Try again in a few seconds");
        }
        Slot slot = taking.apply(station);
        users++;
        return slot;
    }

    synchronized void leave() {
        users--;
        noteIfEmptied();
    }

    /** Takes no more runs, unless it has some. */
    synchronized boolean retireIfIdle() {
        retired = users == 0;
        return retired;
    }

    void began(Slot slot, LiveRun run) {
        running.put(slot.id(), run);
    }

    void ended(Slot slot, LiveRun run) {
        show(run.run());
        running.remove(slot.id(), run);
        leave();
    }

    /** A record for its slot to show while nothing runs there. */
    void show(Run run) {
        last.put(run.header().slot(), Optional.of(run));
    }

    boolean showsUnendedRun(Slot slot) {
        return last.getOrDefault(slot.id(), Optional.empty())
                .filter(run -> !run.state().ended())
                .isPresent();
    }

    Collection<LiveRun> running() {
        return running.values();
    }

    /** What supervision can change, for telling whether it did. */
    List<?> condition() {
        return List.of(
                station.slots().stream()
                        .map(slot -> slot.blockedBy().map(EquipmentFault::getMessage))
                        .toList(),
                station.chamberFault().map(EquipmentFault::getMessage),
                Optional.ofNullable(station.chamber()).map(this::view));
    }

    StationView view(Runs runs) {
        List<StationView.SlotView> slots = station.slots().stream()
                .map(slot -> StationView.SlotView.of(slot, runIn(slot, runs)))
                .toList();
        StationView.SlotView worst = slots.stream()
                .max(Comparator.comparing(StationView.SlotView::state))
                .orElseThrow();
        EquipmentFault unsafe = station.chamberFault()
                .filter(fault -> worst.state() == StationState.IDLE)
                .orElse(null);
        ChamberControl chamber = station.chamber();
        return new StationView(
                station.id(),
                unsafe == null ? worst.state() : StationState.BLOCKED,
                unsafe == null ? worst.cause() : unsafe.getMessage(),
                unsafe == null ? worst.remedy() : unsafe.remedy(),
                station.simulated(),
                station.clock().speed(),
                slots,
                chamber == null ? null : view(chamber),
                watch.views(),
                null,
                station,
                file);
    }

    private @Nullable Run runIn(Slot slot, Runs runs) {
        LiveRun live = running.get(slot.id());
        if (live != null) {
            return live.run();
        }
        return last.computeIfAbsent(
                        slot.id(),
                        id -> runs.search(new RunSearch().station(station.id()).slot(id), 0, 1).items().stream()
                                .findFirst())
                .orElse(null);
    }

    private StationView.ChamberView view(ChamberControl chamber) {
        String fault = station.chamberFault().map(EquipmentFault::getMessage).orElse(null);
        return chamber.latest()
                .map(air -> new StationView.ChamberView(air.target(), air.status(), fault))
                .orElseGet(() -> new StationView.ChamberView(null, null, fault));
    }
}
