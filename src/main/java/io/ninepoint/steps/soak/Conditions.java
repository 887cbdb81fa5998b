package io.ninepoint.steps.soak;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.StepContext;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.panel.Climate;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.station.ChamberControl;
import io.ninepoint.station.SlotChamber;
import io.ninepoint.station.StationFixture;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/** Brings a slot to the conditions of a phase, and finds out whether they hold. */
final class Conditions {

    private final SoakTask task;
    private final StepContext context;
    private final CurrentMonitor currents;
    private long doorSeenOpen;

    /** @param unmet why the conditions do not hold; absent when they are confirmed */
    record Observation(@Nullable Text unmet, ChamberControl.@Nullable Air air, CurrentMonitor.@Nullable Draw draw) {}

    Conditions(SoakTask task, StepContext context) {
        this.task = task;
        this.context = context;
        currents = new CurrentMonitor(context);
        doorSeenOpen = context.stationFixture().timesSeenOpen();
    }

    /** @param settled whether this phase has been reached once, so that leaving it is an excursion */
    Observation establish(SoakTask.Phase phase, boolean settled) {
        // The panel goes off before the air is sent where it may not operate.
        if (!phase.powered()) {
            context.panel().switchOff();
        }
        SlotChamber chamber = context.chamber();
        ChamberControl.Air air =
                chamber == null ? null : chamber.poll(requireNonNullElse(phase.climate(), Climate.ROOM));
        if (doorWasOpen()) {
            // Its switch may have cut the power, which then returns in sequence.
            context.panel().switchOff();
            return new Observation(Text.of("gap_door"), air, null);
        }
        Text unmet = air == null ? null : unmet(phase.climate(), air);
        if (!phase.powered()) {
            return new Observation(unmet, air, null);
        }
        if (air != null && unmet != null && !(settled && context.panel().isLit() && mayOperateIn(air.status()))) {
            context.panel().switchOff();
            return new Observation(unmet, air, null);
        }
        SoakTask.Operation operation = requireNonNull(task.operation());
        context.panel().light(operation.logicVolts());
        context.generator().keep(operation.pictures());
        CurrentMonitor.Draw draw = currents.judge();
        context.panel().protection().limitsChecked(task.supervision().sampleEvery());
        return new Observation(unmet, air, draw);
    }

    /** Now, or at any time since the last look. */
    private boolean doorWasOpen() {
        StationFixture fixture = context.stationFixture();
        long before = doorSeenOpen;
        boolean open = fixture.isDoorOpen();
        doorSeenOpen = fixture.timesSeenOpen();
        return open || doorSeenOpen != before;
    }

    private @Nullable Text unmet(@Nullable Climate climate, ChamberControl.Air air) {
        Chamber.Status status = air.status();
        Climate wanted = requireNonNullElse(climate, Climate.ROOM);
        String name = requireNonNull(context.chamber()).name();
        if (!wanted.equals(air.target())) {
            if (climate == null) {
                context.record().note("extra-stress", Text.of("note_extra_stress"));
            }
            return Text.of("gap_chamber_held");
        }
        if (wanted.humidity() != null && status.humidity() == null) {
            throw new EquipmentFault(
                    name,
                    EquipmentFault.Kind.REFUSED,
                    Text.of("fault_reports_no_humidity"),
                    Text.of("remedy_use_chamber_controls"));
        }
        Text unmet = null;
        if (climate == null
                ? !air.atRoom()
                : Math.abs(status.temperature() - wanted.temperature())
                        > task.supervision().temperatureTolerance()) {
            unmet = Text.of("gap_temperature");
        } else if (wanted.humidity() != null
                && status.humidity() != null
                && Math.abs(status.humidity() - wanted.humidity())
                        > task.supervision().humidityTolerance()) {
            unmet = Text.of("gap_humidity");
        }
        return unmet;
    }

    private boolean mayOperateIn(Chamber.Status status) {
        return context.model()
                .ratings()
                .breaches(new Climate(status.temperature(), status.humidity()), true)
                .isEmpty();
    }
}
