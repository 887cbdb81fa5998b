package io.ninepoint.instrument.watlow;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.ChamberAir;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.modbus.ModbusFraming;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.panel.Climate;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Watlow F4T in data map 1: floats in pairs of registers, and words as numbered codes. */
final class F4t extends Watlow {
    private static final int ALARMS = 1356;
    private static final int MODE = 2730;
    private static final int SET_LIMITS = 2774;
    private static final int SET_POINT = 2782;
    private static final int MODE_IN_FORCE = 2814;
    private static final int MEASURED = 2820;
    private static final int SECOND_LOOP = 160;
    private static final int CASCADE_SET_POINT = 4042;
    private static final int CASCADE_AIR = 4182;
    private static final int TCP_UNIT = 6730;
    private static final int RTU_UNIT = 14_080;
    private static final int END_PROFILE = 16_566;
    private static final int PROFILE_STATE = 16_568;
    private static final int EVENTS = 16_594;
    private static final int TEMPERATURE_INPUT = 27_586;
    private static final int HUMIDITY_INPUT = 28_906;

    private static final int AUTO = 10;
    private static final int CELSIUS = 15;
    private static final int FAHRENHEIT = 30;
    private static final int MANUAL = 54;
    private static final int OFF = 62;
    private static final int ON = 63;
    private static final int TERMINATE = 148;
    private static final Set<Integer> PROFILE_ACTIVE = Set.of(146, 149);
    /** 0 is an alarm that is not fitted. */
    private static final Set<Integer> INACTIVE = Set.of(0, 12, 61, 88);

    private final F4tSettings settings;
    private final F4tStartKey key;
    private final F4tLimitModules limitModules;
    private WordOrder order = WordOrder.LOW_HIGH;
    private int[] limits = new int[4];

    F4t(String name, F4tSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, settings.options(), clock, observer);
        this.settings = settings;
        this.key = new F4tStartKey(registers, settings, this::isEventOn);
        this.limitModules = new F4tLimitModules(registers, settings.limitModules());
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        limits = registers.probe(wire, opened, SET_LIMITS, 4);
    }

    @Override
    protected Identity identity() {
        return new Identity("Watlow F4T", null, null);
    }

    @Override
    List<Step> learnFormats() {
        return List.of(this::learnUnit, this::learnOrder);
    }

    /** What is fitted cannot change without a loss of power. */
    @Override
    protected List<Step> identityQuestions() {
        List<Step> steps = new ArrayList<>(super.identityQuestions());
        steps.addAll(limitModules.find());
        if (settings.startKey()) {
            steps.add(key::isRunning);
        }
        return steps;
    }

    /** Each link has its own unit, whatever the display shows. */
    private void learnUnit(Wire wire) {
        int unit = registers.readOrZero(wire, registers.framing() == ModbusFraming.TCP ? TCP_UNIT : RTU_UNIT);
        if (unit != CELSIUS && unit != FAHRENHEIT) {
            throw new FailedAttempt(
                    Kind.IDENTITY, Text.of("watlow_gives_temperature_unit", unit), Text.of("remedy_choose_data_map"));
        }
        fahrenheit = unit == FAHRENHEIT;
    }

    /** A set point written in the wrong order reads back well, so the order is taken from the controller's own values. */
    private void learnOrder(Wire wire) {
        Optional<WordOrder> evident = WordOrder.evidentFrom(limits);
        if (evident.isEmpty() && settings.wordOrder() == null) {
            evident = registers.readIfThere(wire, temperatureRegister(), 2).flatMap(WordOrder::evidentFrom);
        }
        order = requireNonNullElse(settings.wordOrder(), evident.orElse(WordOrder.LOW_HIGH));
        if (evident.isPresent() && evident.get() != order) {
            throw FailedAttempt.refused(
                    Text.of("watlow_word_order", Words.kebab(evident.get().name())),
                    Text.of("remedy_correct_word_order"));
        }
    }

    private int temperatureRegister() {
        return settings.cascade() ? CASCADE_AIR : MEASURED;
    }

    @Override
    public Status read() {
        return call("read", () -> {
            float[] air = new float[2];
            Map<Integer, Integer> alarms = new TreeMap<>();
            List<Step> steps = new ArrayList<>(List.of(
                    wire -> air[0] = measured(wire, temperatureRegister(), TEMPERATURE_INPUT),
                    wire -> air[1] = measured(wire, MEASURED + SECOND_LOOP, HUMIDITY_INPUT)));
            for (int alarm : settings.alarms()) {
                steps.add(wire -> alarms.put(alarm, registers.readOrZero(wire, ALARMS + 100 * (alarm - 1))));
            }
            Map<Integer, Text> trips = new TreeMap<>();
            steps.addAll(limitModules.readInto(trips));
            return ask(
                    steps,
                    wire -> ChamberAir.checked(
                            Status.of(
                                    toCelsius(decimal(air[0])),
                                    air[1] == 0 ? null : decimal(air[1]),
                                    isRunning(wire),
                                    describeAlarms(alarms, trips)),
                            Text.of("remedy_check_chamber_sensors_word")));
        });
    }

    /** A loop that is not fitted reads 0, and then its input may have the value. */
    private float measured(Wire wire, int loop, int input) {
        float value = toFloat(
                loop == temperatureRegister()
                        ? registers.readIfThere(wire, loop, 2)
                        : registers.readIfFitted(wire, loop, 2));
        value = value == 0 ? toFloat(registers.readIfFitted(wire, input, 2)) : value;
        return WordOrder.isOrdinary(value) ? value : Float.NaN;
    }

    private float toFloat(Optional<int[]> pair) {
        return pair.map(words -> order.decode(words, 0)).orElse(0f);
    }

    /** 23.6 as the controller means it, not 23.600000381. */
    private static double decimal(float value) {
        return Double.parseDouble(Float.toString(value));
    }

    private static @Nullable Text describeAlarms(Map<Integer, Integer> alarms, Map<Integer, Text> trips) {
        Stream<Text> active = alarms.entrySet().stream()
                .filter(alarm -> !INACTIVE.contains(alarm.getValue()))
                .map(alarm -> Text.of("watlow_alarm", alarm.getKey(), alarm.getValue()));
        List<Text> raised = Stream.concat(active, trips.values().stream()).toList();
        return raised.isEmpty() ? null : Text.withCommas(raised);
    }

    private boolean isRunning(Wire wire) {
        boolean started = settings.startKey()
                ? key.isRunning(wire)
                : options.startEvent() == 0 || isEventOn(wire, options.startEvent());
        return started && (settings.cascade() || !isIdle(registers.readOrZero(wire, MODE_IN_FORCE)));
    }

    @Override
    boolean hasStartSwitch() {
        return settings.startKey() || super.hasStartSwitch();
    }

    @Override
    void ensureStarted(Wire wire, boolean on) {
        if (settings.startKey()) {
            key.ensure(wire, on);
        } else {
            super.ensureStarted(wire, on);
        }
    }

    private static boolean isIdle(int mode) {
        return mode == OFF || mode == MANUAL;
    }

    @Override
    void endProfile(Wire wire) {
        if (PROFILE_ACTIVE.contains(registers.readOrZero(wire, PROFILE_STATE))) {
            registers.write(wire, END_PROFILE, TERMINATE);
        }
    }

    @Override
    List<Step> setPoints(Climate climate) {
        int register = settings.cascade() ? CASCADE_SET_POINT : SET_POINT;
        List<Step> steps = new ArrayList<>();
        steps.add(wire -> set(wire, register, "temperature", fromCelsius(climate.temperature())));
        if (!settings.cascade()) {
            steps.add(wire -> control(wire, MODE));
        }
        Double humidity = climate.humidity();
        if (humidity != null) {
            steps.add(wire -> set(wire, SET_POINT + SECOND_LOOP, "humidity", humidity));
            steps.add(wire -> control(wire, MODE + SECOND_LOOP));
        } else if (options.humidityEvent() == 0) {
            steps.add(this::stopHumidity);
        }
        return steps;
    }

    private void set(Wire wire, int register, String what, double value) {
        int[] words = order.encode((float) value);
        registers.writePair(wire, register, words[0], words[1]);
        float found = order.decode(registers.read(wire, register, 2), 0);
        if (!Float.isFinite(found) || Math.abs(found - value) > 0.1) {
            throw ChamberAir.notTaken(what, Float.isFinite(found) ? found : 0, value);
        }
    }

    /** The last test's humidity would otherwise go on. A loop that is not fitted reads 0. */
    private void stopHumidity(Wire wire) {
        int mode = registers
                .readIfFitted(wire, MODE + SECOND_LOOP, 1)
                .map(words -> words[0])
                .orElse(0);
        if (mode == AUTO || mode == MANUAL) {
            registers.write(wire, MODE + SECOND_LOOP, OFF);
        }
    }

    private void control(Wire wire, int mode) {
        if (isIdle(registers.readOrZero(wire, mode))) {
            registers.write(wire, mode, AUTO);
        }
    }

    @Override
    boolean isEventOn(Wire wire, int event) {
        return registers.readOrZero(wire, EVENTS + 2 * (event - 1)) == ON;
    }

    @Override
    void switchEvent(Wire wire, int event, boolean on) {
        registers.write(wire, EVENTS + 2 * (event - 1), on ? ON : OFF);
    }

    @Override
    List<Step> stopWithoutEvent() {
        return settings.cascade() ? setPoints(Climate.ROOM) : List.of(wire -> registers.write(wire, MODE, OFF));
    }
}
