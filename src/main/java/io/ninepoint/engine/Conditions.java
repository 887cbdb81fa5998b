package io.ninepoint.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.panel.Climate;
import io.ninepoint.station.ChamberControl;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Brings a slot to the conditions of a phase, and finds out whether they hold. */
final class Conditions {
    /** The longest that a chamber may take to reach a climate. */
    static final Duration LONGEST_RAMP = Duration.ofHours(6);

    private final HoldTask task;
    private final Bench bench;

    /** @param unmet why the conditions do not hold; absent when they are confirmed */
    record Look(@Nullable String unmet, ChamberControl.@Nullable Air air, CurrentWatch.@Nullable Draw draw) {}

    Conditions(HoldTask task, Bench bench) {
        this.task = task;
        this.bench = bench;
    }

    /** @param settled whether this phase has been reached once, so that leaving it is an excursion */
    Look establish(HoldTask.Phase phase, boolean settled) {
        // The panel goes off before the air is sent where it may not operate.
        if (!phase.powered()) {
            bench.darken();
        }
        ChamberControl chamber = bench.station.chamber();
        ChamberControl.Air air = chamber == null
                ? null
                : chamber.poll(bench.slot.id(), requireNonNullElse(phase.climate(), Climate.ROOM));
        String unmet = air == null ? null : unmet(phase.climate(), air);
        if (!phase.powered()) {
            return new Look(unmet, air, null);
        }
        if (air != null && unmet != null && !(settled && bench.slot.power().lit() && mayOperateIn(air.status()))) {
            bench.darken();
            return new Look(unmet, air, null);
        }
        HoldTask.Operation operation = requireNonNull(task.operation());
        bench.light(operation.logicVolts());
        bench.feed().keep(operation.pictures());
        return new Look(unmet, air, bench.currents.judge());
    }

    /**
     * Sends any chamber to room conditions, and says whether it is there, so that a short step may have its panel lit.
     *
     * @param begun the step cannot wait any more, so other air is a fault
     */
    static boolean bringToRoom(Bench bench, boolean begun) {
        ChamberControl chamber = bench.station.chamber();
        if (chamber == null) {
            return true;
        }
        ChamberControl.Air air = chamber.poll(bench.slot.id(), Climate.ROOM);
        boolean bound = Climate.ROOM.equals(air.target());
        if (bound && air.atRoom()) {
            return true;
        }
        if (begun
                || (bound
                        && bench.clock.since(air.targetSince()).compareTo(LONGEST_RAMP.plus(bench.clock.slack()))
                                > 0)) {
            throw new EquipmentFault(
                    chamber.chamber().name(),
                    EquipmentFault.Kind.REFUSED,
                    "it is not at room conditions",
                    "Check its door and its controller");
        }
        return false;
    }

    private @Nullable String unmet(@Nullable Climate climate, ChamberControl.Air air) {
        Chamber.Status status = air.status();
        Climate wanted = requireNonNullElse(climate, Climate.ROOM);
        String name = requireNonNull(bench.station.chamber()).chamber().name();
        if (!wanted.equals(air.target())) {
            if (climate == null) {
                bench.ledger.note(
                        "extra-stress",
                        "The panel stayed in the chamber's stress for longer, while other samples finished theirs.");
            }
            return "the chamber is held for another sample";
        }
        if (wanted.humidity() != null && status.humidity() == null) {
            throw new EquipmentFault(
                    name,
                    EquipmentFault.Kind.REFUSED,
                    "it reports no humidity",
                    "Use a chamber that controls humidity");
        }
        String unmet = null;
        if (climate == null
                ? !air.atRoom()
                : Math.abs(status.temperature() - wanted.temperature())
                        > task.supervision().temperatureTolerance()) {
            unmet = "the temperature is outside its tolerance";
        } else if (wanted.humidity() != null
                && status.humidity() != null
                && Math.abs(status.humidity() - wanted.humidity())
                        > task.supervision().humidityTolerance()) {
            unmet = "the humidity is outside its tolerance";
        }
        return unmet;
    }

    private boolean mayOperateIn(Chamber.Status status) {
        return bench.model
                .ratings()
                .breaches(new Climate(status.temperature(), status.humidity()), true)
                .isEmpty();
    }
}
