package io.ninepoint.simulator.device;

import io.ninepoint.simulator.world.SimulatedChamber;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A Watlow F4, in tenths of °C and of %. No source gives its alarm registers, so an alarm shows as a fault of input 1. */
final class F4Registers implements RegisterMap {
    private static final int TEMPERATURE = 100;
    private static final int INPUT_FAULT = 101;
    private static final int HUMIDITY = 104;
    private static final int SET_TEMPERATURE = 300;
    private static final int SET_HUMIDITY = 319;
    private static final int FIRST_EVENT = 2000;
    private static final int EVENT_STRIDE = 10;

    /** Set point limits, decimal places, and Celsius. */
    private static final Map<Integer, Integer> FIXED = Map.of(
            602,
            tenths(SimulatedChamber.COLDEST),
            603,
            tenths(SimulatedChamber.HOTTEST),
            613,
            tenths(100),
            606,
            1,
            616,
            1,
            901,
            1);

    /** Saving, and resuming, holding or ending a profile. With no profile, they change nothing. */
    private static final Set<Integer> ACTIONS = Set.of(25, 1209, 1210, 1217);

    private final WatlowLoops loops;

    F4Registers(SimulatedChamber chamber) {
        loops = new WatlowLoops(chamber);
    }

    @Override
    public int[] read(int first, int count) {
        return IntStream.range(first, first + count).map(this::read).toArray();
    }

    private int read(int register) {
        return switch (register) {
            case TEMPERATURE -> tenths(loops.chamber().temperature());
            case INPUT_FAULT -> loops.chamber().inAlarm() ? 1 : 0;
            case HUMIDITY -> tenths(loops.chamber().humidity());
            case SET_TEMPERATURE -> tenths(loops.temperature());
            case SET_HUMIDITY -> tenths(loops.humidity());
            default ->
                isEvent(register) && loops.event((register - FIRST_EVENT) / EVENT_STRIDE)
                        ? 1
                        : FIXED.getOrDefault(register, 0);
        };
    }

    @Override
    public int write(int first, int[] values) {
        // No two registers that can be written are neighbours.
        if (values.length != 1) {
            return BAD_REGISTER;
        }
        if (isEvent(first)) {
            return loops.setEvent((first - FIRST_EVENT) / EVENT_STRIDE, values[0], 0, 1);
        }
        return switch (first) {
            case SET_TEMPERATURE -> loops.setTemperature((short) values[0] / 10.0);
            case SET_HUMIDITY -> loops.setHumidity((short) values[0] / 10.0);
            default -> ACTIONS.contains(first) ? 0 : BAD_REGISTER;
        };
    }

    private static boolean isEvent(int register) {
        return register >= FIRST_EVENT && register < FIRST_EVENT + 8 * EVENT_STRIDE && register % EVENT_STRIDE == 0;
    }

    private static int tenths(double value) {
        return (int) Math.round(10 * value);
    }

    @Override
    public boolean isReading(int register) {
        return register == TEMPERATURE || register == HUMIDITY;
    }

    @Override
    public void powerCycle() {
        loops.powerCycle();
    }
}
