package io.ninepoint.instrument.io;

import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import java.time.Duration;
import java.util.List;

/** The watchdog of a Crevis NA-9189. With its default settings, it clears a trip automatically. */
final class CrevisWatchdog implements WatchdogProtocol {
    static final int TIME = 0x1020;
    private static final int TRIPS = 0x1022;
    private static final int RECOVERS = 0x1023;

    private final Registers registers;
    private final Output contactor;
    private final int ticks;
    private int trips;

    CrevisWatchdog(Registers registers, Output contactor, Duration time) {
        this.registers = registers;
        this.contactor = contactor;
        this.ticks = WatchdogProtocol.ticks(time);
    }

    @Override
    public List<Step> arming() {
        return List.of(
                StoredValues.register(registers, RECOVERS, 0),
                this::start,
                wire -> trips = registers.read(wire, TRIPS),
                contactor::switchOn);
    }

    /** Written even if it is right, as nothing else is known that could end a trip. */
    private void start(Wire wire) {
        registers.write(wire, TIME, ticks);
        StoredValues.require(registers.read(wire, TIME) == ticks, TIME);
    }

    @Override
    public boolean feed(Wire wire) {
        return registers.read(wire, TRIPS) == trips && registers.read(wire, TIME) == ticks;
    }

    @Override
    public List<Step> disarming() {
        return List.of(StoredValues.register(registers, TIME, 0));
    }
}
