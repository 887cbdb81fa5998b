package io.ninepoint.simulator.world;

import io.ninepoint.panel.Position;
import io.ninepoint.simulator.world.PowerEvent.Kind;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One slot: its connectors, and the panel in it. Use it only under the {@link World}'s lock. */
public final class Seat {
    private static final long LOCK_NANOS = 300_000_000;
    private static final double RESPONSE_SECONDS = 0.012;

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
    private @Nullable Video video;
    private @Nullable Video previous;
    private long changedAt;
    private boolean connected;
    private boolean blankDue;

    public Seat(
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
        catchUp();
        if (input == Input.BACKLIGHT) {
            if (setting.on() != backlight.on()) {
                note(setting.on() ? Kind.BACKLIGHT_ON : Kind.BACKLIGHT_OFF);
                blankDue = !setting.on();
            }
            backlight = setting;
            return;
        }
        boolean wasOn = logic.on();
        logic = setting;
        if (setting.on() && !wasOn) {
            note(Kind.LOGIC_ON);
        }
        connectSignal();
        if (wasOn && !setting.on()) {
            note(Kind.LOGIC_OFF);
        }
    }

    void receive(@Nullable Video next) {
        previous = video;
        video = next;
        changedAt = world.now();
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

    private boolean alwaysPowered() {
        return wiring.alwaysPowered();
    }

    private boolean logicOn() {
        return alwaysPowered() || logic.on();
    }

    Setting.Flow flow(Input input) {
        catchUp();
        if (input == Input.LOGIC) {
            return unit == null ? logic.into(0) : unit.circuits().logic(logic, locked(unit, video));
        }
        return unit == null || !unit.backlightWorks()
                ? backlight.into(0)
                : unit.circuits().backlight(backlight);
    }

    private double glow() {
        if (unit == null || !unit.backlightWorks()) {
            return 0;
        }
        return alwaysPowered() ? 1 : unit.circuits().glow(unit.circuits().backlight(backlight));
    }

    /** The video, if the panel can show it. */
    private @Nullable Video locked(Specimen panel, @Nullable Video sent) {
        return sent != null && connected && panel.takes(sent.timing()) && world.now() - sent.since() >= LOCK_NANOS
                ? sent
                : null;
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
        boolean driven = alwaysPowered() || panel.circuits().logicWorks(flow(Input.LOGIC));
        Xyz settled = light(panel, driven ? locked(panel, video) : null, place, pose);
        Xyz before = light(panel, driven ? locked(panel, previous) : null, place, pose);
        return settled.mixed(before, Math.exp((changedAt - world.now()) / 1e9 / RESPONSE_SECONDS));
    }

    private Xyz light(Specimen panel, @Nullable Video shown, Position place, Pose pose) {
        if (shown == null) {
            return panel.light(Rgb.BLACK, Rgb.BLACK, place, pose, glow());
        }
        int column = (int) ((0.5 + place.x() / panel.model().activeArea().width())
                * shown.timing().width());
        int row = (int) ((0.5 - place.y() / panel.model().activeArea().height())
                        * shown.timing().height())
                & ~1;
        return panel.light(shown.picture().at(column, row), shown.picture().at(column, row + 1), place, pose, glow());
    }

    public PanelTruth truth() {
        catchUp();
        return new PanelTruth(
                unit == null ? null : unit.serial(),
                unit == null ? PanelFault.NONE : unit.fault(),
                logicOn(),
                connected,
                !connected || video == null || video.level() == 0,
                alwaysPowered() || backlight.on(),
                unit == null ? Duration.ZERO : unit.litTime());
    }

    private void catchUp() {
        if (chamber == null) {
            advance(world.now(), World.ROOM_CELSIUS);
        } else {
            chamber.catchUp();
        }
    }

    void advance(long now, double air) {
        if (unit != null) {
            unit.advance(now, air, glow() > 0);
        }
    }
}
