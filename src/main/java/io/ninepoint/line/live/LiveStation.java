package io.ninepoint.line.live;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Run;
import io.ninepoint.input.Document;
import io.ninepoint.input.KeyChange;
import io.ninepoint.input.Source;
import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.GeneratorSettings;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Busy;
import io.ninepoint.station.ChamberControl;
import io.ninepoint.station.SimulatorControl;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.station.StationMemory;
import io.ninepoint.steps.Planner;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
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
public final class LiveStation {
    private volatile Document<StationFile> file;
    private final InstrumentWatch watch;
    private final Station station;
    private final Map<String, LiveRun> running = new ConcurrentHashMap<>();
    private final Map<String, Optional<Run>> last = new ConcurrentHashMap<>();
    private final Permit permit;
    private final CompletableFuture<Void> emptied = new CompletableFuture<>();
    private volatile boolean abandoned;
    private int users;
    private boolean retired;

    public LiveStation(Document<StationFile> file, LinkMonitor monitor, Permit permit, StationMemory.Store memory) {
        this.permit = permit;
        this.file = file;
        Clock clock = SimulatorControl.clockFor(file);
        watch = new InstrumentWatch(
                file.value(),
                monitor.observerFor(file.value()),
                () -> !abandoned && !permit.drivingLeft().isZero());
        station = Station.open(file.value(), clock, watch, memory);
    }

    public Station station() {
        return station;
    }

    public Permit permit() {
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

    public StationFile file() {
        return file.value();
    }

    public Source source() {
        return file.source();
    }

    /**
     * Takes up a new text of its file if that only changes its title or adds timings to generators, so that a rack need
     * not be empty for either. Any other change waits until the station is idle and is opened again.
     */
    public synchronized boolean applyWithoutReopening(Document<StationFile> next) {
        List<KeyChange> changes = KeyChange.between(file.source(), next.source());
        if (changes.isEmpty()
                || !changes.stream()
                        .allMatch(change -> change.path().matches("title(/.*)?")
                                || (change.before() == null
                                        && change.path().matches("instruments/[^/]+/timings/[^/]+")))) {
            return next.source().equals(file.source());
        }
        for (Instrument instrument : station.instruments()) {
            if (instrument instanceof Generator generator
                    && next.value().instruments().get(generator.name()) instanceof GeneratorSettings settings
                    && !generator.addTimings(settings.timings())) {
                return false;
            }
        }
        file = next;
        return true;
    }

    /** Takes a slot, and keeps the station open until {@link #leave()}. */
    synchronized Slot enter(Function<Station, Slot> taking) {
        if (!permit.held()) {
            throw new Unavailable(Fencing.CAUSE, Text.of("remedy_try_again_when"));
        }
        if (retired) {
            throw new Busy(Text.of("server_being_opened_afresh", station.id()), Text.of("remedy_try_again_few"));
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
    public synchronized boolean retireIfIdle() {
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
    public void show(Run run) {
        last.put(run.header().slot(), Optional.of(run));
    }

    public boolean showsUnendedRun(Slot slot) {
        return last.getOrDefault(slot.id(), Optional.empty())
                .filter(run -> !run.state().ended())
                .isPresent();
    }

    Collection<LiveRun> running() {
        return running.values();
    }

    /** What supervision can change, for telling whether it did. */
    public List<?> condition() {
        return List.of(
                station.slots().stream()
                        .map(slot -> slot.blockedBy().map(EquipmentFault::getMessage))
                        .toList(),
                station.chamberFault().map(EquipmentFault::getMessage),
                Optional.ofNullable(station.chamber()).map(this::view));
    }

    public StationView view(Runs runs) {
        List<StationView.SlotView> slots = station.slots().stream()
                .map(slot -> StationView.SlotView.of(slot, runIn(slot, runs)))
                .toList();
        StationView.SlotView worst = slots.stream()
                .max(Comparator.comparing(StationView.SlotView::state))
                .orElseThrow();
        Optional<Run.Fault> stopped = station.memory()
                .stopped()
                .map(why -> new Run.Fault(station.id(), EquipmentFault.Kind.REFUSED, why.cause(), why.remedy()));
        Run.Fault blocked = station.chamberFault()
                .map(Run.Fault::of)
                .or(() -> stopped)
                .filter(fault -> worst.state() == StationState.IDLE)
                .orElse(null);
        ChamberControl chamber = station.chamber();
        return StationView.of(
                        station.id(),
                        blocked == null ? worst.state() : StationState.BLOCKED,
                        blocked == null ? worst.causeWording() : blocked.causeWording(),
                        blocked == null ? worst.remedyWording() : blocked.remedyWording(),
                        station.simulated(),
                        station.clock().speed(),
                        slots,
                        chamber == null ? null : view(chamber),
                        watch.views(station.instruments()))
                .stoppedBy(station.memory().stopped().orElse(null))
                .on(null, station, file);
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
        Optional<Text> cause = station.chamberFault().map(EquipmentFault::causeWording);
        String fault = cause.map(Text::english).orElse(null);
        Message message = cause.map(Text::message).orElse(null);
        return chamber.latest()
                .map(air -> new StationView.ChamberView(air.target(), air.status(), fault, message))
                .orElseGet(() -> new StationView.ChamberView(null, null, fault, message));
    }

    public Plan plan(Job job, String serial, boolean goldenSample) {
        return goldenSample ? Planner.planGoldenSample(job, file.value(), serial) : Planner.plan(job);
    }
}
