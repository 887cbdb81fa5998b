package io.ninepoint.simulator.device;

import io.ninepoint.simulator.world.SimulatedChamber;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A Watlow F4T in data map 1: floats with the low word first, Celsius on the link and Fahrenheit on the display. */
final class F4tRegisters implements RegisterMap {
    private static final int NEXT_LOOP = 160;
    private static final int MODE = 2730;
    private static final int LOWEST = 2774;
    private static final int HIGHEST = 2776;
    private static final int SET_POINT = 2782;
    private static final int SET_POINT_IN_FORCE = 2810;
    private static final int MODE_IN_FORCE = 2814;
    private static final int MEASURED = 2820;
    private static final int TEMPERATURE_INPUT = 27586;
    private static final int HUMIDITY_INPUT = 28906;
    private static final int FIRST_EVENT = 16594;
    private static final int FIRST_ALARM = 1356;
    private static final int PROFILE_ACTION = 16566;
    private static final int DISPLAY_UNIT = 1328;
    private static final int RTU_UNIT = 14080;
    private static final int TCP_UNIT = 6730;
    private static final int PART_NUMBER = 16;
    private static final int KEY = 6850;
    private static final int FIRST_LIMIT = 11250;
    private static final int NEXT_LIMIT = 60;
    /** The one limit controller is in slot 5. */
    private static final int LIMIT_STATE = FIRST_LIMIT + 4 * NEXT_LIMIT;

    private static final int LIMIT_STATUS = LIMIT_STATE + 14;
    private static final int LIMIT_INPUT_ERROR = LIMIT_STATE + 38;
    /** The first output of module 1, and the only one that is fitted. */
    private static final int RUNNING_OUTPUT = 33718;

    private static final int NEXT_OUTPUT = 40;
    private static final int NEXT_MODULE = 240;
    private static final int SLOTS = 6;
    private static final int KEY_UP = 1456;
    private static final int KEY_DOWN = 1457;
    private static final int FAIL = 32;
    private static final int SAFE = 1667;
    private static final int EVENTS = 4;
    private static final int ALARMS = 14;
    private static final int AUTO = 10;
    private static final int CELSIUS = 15;
    private static final int FAHRENHEIT = 30;
    private static final int OFF = 62;
    private static final int ON = 63;
    private static final int INACTIVE = 61;

    /** No source gives the codes of an active alarm. Any but the inactive ones will do. */
    private static final int ACTIVE = 7;

    /** The 7th character means 14 alarms and no profiles, and the 12th two loops. The rest is made up. */
    private static final String PART = "F4T11AC1A1A2SIM";

    private final WatlowLoops loops;

    F4tRegisters(SimulatedChamber chamber) {
        loops = new WatlowLoops(chamber);
    }

    /** One snapshot serves the whole request, so that the halves of a float belong together. */
    @Override
    public int[] read(int first, int count) {
        Map<Integer, Integer> words =
                new HashMap<>(Map.of(DISPLAY_UNIT, FAHRENHEIT, RTU_UNIT, CELSIUS, TCP_UNIT, CELSIUS));
        SimulatedChamber chamber = loops.chamber();
        putFloat(words, chamber.temperature(), MEASURED, TEMPERATURE_INPUT);
        putFloat(words, chamber.humidity(), MEASURED + NEXT_LOOP, HUMIDITY_INPUT);
        putFloat(words, loops.temperature(), SET_POINT, SET_POINT_IN_FORCE);
        putFloat(words, loops.humidity(), SET_POINT + NEXT_LOOP, SET_POINT_IN_FORCE + NEXT_LOOP);
        putFloat(words, SimulatedChamber.COLDEST, LOWEST);
        putFloat(words, SimulatedChamber.HOTTEST, HIGHEST);
        putFloat(words, 100, HIGHEST + NEXT_LOOP);
        for (int loop = 0; loop < 2; loop++) {
            words.put(MODE + loop * NEXT_LOOP, loops.controls(loop) ? AUTO : OFF);
            words.put(MODE_IN_FORCE + loop * NEXT_LOOP, loops.controls(loop) ? AUTO : OFF);
        }
        IntStream.range(0, EVENTS).forEach(event -> words.put(FIRST_EVENT + 2 * event, loops.event(event) ? ON : OFF));
        IntStream.range(0, ALARMS)
                .forEach(alarm ->
                        words.put(FIRST_ALARM + 100 * alarm, alarm == 0 && chamber.inAlarm() ? ACTIVE : INACTIVE));
        IntStream.range(0, PART.length()).forEach(at -> words.put(PART_NUMBER + at, (int) PART.charAt(at)));
        words.put(RUNNING_OUTPUT, loops.started() ? ON : OFF);
        words.put(LIMIT_STATE, INACTIVE);
        words.put(LIMIT_STATUS, chamber.inAlarm() ? FAIL : SAFE);
        words.put(LIMIT_INPUT_ERROR, INACTIVE);
        return IntStream.range(first, first + count)
                .map(register -> words.getOrDefault(register, 0))
                .toArray();
    }

    @Override
    public boolean isAbsent(int register) {
        boolean limit = register >= FIRST_LIMIT && register < FIRST_LIMIT + SLOTS * NEXT_LIMIT;
        return limit
                ? register < LIMIT_STATE || register >= LIMIT_STATE + NEXT_LIMIT
                : register >= RUNNING_OUTPUT + NEXT_OUTPUT && register < RUNNING_OUTPUT + SLOTS * NEXT_MODULE;
    }

    private static void putFloat(Map<Integer, Integer> words, double value, int... registers) {
        int bits = Float.floatToIntBits((float) value);
        for (int register : registers) {
            words.put(register, bits & 0xFFFF);
            words.put(register + 1, bits >>> 16);
        }
    }

    @Override
    public int write(int first, int[] values) {
        if (values.length == 2 && (first == SET_POINT || first == SET_POINT + NEXT_LOOP)) {
            float value = Float.intBitsToFloat((values[1] << 16) | values[0]);
            return first == SET_POINT ? loops.setTemperature(value) : loops.setHumidity(value);
        }
        if (values.length != 1) {
            return BAD_REGISTER;
        }
        if (first >= FIRST_EVENT && first < FIRST_EVENT + 2 * EVENTS && first % 2 == 0) {
            return loops.setEvent((first - FIRST_EVENT) / 2, values[0], OFF, ON);
        }
        if (first == MODE || first == MODE + NEXT_LOOP) {
            return loops.setMode((first - MODE) / NEXT_LOOP, values[0], OFF, AUTO);
        }
        if (first == KEY && values[0] == KEY_DOWN) {
            return loops.pressKey();
        }
        if (first == KEY) {
            return values[0] == KEY_UP ? 0 : BAD_VALUE;
        }
        return first == PROFILE_ACTION ? 0 : BAD_REGISTER;
    }

    @Override
    public boolean isReading(int register) {
        return Set.of(MEASURED, MEASURED + NEXT_LOOP, TEMPERATURE_INPUT, HUMIDITY_INPUT)
                .contains(register);
    }

    @Override
    public void powerCycle() {
        loops.powerCycle();
    }
}
