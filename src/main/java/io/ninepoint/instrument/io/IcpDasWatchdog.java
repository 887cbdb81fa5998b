package io.ninepoint.instrument.io;

import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import java.time.Duration;
import java.util.List;

/** The host watchdog of the M-7000 and tM series. A restart shows as an open contactor, which is its power-on value. */
record IcpDasWatchdog(Registers registers, Output contactor, Duration time, int powerOnValues)
        implements WatchdogProtocol {
    static final int TIME = 0x01E8;
    private static final int SAFE_VALUES = 128;
    private static final int ENABLED = 0x0104;
    private static final int TRIPPED = 0x010D;

    @Override
    public List<Step> arming() {
        return List.of(
                StoredValues.coil(registers, SAFE_VALUES + contactor.channel(), false),
                StoredValues.coil(registers, powerOnValues + contactor.channel(), false),
                this::clearTrip,
                StoredValues.register(registers, TIME, WatchdogProtocol.ticks(time)),
                StoredValues.coil(registers, ENABLED, true),
                contactor::switchOn);
    }

    private void clearTrip(Wire wire) {
        registers.writeCoil(wire, TRIPPED, Output.ON);
        StoredValues.require(!registers.readCoil(wire, TRIPPED), TRIPPED);
    }

    @Override
    public boolean feed(Wire wire) {
        return !registers.readCoil(wire, TRIPPED) && registers.readCoil(wire, ENABLED);
    }

    /** A trip that stayed would hold every other output at its safe value. */
    @Override
    public List<Step> disarming() {
        return List.of(StoredValues.coil(registers, ENABLED, false), this::clearTrip);
    }
}
