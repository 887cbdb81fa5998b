package io.ninepoint.instrument.io;

import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import java.util.List;

/** An ADAM's safety value. Modbus can see whether it is enabled, but can neither set nor read its time and pattern. */
final class AdamWatchdog implements WatchdogProtocol {
    static final int MODULE_NAME = 210;
    private static final int ENABLED = 214;
    private static final int APPLIED = 215;

    private final Registers registers;
    private final Output contactor;
    /** The flag cannot be cleared, so one that was there from the start tells nothing. */
    private boolean staleFlag;

    AdamWatchdog(Registers registers, Output contactor) {
        this.registers = registers;
        this.contactor = contactor;
    }

    @Override
    public List<Step> arming() {
        return List.of(
                this::requireEnabled, contactor::switchOn, wire -> staleFlag = registers.read(wire, APPLIED) != 0);
    }

    private void requireEnabled(Wire wire) {
        if (registers.read(wire, ENABLED) == 0) {
            throw FailedAttempt.refused(Text.of("io_safety_value_off"), Text.of("remedy_enable_safety_value"));
        }
    }

    @Override
    public boolean feed(Wire wire) {
        boolean applied = registers.read(wire, APPLIED) != 0;
        staleFlag &= applied;
        return (!applied || staleFlag) && registers.read(wire, ENABLED) != 0;
    }
}
