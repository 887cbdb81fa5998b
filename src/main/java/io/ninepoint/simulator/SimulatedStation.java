package io.ninepoint.simulator;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Position;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.simulator.port.ControlPort;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.simulator.world.Carriage;
import io.ninepoint.simulator.world.FixtureCircuit;
import io.ninepoint.simulator.world.Lens;
import io.ninepoint.simulator.world.Numbers;
import io.ninepoint.simulator.world.PanelInventory;
import io.ninepoint.simulator.world.PanelTruth;
import io.ninepoint.simulator.world.Pose;
import io.ninepoint.simulator.world.PowerEvent;
import io.ninepoint.simulator.world.SimulatedChamber;
import io.ninepoint.simulator.world.SimulatedSlot;
import io.ninepoint.simulator.world.VideoOutput;
import io.ninepoint.simulator.world.World;
import io.ninepoint.station.Lamp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One station of a simulated line: its file, an operator's hands, faults to inject, and the truth to compare with. */
public final class SimulatedStation {
    private static final int EVENTS_KEPT = 10_000;

    private static final Position FIRST_CENTRE = new Position(-800, -500);

    private final Layout layout;
    private final World world;
    private final PanelInventory inventory;
    private final ModelSource source;
    /** The models whose timings its generators hold. */
    private final List<PanelModel> programmed;

    private final InstrumentPorts ports;
    private final Supplies supplies;
    private final List<SimulatedSlot> slots = new ArrayList<>();
    private final Deque<PowerEvent> events = new ArrayDeque<>();
    private final @Nullable SimulatedChamber chamber;
    private final @Nullable Carriage carriage;
    private final @Nullable FixtureCircuit fixture;
    private final Meters meters;
    private final BenchFaults faults;
    private final ControlPort control;

    SimulatedStation(
            Layout layout,
            World world,
            PanelInventory inventory,
            ModelSource source,
            PanelModel.Area largest,
            Path portFolder)
            throws IOException {
        this.source = source;
        programmed = new CopyOnWriteArrayList<>(inventory.models());
        this.layout = layout;
        this.world = world;
        this.inventory = inventory;
        supplies = new Supplies(layout);
        ports = new InstrumentPorts(layout, world.clock(), portFolder);
        chamber = layout.chamber() == null ? null : new SimulatedChamber(world, layout.shock());
        Position reach = placeSlots(largest);
        carriage = layout.stage() ? new Carriage(world.clock(), reach) : null;
        fixture = layout.watchdog() == null ? null : new FixtureCircuit(world, slots);
        meters = new Meters(layout, world, slots, carriage);
        faults = new BenchFaults(world, meters, carriage);
        control = new ControlPort();
    }

    /** Lays the slots out in a square grid, and gives the size of the stage that covers it. */
    private Position placeSlots(PanelModel.Area largest) {
        double width = Math.max(-2 * FIRST_CENTRE.x(), largest.width() + 100);
        double height = Math.max(-2 * FIRST_CENTRE.y(), largest.height() + 100);
        for (PanelModel model : inventory.models()) {
            width = Math.max(width, Math.ceil(model.activeArea().width()) + 100);
            height = Math.max(height, Math.ceil(model.activeArea().height()) + 100);
        }
        int columns = (int) Math.ceil(Math.sqrt(layout.slots()));
        for (int i = 0; i < layout.slots(); i++) {
            int row = i / columns;
            Position centre = new Position(-width * (i % columns + 0.5), -height * (row + 0.5));
            SimulatedSlot slot = new SimulatedSlot(
                    Integer.toString(i + 1),
                    world,
                    new SimulatedSlot.Wiring(layout.isRack(), layout.supply() == null),
                    centre,
                    chamber,
                    this::note);
            slots.add(slot);
            if (chamber != null) {
                chamber.enclose(slot);
            }
        }
        return new Position(width * columns, height * columns);
    }

    void start() throws IOException {
        meters.addTo(ports);
        Makes.Make<VideoOutput> generator = Makes.generator(layout.generator(), programmed);
        for (int first = 0; first < slots.size(); first += layout.slotsPerGenerator()) {
            List<SimulatedSlot> fed =
                    slots.stream().skip(first).limit(layout.slotsPerGenerator()).toList();
            ports.add(generatorOf(first), generator, faults.outputTo(fed));
        }
        if (carriage != null) {
            String deadline = ports.deadlineFor(
                    Math.hypot(carriage.reach().x(), carriage.reach().y()) / Carriage.MM_PER_SECOND + 5);
            ports.add(
                    "stage",
                    Makes.stage(),
                    carriage,
                    "centre: " + yaml(slots.get(0).centre()),
                    "homing-timeout: " + deadline,
                    "move-timeout: " + deadline);
        }
        supplies.addTo(ports, world, slots);
        if (fixture != null) {
            Fixtures.addTo(ports, fixture, slots.size(), requireNonNull(layout.watchdog()));
        }
        if (chamber != null) {
            ports.add("chamber", Makes.chamber(requireNonNull(layout.chamber())), chamber);
        }
        control.serve(layout.id(), new ControlCommands(this, world.clock().speed())::answer);
    }

    private String generatorOf(int slot) {
        return layout.isRack() ? "generator-" + (slot / layout.slotsPerGenerator() + 1) : "generator";
    }

    public String id() {
        return layout.id();
    }

    /** The station file that drives these instruments. */
    public String stationYaml() {
        StringBuilder yaml = new StringBuilder(
                "# Simulated instruments. The ports exist only while the simulator that wrote this file"
                        + " is running.\n");
        yaml.append("id: ")
                .append(InstrumentPorts.quoted(layout.id()))
                .append("\nsimulator: ")
                .append(control.address());
        yaml.append("\ninstruments:\n").append(ports.yaml());
        yaml.append(fixture == null ? "" : Fixtures.stationKeys());
        if (layout.isRack() || supplies.areOnePerRail() || fixture != null) {
            yaml.append(layout.isRack() ? "signal-follows-logic: true\n" : "").append("slots:\n");
            for (int i = 0; i < slots.size(); i++) {
                yaml.append(Numbers.print(
                        "  - { id: \"%s\", generator: %s", slots.get(i).id(), generatorOf(i)));
                yaml.append(supplies.wiringOf(i)).append(fixture == null ? "" : Fixtures.wiringOf(i));
                yaml.append(
                                layout.meter() != null && layout.stage()
                                        ? ", centre: " + yaml(slots.get(i).centre())
                                        : "")
                        .append(" }\n");
            }
        }
        return yaml.toString();
    }

    private static String yaml(Position position) {
        return "{ x: " + Words.plain(position.x()) + ", y: " + Words.plain(position.y()) + " }";
    }

    /** Programs its generators with these models' timings, and gives the {@code timings} key that their entries now need. */
    public String addTimingsOf(List<PanelModel> models) {
        models.stream()
                .filter(model ->
                        programmed.stream().noneMatch(each -> each.timing().equals(model.timing())))
                .forEachOrdered(programmed::add);
        return Makes.generator(layout.generator(), programmed).keys().get(0);
    }

    /** The names of its instruments. */
    public List<String> instruments() {
        return ports.names();
    }

    public String port(String instrument) {
        return ports.cable(instrument).address();
    }

    List<Long> heard(String instrument) {
        return ports.cable(instrument).heard();
    }

    /** Puts a panel in a slot. A serial that the line has seen before is the same unit, as warm and as aged as it is. */
    public void load(String slotId, PanelModel model, String serial) {
        SimulatedSlot slot = slot(slotId);
        world.change(() -> {
            inventory.move(model, serial, slot);
            meters.movable().forEach(sight -> sight.turnTo(slot));
        });
    }

    /** The same, for one of the line's models by name. */
    public void load(String slotId, String model, String serial) {
        load(slotId, source.find(model, serial).orElseGet(() -> inventory.model(model)), serial);
    }

    /** Turns the meter square to the panel and, if it has no stage, aims it at a point of the panel last loaded. */
    public void aimAt(int point) {

        world.change(() -> meters.movable().forEach(sight -> sight.aim(point)));
    }

    /** Tilts the meter, in degrees, and holds a lens before it, until the next aim or load. */
    public void pose(double horizontal, double vertical, Lens lens) {
        if (!Numbers.inRange(horizontal, -90, 90) || !Numbers.inRange(vertical, -90, 90)) {
            throw new BadInput("the panel cannot be seen from that angle", "Give degrees from -90 to 90");
        }
        world.change(() -> meters.movable().forEach(sight -> sight.pose(new Pose(horizontal, vertical, lens))));
    }

    /** Spoils the next {@code times} replies. SILENT and UNPLUGGED last until {@link #heal}, and RESET happens at once. */
    public void inject(String instrument, LinkFault fault, int times) {
        if (times < 1) {
            throw new BadInput("a fault cannot happen " + times + " times", "Give 1 or more");
        }
        ports.cable(instrument).inject(fault, times);
    }

    /** Changes an instrument's own setting, as its owner would. */
    public void configure(String instrument, String setting, String value) {
        if (!ports.cable(instrument).configure(setting, value)) {
            throw new BadInput(
                    Words.quote(instrument) + " cannot have " + Words.quote(setting) + " set to " + Words.quote(value),
                    "See the instruments' settings in docs/reference/simulator.md");
        }
    }

    public void heal(String instrument) {
        ports.cable(instrument).heal();
    }

    /** It lasts until {@link #repair}. A fault of the stage or the meters is the whole station's, unless one meter is named in place of the slot. */
    public void inject(String slotId, BenchFault fault, double size) {
        faults.inject(slotFor(slotId, fault), slotId, fault, size);
    }

    private SimulatedSlot slotFor(String slotId, BenchFault fault) {
        return fault.scope() == BenchFault.Scope.METER && meters.has(slotId) ? slots.get(0) : slot(slotId);
    }

    /** Each probe goes to the other's holder, and keeps its cable. */
    public void swapPlaces(String one, String other) {
        world.change(() -> meters.probe(one).swapPlaces(meters.probe(other)));
    }

    /** Each instrument is plugged into the other's port. Swapping them again undoes it. */
    public void swapCables(String one, String other) {
        ports.cable(one).swapPorts(ports.cable(other));
    }

    /** @param words a bench fault's kind, and then its size and slot if they are given */
    public void inject(List<String> words) {
        BenchFault fault = BenchFault.named(words.get(0));
        inject(
                words.size() > 2 ? words.get(2) : "1",
                fault,
                words.size() > 1 ? Numbers.parse(words.get(1)) : fault.usualSize());
    }

    public void repair(String slotId, BenchFault fault) {
        faults.repair(slotFor(slotId, fault), slotId, fault);
    }

    /** Takes the panel out of a slot, whether or not it is powered. */
    public void unload(String slotId) {
        SimulatedSlot slot = slot(slotId);
        world.change(() -> inventory.empty(slot));
    }

    public PanelTruth panel(String slotId) {
        return world.read(slot(slotId)::truth);
    }

    /** How often the slot has been powered up while it was empty, open or shorted. */
    public int powerUpsIntoFault(String slotId) {
        return world.read(slot(slotId)::powerUpsIntoFault);
    }

    /** The last 10,000, oldest first. */
    public List<PowerEvent> events() {
        return world.read(() -> List.copyOf(events));
    }

    private void note(PowerEvent event) {
        if (events.size() == EVENTS_KEPT) {
            events.removeFirst();
        }
        events.add(event);
    }

    /** The millimetres that the stage has moved, homing included. */
    public double stageTravel() {
        return carriage == null ? 0 : carriage.travel();
    }

    /** The line time that an instrument has spent measuring, moving, working on commands and talking. */
    public Duration busyTime(String instrument) {
        return ports.cable(instrument).busyTime();
    }

    /** Tells of each piece of that work as it begins, with the line time that it will take. */
    public void onWork(String instrument, Consumer<Duration> watcher) {
        ports.cable(instrument).onWork(watcher);
    }

    /** Of its chamber, its fixture, or both. */
    public void door(boolean open) {
        if (fixture != null) {
            fixture.door(open);
        }
        if (fixture == null || chamber != null) {
            chamber().door(open);
        }
    }

    public void pressStart() {
        fixture().press();
    }

    public boolean isLit(Lamp lamp) {
        return fixture().isOn(Fixtures.outputOf(lamp));
    }

    /** The instrument acts as if its watchdog's time had passed. */
    public void expireWatchdog(String instrument) {
        ports.cable(instrument).hostFellSilent();
    }

    private FixtureCircuit fixture() {
        if (fixture == null) {
            throw new BadInput("this station has no fixture I/O", "Simulate it with --fixture");
        }
        return fixture;
    }

    public SimulatedChamber chamber() {
        if (chamber == null) {
            throw new BadInput("this station has no chamber", "Simulate it with one");
        }
        return chamber;
    }

    private SimulatedSlot slot(String slotId) {
        return slots.stream()
                .filter(slot -> slot.id().equals(slotId))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput("there is no slot " + Words.quote(slotId), "Give 1 to " + slots.size()));
    }

    void close() {
        control.close();
        ports.close();
    }
}
