package io.ninepoint.station;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.Psychrometrics;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A chamber that several slots share. It keeps a climate while any of them wants it, moves between climates without
 * letting water condense on a panel, and comes back to the room when nobody needs it.
 */
public final class ChamberControl {
    /** How slowly a large panel is assumed to follow the air. */
    private static final double PANEL_LAG_SECONDS = 900;

    private static final double ROOM_KELVIN = 5;

    /** Up to this, the air of a chamber that stands still may be just the weather, which the panels have had too. */
    private static final double HOTTEST_ROOM = 40;

    private static final double DEW_MARGIN = 1;
    private static final double DRYING_HUMIDITY = 20;
    private static final double DRY_ENOUGH = 30;
    /** Slots that ask together share one reading. */
    private static final Duration FRESH = Duration.ofMillis(500);

    private final Chamber chamber;
    private final Clock clock;
    private final Supplier<OptionalDouble> coldestSurface;
    private final StationLock lock = new StationLock();
    private final Map<String, Climate> wants = Collections.synchronizedMap(new LinkedHashMap<>());

    private volatile @Nullable Air latest;
    private volatile @Nullable Climate commanded;
    private volatile boolean coldPanelAdded;
    /** The air is still wet from a humid climate that is no longer commanded, or that this process never commanded. */
    private volatile boolean wet;

    private @Nullable Climate target;
    private long targetSince;
    private long readAt;
    private double panelTemperature = Double.NaN;
    private boolean parked;

    /** A command failed part of the way, so the chamber may be heading for neither the old climate nor the new. */
    private boolean unconfirmed;

    /**
     * The chamber as last read.
     *
     * @param target the climate that it is at or heading for; absent while it stands by
     * @param targetSince when it set out for that climate
     * @param atRoom both the air and, by estimate, the panels in it are at room temperature
     */
    public record Air(Chamber.Status status, @Nullable Climate target, long targetSince, boolean atRoom) {}

    /** @param coldestSurface of the panels in it, where all are measured */
    ChamberControl(Chamber chamber, Clock clock, Supplier<OptionalDouble> coldestSurface) {
        this.coldestSurface = coldestSurface;
        this.chamber = chamber;
        this.clock = clock;
    }

    public Chamber chamber() {
        return chamber;
    }

    /** Absent while the chamber is silent. */
    public Optional<Air> latest() {
        return Optional.ofNullable(latest);
    }

    /** Asks for a climate and reads the chamber. An alarm is thrown as a fault. */
    public Air poll(String slot, Climate wanted) {
        wants.put(slot, wanted);
        Air air = lock.call(this::steer);
        Text alarm = air.status().alarmWording();
        if (alarm != null) {
            throw new EquipmentFault(
                    chamber.name(),
                    EquipmentFault.Kind.REFUSED,
                    Text.of("station_alarm", alarm),
                    Text.of("remedy_find_cause_clear"));
        }
        return air;
    }

    /** The slot needs no climate any more. If it was the last, the chamber sets out for the room. */
    void leave(String slot) {
        wants.remove(slot);
        if (wants.isEmpty()) {
            lock.call(this::steer);
        }
    }

    /** Would a panel at room temperature get wet if it were put in now? */
    boolean tooHumidToLoad() {
        Climate now = commanded;
        return wet || (now != null && wetsAColdPanel(now.temperature(), now.humidity()));
    }

    private static boolean wetsAColdPanel(double temperature, @Nullable Double humidity) {
        return dewPoint(temperature, humidity) > Climate.ROOM.temperature() - DEW_MARGIN;
    }

    void panelAdded() {
        coldPanelAdded = true;
    }

    /** Carries on the return to the room, which takes longer than the run that began it. */
    void continueReturnToRoom() {
        lock.call(this::steer);
    }

    /** The program is ending, so nobody will be there for a staged return. */
    void returnToRoom() {
        lock.run(() -> {
            if (unconfirmed || (commanded != null && !Climate.ROOM.equals(commanded))) {
                hold(Climate.ROOM);
            }
        });
    }

    private Air steer() {
        Air before = latest;
        Climate next = chooseTarget();
        if (before != null
                && next != null
                && next.equals(target)
                && clock.since(readAt).compareTo(FRESH) < 0) {
            return before;
        }
        try {
            Chamber.Status status = chamber.read();
            followAir(status);
            wet = (status.running() || status.temperature() > HOTTEST_ROOM)
                    && (isClimateUnknown() || tooHumidToLoad())
                    && !nearRoom(status.temperature())
                    && wetsAColdPanel(status.temperature(), status.humidity());
            if (!Objects.equals(next, target)) {
                target = next;
                targetSince = clock.nanos();
            }
            boolean atRoom = nearRoom(status.temperature()) && nearRoom(panelTemperature);
            if (status.alarm() == null) {
                command(status, atRoom);
            }
            Air air = new Air(status, parked ? null : requireNonNullElse(target, Climate.ROOM), targetSince, atRoom);
            latest = air;
            return air;
        } catch (EquipmentFault fault) {
            latest = null;
            throw fault;
        }
    }

    /** The present climate while anyone wants it; then a stress before the room, so that no sample is left behind. */
    private @Nullable Climate chooseTarget() {
        List<Climate> wanted = List.copyOf(wants.values());
        if (target != null && wanted.contains(target)) {
            return target;
        }
        return wanted.stream().min(Comparator.comparing(Climate.ROOM::equals)).orElse(null);
    }

    private void command(Chamber.Status status, boolean atRoom) {
        // Once it stands by, an idle chamber is left to whoever runs it by hand.
        if (target == null && (parked || atRoom || (commanded == null && !status.running()))) {
            if (!parked && status.running()) {
                chamber.standby();
            }
            parked = true;
            commanded = null;
            unconfirmed = false;
            return;
        }
        parked = false;
        Climate stage = stageTowards(requireNonNullElse(target, Climate.ROOM), status);
        if (unconfirmed || !stage.equals(commanded) || !status.running()) {
            hold(stage);
        }
    }

    private void hold(Climate climate) {
        unconfirmed = true;
        chamber.hold(climate);
        commanded = climate;
        unconfirmed = false;
    }

    /** Dry before cooling; warm the panels before adding moisture. */
    private Climate stageTowards(Climate goal, Chamber.Status status) {
        boolean foundRunning = isClimateUnknown() && goal.equals(Climate.ROOM) && !nearRoom(status.temperature());
        Climate now = foundRunning ? new Climate(Math.rint(status.temperature()), status.humidity()) : commanded;
        boolean moist = requireNonNullElse(status.humidity(), 0.0) > DRY_ENOUGH;
        if (now != null
                && now.humidity() != null
                && !now.equals(goal)
                && moist
                && dewPoint(status.temperature(), status.humidity()) > goal.temperature() - DEW_MARGIN) {
            return new Climate(now.temperature(), DRYING_HUMIDITY);
        }
        double dew = dewPoint(goal.temperature(), goal.humidity());
        // Near saturation the margin cannot be had; then the panels must have all but reached the air.
        double needed = Math.min(dew + DEW_MARGIN, goal.temperature() - DEW_MARGIN / 2);
        double panels = goal.humidity() == null
                ? panelTemperature
                : coldestSurface.get().orElse(panelTemperature);
        boolean safe = panels >= (goal.equals(now) ? dew - DEW_MARGIN : needed);
        return safe ? goal : new Climate(goal.temperature(), null);
    }

    /** After a restart or a failed command, only the air itself tells of the climate that has to be left. */
    private boolean isClimateUnknown() {
        return commanded == null || unconfirmed;
    }

    private void followAir(Chamber.Status status) {
        if (Double.isNaN(panelTemperature)) {
            panelTemperature = status.temperature();
        } else {
            // Of the last air and this, the colder is assumed for the time between.
            Air before = latest;
            double air = before == null
                    ? status.temperature()
                    : Math.min(status.temperature(), before.status().temperature());
            panelTemperature +=
                    (air - panelTemperature) * -Math.expm1(-Durations.seconds(clock.since(readAt)) / PANEL_LAG_SECONDS);
        }
        if (coldPanelAdded) {
            coldPanelAdded = false;
            panelTemperature = Math.min(panelTemperature, Climate.ROOM.temperature());
        }
        readAt = clock.nanos();
    }

    private static boolean nearRoom(double temperature) {
        return Math.abs(temperature - Climate.ROOM.temperature()) <= ROOM_KELVIN;
    }

    private static double dewPoint(double temperature, @Nullable Double humidity) {
        return humidity == null || humidity <= 0
                ? Double.NEGATIVE_INFINITY
                : Psychrometrics.dewPoint(temperature, humidity);
    }
}
