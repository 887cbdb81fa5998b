package io.ninepoint.instrument.watlow;

import io.ninepoint.instrument.ChamberAir;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Climate;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.util.List;
import java.util.Optional;

/** The Watlow F4, and the F4T in data map 2: signed whole numbers with a set count of decimals. */
final class F4 extends Watlow {
    private static final int TEMPERATURE = 100;
    private static final int TEMPERATURE_FAULT = 101;
    private static final int HUMIDITY = 104;
    private static final int HUMIDITY_FAULT = 105;
    private static final int PROFILE_STATE = 200;
    private static final int TEMPERATURE_SET = 300;
    private static final int HUMIDITY_SET = 319;
    private static final int SET_LIMITS = 602;
    private static final int TEMPERATURE_PLACES = 606;
    private static final int LOWEST_HUMIDITY = 612;
    private static final int HUMIDITY_PLACES = 616;
    private static final int CELSIUS = 901;
    private static final int END_PROFILE = 1217;
    private static final int EVENTS = 2000;
    private static final Text MAP_REMEDY = Text.of("remedy_check_f4_driver");

    private double temperatureScale = 1;
    private double humidityScale = 1;
    private boolean hasLimits;
    private boolean readsBlocks = true;

    F4(String name, F4Settings settings, Clock clock, LinkObserver observer) {
        super(name, settings, settings.options(), clock, observer);
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        int[] limits = registers.probe(wire, opened, SET_LIMITS, 2);
        hasLimits = limits[0] != limits[1];
    }

    @Override
    protected Identity identity() {
        return new Identity("Watlow F4", null, null);
    }

    @Override
    List<Step> learnFormats() {
        return List.of(
                wire -> fahrenheit = within(registers.read(wire, CELSIUS), 1, Term.of("unit")) == 0,
                wire -> temperatureScale = scale(registers.read(wire, TEMPERATURE_PLACES)),
                wire -> humidityScale = scale(registers.readOrZero(wire, HUMIDITY_PLACES)),
                wire -> {
                    // Inactive registers read 0, which would pass for a chamber at 0 °F.
                    if (fahrenheit && temperatureScale == 1 && !hasLimits && registers.read(wire, TEMPERATURE) == 0) {
                        throw new FailedAttempt(Kind.IDENTITY, Text.of("watlow_registers_zero"), MAP_REMEDY);
                    }
                });
    }

    private static double scale(int places) {
        return Math.pow(10, within(places, 3, Text.of("watlow_decimals")));
    }

    private static int within(int value, int most, Text meaning) {
        if (value > most) {
            throw new FailedAttempt(Kind.IDENTITY, Text.of("watlow_gives", value, meaning), MAP_REMEDY);
        }
        return value;
    }

    @Override
    public Status read() {
        return call("read", () -> {
            int[] inputs = new int[HUMIDITY_FAULT - TEMPERATURE + 1];
            return ask(List.of(wire -> readInputs(wire, inputs)), wire -> {
                boolean running = options.startEvent() == 0 || isEventOn(wire, options.startEvent());
                return ChamberAir.checked(status(inputs, running), Text.of("remedy_check_chamber_sensors"));
            });
        });
    }

    private void readInputs(Wire wire, int[] inputs) {
        Optional<int[]> block =
                readsBlocks ? registers.readIfThere(wire, TEMPERATURE, inputs.length) : Optional.empty();
        readsBlocks = block.isPresent();
        if (block.isPresent()) {
            System.arraycopy(block.get(), 0, inputs, 0, inputs.length);
            return;
        }
        inputs[0] = registers.read(wire, TEMPERATURE);
        for (int register : new int[] {TEMPERATURE_FAULT, HUMIDITY, HUMIDITY_FAULT}) {
            inputs[register - TEMPERATURE] = registers.readOrZero(wire, register);
        }
    }

    private Status status(int[] inputs, boolean running) {
        short humidity = (short) inputs[HUMIDITY - TEMPERATURE];
        int temperatureFault = inputs[TEMPERATURE_FAULT - TEMPERATURE];
        int humidityFault = inputs[HUMIDITY_FAULT - TEMPERATURE];
        Text alarm = null;
        if (temperatureFault != 0) {
            alarm = Text.of("watlow_temperature_input_fault", temperatureFault);
        } else if (humidityFault != 0 && (humid || humidity != 0)) {
            alarm = Text.of("watlow_humidity_input_fault", humidityFault);
        }
        return Status.of(
                toCelsius((short) inputs[0] / temperatureScale),
                humidity == 0 ? null : humidity / humidityScale,
                running,
                alarm);
    }

    @Override
    void endProfile(Wire wire) {
        int state = registers.readOrZero(wire, PROFILE_STATE);
        if (state == 2 || state == 3) {
            registers.write(wire, END_PROFILE, 1);
        }
    }

    @Override
    List<Step> setPoints(Climate climate) {
        Step temperature =
                wire -> set(wire, TEMPERATURE_SET, "temperature", fromCelsius(climate.temperature()), temperatureScale);
        Double humidity = climate.humidity();
        if (humidity != null) {
            return List.of(temperature, wire -> set(wire, HUMIDITY_SET, "humidity", humidity, humidityScale));
        }
        return options.humidityEvent() == 0 ? List.of(temperature, this::stopHumidity) : List.of(temperature);
    }

    /** The last test's humidity would otherwise go on. With no event to switch it off, it is turned right down. */
    private void stopHumidity(Wire wire) {
        short lowest = (short) registers.readOrZero(wire, LOWEST_HUMIDITY);
        if ((short) registers.readOrZero(wire, HUMIDITY_SET) > Math.max(0, lowest)) {
            set(wire, HUMIDITY_SET, "humidity", lowest / humidityScale, humidityScale);
        }
    }

    private void set(Wire wire, int register, String what, double value, double scale) {
        long raw = Math.round(value * scale);
        if (raw != (short) raw) {
            throw FailedAttempt.refused(
                    Text.of("watlow_does_not_fit", Term.of(what), WireNumbers.brief(value)),
                    Text.of("remedy_set_fewer_decimal"));
        }
        registers.write(wire, register, (int) raw);
        short found = (short) registers.read(wire, register);
        if (Math.abs(found - raw) > 1) {
            throw ChamberAir.notTaken(what, found / scale, value);
        }
    }

    @Override
    boolean isEventOn(Wire wire, int event) {
        return registers.readOrZero(wire, eventRegister(event)) == 1;
    }

    @Override
    void switchEvent(Wire wire, int event, boolean on) {
        registers.write(wire, eventRegister(event), on ? 1 : 0);
    }

    private static int eventRegister(int event) {
        return EVENTS + 10 * (event - 1);
    }

    @Override
    List<Step> stopWithoutEvent() {
        return setPoints(Climate.ROOM);
    }
}
