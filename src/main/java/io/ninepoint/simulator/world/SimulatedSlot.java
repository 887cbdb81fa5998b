package io.ninepoint.simulator.world;

import io.ninepoint.panel.Position;
import io.ninepoint.simulator.world.PowerEvent.Kind;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One slot: its connectors, and the panel in it. Use it only under the {@link World}'s lock. */
public final class SimulatedSlot {

    /** @param alwaysPowered the station has no supply */
    public record Wiring(boolean signalFollowsLogic, boolean alwaysPowered) {}

    enum Input {
        LOGIC,
        BACKLIGHT
    }

    private final String id;
    private final World world;
    private final Wiring wiring;
    private final Position centre;
    private final Consumer<PowerEvent> events;
    private final @Nullable SimulatedChamber chamber;
    private @Nullable Specimen unit;
    private Setting logic = Setting.OFF;
    private Setting backlight = Setting.OFF;
    private final Map<Input, Setting> supplied = new EnumMap<>(Input.class);
    private boolean powerConnected = true;
    /** Without a fixture, the pin is taken to be wired high. */
    private boolean enabled = true;

    private double air = World.ROOM_CELSIUS;
    private @Nullable Video video;
    private final Screen screen;
    private final ActiveFaults faults = new ActiveFaults();
    private long backlightOnAt;
    private int powerUpsIntoFault;
    private boolean powerUpCounted;
    private long readingsOfLight;
    private long readingsOfCurrent;
    private boolean connected;
    private boolean blankDue;

    public SimulatedSlot(
            String id,
            World world,
            Wiring wiring,
            Position centre,
            @Nullable SimulatedChamber chamber,
            Consumer<PowerEvent> events) {
        this.id = id;
        this.world = world;
        this.wiring = wiring;
        this.centre = centre;
        this.chamber = chamber;
        this.events = events;
        screen = new Screen(Numbers.seed(id));
    }

    public String id() {
        return id;
    }

    /** In the stage's coordinates. */
    public Position centre() {
        return centre;
    }

    @Nullable
    Specimen unit() {
        return unit;
    }

    /** The panel lives through the time so far before its faults change. */
    public ActiveFaults faults() {
        catchUp();
        return faults;
    }

    /** Counts a reading of light, and says whether the backlight is out for it. */
    boolean isOutForReading() {
        return isOut(++readingsOfLight);
    }

    /** The same for a reading of the backlight's current. */
    boolean isOutForCurrent() {
        return isOut(++readingsOfCurrent);
    }

    private boolean isOut(long reading) {
        return faults.has(BenchFault.INTERMITTENT_BACKLIGHT)
                && reading % Math.round(faults.sizeOr(BenchFault.INTERMITTENT_BACKLIGHT, 1)) == 0;
    }

    public int powerUpsIntoFault() {
        return powerUpsIntoFault;
    }

    /** Whether the backlight's supply has had cause to trip. */
    boolean trips() {
        return faults.has(BenchFault.SHORT_CIRCUIT)
                && world.now() - backlightOnAt >= faults.nanos(BenchFault.SHORT_CIRCUIT);
    }

    void put(@Nullable Specimen next) {
        catchUp();
        unit = next;
        if (next != null) {
            next.advance(world.now(), World.ROOM_CELSIUS, false);
        }
        if (chamber != null) {
            chamber.disturb();
        }
    }

    void feed(Input input, Setting setting) {
        supplied.put(input, setting);
        deliver(input, powerConnected ? setting : Setting.OFF);
    }

    /** The supplies stay on while the contactor is open, so closing it lights the panel at once. */
    void connectPower(boolean closed) {
        powerConnected = closed || faults.has(BenchFault.WELDED_CONTACTOR);
        List.of(Input.BACKLIGHT, Input.LOGIC).forEach(input -> feed(input, supplied.getOrDefault(input, Setting.OFF)));
    }

    void enable(boolean on) {
        catchUp();
        if (on != enabled) {
            enabled = on;
            backlightOnAt = world.now();
            if (backlight.on()) {
                note(on ? Kind.ENABLE_ON : Kind.ENABLE_OFF);
            }
        }
    }

    /** A status pin is an open collector, so a backlight with no power reports a fault too. */
    boolean reportsNormal() {
        catchUp();
        return glow() > 0 && !faults.has(BenchFault.STATUS_FAULT);
    }

    OptionalDouble surface() {
        catchUp();
        if (faults.has(BenchFault.OPEN_THERMOCOUPLE)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                unit == null || faults.has(BenchFault.LOOSE_THERMOCOUPLE)
                        ? air
                        : unit.surfaceCelsius() + glow() * faults.sizeOr(BenchFault.HOT_SURFACE, 0));
    }

    private void deliver(Input input, Setting setting) {
        catchUp();
        if (input == Input.BACKLIGHT) {
            if (setting.on() != backlight.on()) {
                note(setting.on() ? Kind.BACKLIGHT_ON : Kind.BACKLIGHT_OFF);
                blankDue = !setting.on();
                backlightOnAt = world.now();
                if (setting.on()
                        && !powerUpCounted
                        && (unit == null
                                || faults.has(BenchFault.OPEN_CIRCUIT)
                                || faults.has(BenchFault.SHORT_CIRCUIT))) {
                    powerUpCounted = true;
                    powerUpsIntoFault++;
                }
            }
            backlight = setting;
            return;
        }
        boolean wasOn = logic.on();
        logic = setting;
        if (setting.on() && !wasOn) {
            powerUpCounted = false;
            screen.seekLock(world.now());
            note(Kind.LOGIC_ON);
        }
        connectSignal();
        if (wasOn && !setting.on()) {
            note(Kind.LOGIC_OFF);
        }
    }

    void receive(@Nullable Video next) {
        video = next;
        screen.receive(next, world.now(), faults.nanos(BenchFault.PICTURE_LAG));
        connectSignal();
        if (blankDue && connected && next != null && next.level() == 0) {
            blankDue = false;
            note(Kind.BLANKED);
        }
    }

    /** A rack's fixture passes the signal only while the slot's logic supply is on. */
    private void connectSignal() {
        boolean wanted = video != null && (!wiring.signalFollowsLogic() || logicOn());
        if (wanted != connected) {
            connected = wanted;
            blankDue = false;
            note(wanted ? Kind.SIGNAL_ON : Kind.SIGNAL_OFF);
        }
    }

    private void note(Kind kind) {
        events.accept(new PowerEvent(world.now(), id, kind));
    }

    private boolean logicOn() {
        return wiring.alwaysPowered() || logic.on();
    }

    Setting.Flow flow(Input input) {
        catchUp();
        Setting source = supplied.getOrDefault(input, Setting.OFF);
        if (!powerConnected) {
            return source.into(0);
        }
        if (faults.has(BenchFault.DUMMY_LOAD)) {
            return source.into(source.volts() / faults.sizeOr(BenchFault.DUMMY_LOAD, 1));
        }
        if (input == Input.LOGIC) {
            return unit == null || faults.has(BenchFault.OPEN_CIRCUIT)
                    ? logic.into(0)
                    : unit.electrical().logic(logic, locked(unit, video));
        }
        if (unit == null || drive() == 0) {
            return backlight.into(0);
        }
        Setting.Flow full = unit.electrical().backlight(backlight);
        return new Setting.Flow(full.volts(), full.amps() * drive(), full.limited());
    }

    /** The share of its full current that the backlight takes. */
    private double drive() {
        if (unit == null
                || !unit.backlightWorks()
                || (!enabled && unit.electrical().hasEnablePin())
                || faults.has(BenchFault.OPEN_CIRCUIT)
                || trips()
                || world.now() - backlightOnAt < faults.nanos(BenchFault.SLOW_BACKLIGHT)) {
            return 0;
        }
        return faults.has(BenchFault.SELF_DIMMING) && video != null && video.level() == 0
                ? faults.sizeOr(BenchFault.SELF_DIMMING, 1)
                : 1;
    }

    private double glow() {
        if (unit == null) {
            return 0;
        }
        return drive()
                * (wiring.alwaysPowered()
                        ? 1
                        : unit.electrical().glow(unit.electrical().backlight(backlight)));
    }

    /** The video, if the panel can show it. */
    private @Nullable Video locked(Specimen panel, @Nullable Video sent) {
        return sent != null && connected && panel.takes(sent.timing()) && screen.isLocked(world.now()) ? sent : null;
    }

    /** The light from a place, in mm from the panel's centre. None comes from beyond its edge. */
    Xyz light(Position place, Pose pose) {
        catchUp();
        Specimen panel = unit;
        if (panel == null
                || Math.abs(place.x()) >= panel.model().activeArea().width() / 2
                || Math.abs(place.y()) >= panel.model().activeArea().height() / 2) {
            return Xyz.NONE;
        }
        boolean driven = wiring.alwaysPowered() || panel.electrical().logicWorks(flow(Input.LOGIC));
        Position seen = faults.has(BenchFault.FLAT_PANEL) ? new Position(0, 0) : place;
        return screen.light(
                world.now(), shown -> light(panel, driven ? locked(panel, shown) : null, place, seen, pose));
    }

    /** @param seen the place whose evenness and colour apply */
    private Xyz light(Specimen panel, @Nullable Video shown, Position place, Position seen, Pose pose) {
        if (shown == null || faults.has(BenchFault.LOST_PICTURE)) {
            return panel.light(Rgb.BLACK, Rgb.BLACK, seen, pose, glow());
        }
        if (faults.has(BenchFault.STUCK_PICTURE)) {
            return panel.light(Rgb.WHITE, Rgb.WHITE, seen, pose, glow());
        }
        int column = (int) ((0.5 + place.x() / panel.model().activeArea().width())
                * shown.timing().width());
        int row = (int) ((0.5 - place.y() / panel.model().activeArea().height())
                        * shown.timing().height())
                & ~1;
        return panel.light(shown.picture().at(column, row), shown.picture().at(column, row + 1), seen, pose, glow())
                .times(panel.crosstalk(shown, column, row));
    }

    /** In per cent, by the contrast method. A test picture is the same all over, so the centre stands for any place. */
    double flicker() {
        Video shown = unit == null ? null : locked(unit, video);
        if (unit == null
                || shown == null
                || faults.has(BenchFault.LOST_PICTURE)
                || faults.has(BenchFault.STUCK_PICTURE)) {
            return 0;
        }
        int column = shown.timing().width() / 2;
        int row = shown.timing().height() / 2;
        return unit.flicker()
                .percent(shown.picture().at(column, row), shown.picture().at(column + 1, row));
    }

    public PanelTruth truth() {
        catchUp();
        return new PanelTruth(
                unit == null ? null : unit.serial(),
                unit == null ? PanelFault.NONE : unit.fault(),
                logicOn(),
                connected,
                !connected || video == null || video.level() == 0,
                wiring.alwaysPowered() || backlight.on(),
                unit == null ? Duration.ZERO : unit.litTime());
    }

    private void catchUp() {
        if (chamber == null) {
            advance(world.now(), World.ROOM_CELSIUS);
        } else {
            chamber.catchUp();
        }
    }

    void advance(long now, double around) {
        air = around;
        if (unit != null) {
            unit.advance(now, air, glow() > 0);
        }
    }
}
