package io.ninepoint.station;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Serials;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.Meter;
import io.ninepoint.instrument.Stage;
import io.ninepoint.instrument.Supply;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.optics.View;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Position;
import io.ninepoint.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Instruments wired together around one or more slots. */
public final class Station implements AutoCloseable {
    private final StationFile file;
    private final Clock clock;
    private final Map<String, Instrument> instruments;
    private final List<Slot> slots;
    private final Map<Class<?>, Optional<Instrument>> byRole = new ConcurrentHashMap<>();
    private final @Nullable ChamberControl chamber;
    private final @Nullable SimulatorControl simulator;
    private final Lease leases = new Lease();
    private final StationMeters meters;
    private final MeterHistory meterHistory;
    private final StationMemory memory;
    private final StationFixture fixture;
    private final Map<String, WatchdogFeeder> feeders = new HashMap<>();

    private volatile @Nullable EquipmentFault chamberFault;
    private volatile Correction.Finder corrections = Correction.Finder.NONE;

    /** Makes the drivers. No port is touched until a run or {@link #supervise()} needs it. */
    public static Station open(StationFile file, Clock clock, LinkObserver observer) {
        return open(file, clock, observer, StationMemory.Store.NONE);
    }

    public static Station open(StationFile file, Clock clock, LinkObserver observer, StationMemory.Store store) {
        Map<String, Instrument> instruments = new LinkedHashMap<>();
        file.instruments()
                .forEach((name, settings) ->
                        instruments.put(name, settings.create(name, clock, LinkFaults.tee(observer))));
        return new Station(file, instruments, clock, store);
    }

    public Station(StationFile file, Map<String, Instrument> instruments, Clock clock, StationMemory.Store store) {
        memory = new StationMemory(file.stopAfterFailures(), store);
        this.file = file;
        this.clock = clock;
        this.instruments = instruments;

        Chamber device = only(Chamber.class);
        chamber = device == null ? null : new ChamberControl(device, clock, this::coldestSurface);
        fixture = new StationFixture(
                file,
                instruments,
                this::lamps,
                () -> slots().forEach(slot -> slot.power().dropRails()));
        instruments.forEach((name, each) ->
                each.watchdog().ifPresent(watchdog -> feeders.put(name, new WatchdogFeeder(name, watchdog))));
        simulator = file.simulator() == null ? null : new SimulatorControl(file.simulator());
        Map<String, SharedGenerator> sharedGenerators = new HashMap<>();
        List<SlotWiring> wiring = file.wiring();
        slots = wiring.stream()
                .map(slot -> wire(slot, sharedGenerators, wiring.size() == 1))
                .toList();
        meters = new StationMeters(file, instruments);
        meterHistory = new MeterHistory(slots);
    }

    private Slot wire(SlotWiring wiring, Map<String, SharedGenerator> sharedGenerators, boolean alone) {
        Generator generator =
                wiring.generator() == null ? only(Generator.class) : (Generator) instruments.get(wiring.generator());
        SharedGenerator shared = generator == null
                ? null
                : sharedGenerators.computeIfAbsent(generator.name(), name -> new SharedGenerator(generator, clock));
        if (shared != null) {
            shared.wire(wiring.id());
        }
        PanelPower.Rails rails = wiring.logic() == null || wiring.backlight() == null
                ? null
                : new PanelPower.Rails(rail(wiring.logic()), rail(wiring.backlight()));
        Stage stage = only(Stage.class);
        Position centre = wiring.centre() == null && alone && stage != null ? stage.centre() : wiring.centre();
        Watchdogs watchdogs = new Watchdogs(file);
        List<WatchdogFeeder> ofPower = feedersOf(watchdogs.ofPower(wiring));
        Protection protection = new Protection(ofPower, feedersOf(watchdogs.ofChamber()), clock);
        PanelPower power =
                new PanelPower(wiring.id(), rails, SlotFixture.of(wiring, instruments), protection, shared, clock);
        ofPower.forEach(feeder -> feeder.protects(power));
        return new Slot(wiring, power, shared, centre, chamber, clock);
    }

    private List<WatchdogFeeder> feedersOf(List<String> names) {
        return names.stream().map(name -> requireNonNull(feeders.get(name))).toList();
    }

    private Set<Lamp> lamps() {
        return slots.stream().flatMap(slot -> slot.lamp().stream()).collect(Collectors.toSet());
    }

    /** Absent unless every loaded panel has a thermocouple that reads. */
    private OptionalDouble coldestSurface() {
        List<OptionalDouble> read = slots.stream()
                .filter(slot -> slot.occupant() != null)
                .map(Slot::surface)
                .toList();
        return read.stream().anyMatch(OptionalDouble::isEmpty)
                ? OptionalDouble.empty()
                : read.stream().mapToDouble(OptionalDouble::getAsDouble).min();
    }

    public StationFixture fixture() {
        return fixture;
    }

    private Rail rail(SlotWiring.Outlet outlet) {
        return new Rail(
                (Supply) requireNonNull(instruments.get(outlet.supply())), outlet.channel(), outlet.currentLimit());
    }

    /** The station's instrument in a role that it has at most once. */
    private <T extends Instrument> @Nullable T only(Class<T> role) {
        return byRole.computeIfAbsent(
                        role,
                        key -> instruments.values().stream()
                                .filter(role::isInstance)
                                .findFirst())
                .map(role::cast)
                .orElse(null);
    }

    public String id() {
        return file.id();
    }

    public StationFile file() {
        return file;
    }

    public Clock clock() {
        return clock;
    }

    public List<Slot> slots() {
        return slots;
    }

    public Collection<Instrument> instruments() {
        return instruments.values();
    }

    public @Nullable ChamberControl chamber() {
        return chamber;
    }

    /** The first to run out, of the meters whose due dates the station file gives. */
    public Optional<Calibration> calibration() {
        return meters.working().stream()
                .flatMap(meter -> meter.calibration().stream())
                .min(Comparator.comparing(Calibration::due));
    }

    public boolean simulated() {
        return simulator != null;
    }

    public boolean signalFollowsLogic() {
        return file.signalFollowsLogic();
    }

    /** Whether the meter can read this slot's centre with nobody there. A lone slot's only meter is taken to face it. */
    public boolean meterReaches(Slot slot, PanelModel model) {
        SlotMeters own = meters.of(slot);
        return own.at(model.layout().centre(), model.layout()).isPresent()
                && (own.areFixed() || slot.centre() != null || slots.size() == 1);
    }

    /** Why an empty chamber's return to the room is not confirmed. */
    public Optional<EquipmentFault> chamberFault() {
        return Optional.ofNullable(chamberFault);
    }

    /**
     * Takes the named slot, or the best free one, for a new run.
     *
     * @throws BadInput if the station can never do this run
     * @throws Busy if it cannot now
     */
    public Slot claim(@Nullable String slotId, StationRequirements requirements) {
        return claim(slotId, requirements, slot -> false);
    }

    /** @param reserved slots that hold a run which nothing is executing, and are chosen last */
    public synchronized Slot claim(
            @Nullable String slotId, StationRequirements requirements, Predicate<Slot> reserved) {
        Slot slot = new SlotChoice(this, requirements).forNewRun(slotId, reserved);
        slot.occupy(requirements);
        fixture.startPolling();
        if (chamber != null) {
            chamber.panelAdded();
        }
        return slot;
    }

    /** The slots that could do such a run, busy or not. Throws {@link BadInput}, naming what is missing, if none could. */
    public List<Slot> slotsFor(StationRequirements requirements) {
        return new SlotChoice(this, requirements).able(null);
    }

    /** Takes a slot again for a run whose panel has stayed in it through a restart. */
    public synchronized Slot reclaim(String slotId, StationRequirements requirements) {
        Slot slot = new SlotChoice(this, requirements).forResumedRun(slotId);
        slot.occupy(requirements);
        fixture.startPolling();
        return slot;
    }

    /** Joins the queue for the meter, the stage and the slot's picture. Fixed meters go with the picture that they see. */
    public MeterLease leaseMeter(Slot slot) {
        SharedGenerator generator = requireNonNull(slot.generator());
        List<Object> things = meters.of(slot).areFixed() ? List.of(generator) : List.of(meterHistory, generator);
        return new MeterLease(this, slot, meterHistory, leases.request(slot.id(), things));
    }

    /** Joins the queue for the slot's picture alone. */
    public PictureLease leasePicture(Slot slot) {
        SharedGenerator generator = requireNonNull(slot.generator());
        return new PictureLease(generator, leases.request(slot.id(), List.of(generator)));
    }

    public StationMemory memory() {
        return memory;
    }

    /** On a simulated station, stands in for the operator's hands. */
    public void place(Slot slot, PanelModel model, String serial) {
        if (simulator != null) {
            simulator.load(slot.id(), model.model(), Serials.normal(serial));
        }
    }

    void posedByHand(View view) {
        if (simulator != null) {
            simulator.pose(view);
        }
    }

    void aimedByHand(int point) {
        if (simulator != null) {
            simulator.aim(point);
        }
    }

    /** Confirms the safe state of empty slots and of an empty chamber. Faults are kept for whoever asks, not thrown. */
    public void supervise() {
        Set<String> dead = new HashSet<>();
        for (Slot slot : slots) {
            // One silent instrument would otherwise cost its whole time-out for each of its slots.
            if (slot.blockedBy()
                    .filter(fault -> dead.contains(fault.instrument()))
                    .isEmpty()) {
                try {
                    slot.supervise();
                } catch (EquipmentFault fault) {
                    dead.add(fault.instrument());
                }
            }
        }
        if (chamber != null && slots.stream().allMatch(slot -> slot.occupant() == null)) {
            try {
                chamber.continueReturnToRoom();
                chamberFault = null;
            } catch (EquipmentFault fault) {
                chamberFault = fault;
            }
        }
    }

    /** Sends the chamber to room conditions and lets go of every port. */
    @Override
    public void close() {
        try {
            feeders.values().forEach(WatchdogFeeder::abandon);
            fixture.close();
            if (chamber != null) {
                chamber.returnToRoom();
            }
        } finally {
            instruments.values().forEach(Instrument::close);
        }
    }

    /** The first of those that judge panels. */
    public @Nullable Meter meter() {
        return meters.working().isEmpty() ? null : meters.working().get(0).instrument();
    }

    public void findCorrectionsWith(Correction.Finder finder) {
        corrections = finder;
    }

    public Correction.Finder corrections() {
        return corrections;
    }

    public SlotMeters metersOf(Slot slot) {
        return meters.of(slot);
    }

    /** Those that a run cannot do without. */
    public List<StationMeter> metersFor(Slot slot, StationRequirements run) {
        return meters.usedFor(slot, run);
    }

    public @Nullable StationMeter referenceMeter() {
        return meters.reference();
    }

    public @Nullable Stage stage() {
        return only(Stage.class);
    }
}
