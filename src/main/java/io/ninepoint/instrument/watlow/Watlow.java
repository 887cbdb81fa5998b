package io.ninepoint.instrument.watlow;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.instrument.ChamberAir;
import io.ninepoint.instrument.Driver;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Climate;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** What running a chamber takes on either Watlow controller. */
abstract class Watlow extends Driver implements Chamber {
    final Registers registers;
    final WatlowOptions options;
    boolean fahrenheit;
    boolean humid;

    Watlow(String name, DriverSettings settings, WatlowOptions options, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        this.registers = new Registers(options.framingsOn(settings.port()), options.address(), options.pause(), null);
        this.options = options;
    }

    /** Reads the units and formats, which can be changed at the controller's panel. */
    abstract List<Step> learnFormats();

    /** A running profile would overrule the set points. */
    abstract void endProfile(Wire wire);

    abstract List<Step> setPoints(Climate climate);

    abstract boolean isEventOn(Wire wire, int event);

    abstract void switchEvent(Wire wire, int event, boolean on);

    /** Does what can be done to stop a chamber that has no start event. */
    abstract List<Step> stopWithoutEvent();

    /** A controller reports no name. The wrong data map shows as formats that are not valid. */
    @Override
    protected List<Step> identityQuestions() {
        return learnFormats();
    }

    /** A frame begins after a silence, also when the last one was another unit's. */
    @Override
    public final void select(Wire wire) {
        wire.pause(options.pause());
    }

    @Override
    public final boolean tolerates(String unasked) {
        return false;
    }

    @Override
    public final void hold(Climate climate) {
        act(ChamberAir.describeHold(climate), () -> {
            humid = climate.humidity() != null;
            List<Step> steps = new ArrayList<>(learnFormats());
            steps.add(this::endProfile);
            steps.addAll(setPoints(climate));
            steps.add(wire -> ensureEvent(wire, options.humidityEvent(), humid));
            steps.add(wire -> ensureStarted(wire, true));
            run(steps);
        });
    }

    @Override
    public final void standby() {
        act("standby", () -> {
            humid = false;
            List<Step> steps = new ArrayList<>(List.of(
                    this::endProfile,
                    wire -> ensureStarted(wire, false),
                    wire -> ensureEvent(wire, options.humidityEvent(), false)));
            steps.addAll(hasStartSwitch() ? List.of() : stopWithoutEvent());
            run(steps);
        });
    }

    boolean hasStartSwitch() {
        return options.startEvent() != 0;
    }

    void ensureStarted(Wire wire, boolean on) {
        ensureEvent(wire, options.startEvent(), on);
    }

    private void ensureEvent(Wire wire, int event, boolean on) {
        if (event == 0 || isEventOn(wire, event) == on) {
            return;
        }
        switchEvent(wire, event, on);
        if (isEventOn(wire, event) != on) {
            throw FailedAttempt.refused(
                    Text.of("watlow_event_not_switched", event, on ? Text.of("watlow_on") : Text.of("watlow_off")),
                    Text.of("remedy_check_start_event"));
        }
    }

    final double toCelsius(double own) {
        return fahrenheit ? (own - 32) / 1.8 : own;
    }

    final double fromCelsius(double celsius) {
        return fahrenheit ? celsius * 1.8 + 32 : celsius;
    }
}
