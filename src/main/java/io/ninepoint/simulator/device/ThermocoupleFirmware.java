package io.ninepoint.simulator.device;

import io.ninepoint.simulator.world.IoTerminals;
import io.ninepoint.simulator.world.World;
import java.util.BitSet;

/** An ICP DAS M-7019R. Until it is told otherwise it gives fractions of its full scale, and an open wire reads as the room. */
final class ThermocoupleFirmware extends IoFirmware {
    private static final int SENSORS = 8;
    private static final int OUT_OF_RANGE = 128;
    private static final int ENGINEERING_UNITS = 268;
    private static final int OPEN_WIRE_DETECTION = 275;

    /** Of type K, in °C. */
    private static final double FULL_SCALE = 1372;

    private final BitSet settings = new BitSet();

    ThermocoupleFirmware(IoTerminals terminals) {
        super(terminals);
    }

    @Override
    boolean coil(int address) {
        if (within(address, OUT_OF_RANGE, SENSORS)) {
            return terminals.temperature(address - OUT_OF_RANGE).stream().noneMatch(value -> value <= FULL_SCALE)
                    && settings.get(OPEN_WIRE_DETECTION);
        }
        return settings.get(setting(address));
    }

    @Override
    void writeCoil(int address, int value) {
        settings.set(setting(address), meansOn(value));
    }

    @Override
    int inputRegister(int address) {
        if (address >= SENSORS) {
            throw noSuchAddress();
        }
        double celsius = Math.min(terminals.temperature(address).orElse(World.ROOM_CELSIUS), FULL_SCALE);
        return (int) Math.round(settings.get(ENGINEERING_UNITS) ? celsius * 10 : celsius / FULL_SCALE * 0x7FFF);
    }

    private static int setting(int address) {
        if (address != ENGINEERING_UNITS && address != OPEN_WIRE_DETECTION) {
            throw noSuchAddress();
        }
        return address;
    }
}
