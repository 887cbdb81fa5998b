package io.ninepoint.instrument.io;

import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;

/** These boards have no watchdog, but a command for "on now, off later", which is sent again and again. */
final class WaveshareWatchdog implements WatchdogProtocol {
    static final int MODES = 0x1000;
    private static final int ON_FOR_A_TIME = 0x0200;
    /** Closer to the deadline, the relay could open while the command is on its way, and be closed again by it. */
    private static final Duration MARGIN = Duration.ofMillis(300);

    private final Registers registers;
    private final Output contactor;
    private final Duration time;
    private long lastSent;

    WaveshareWatchdog(Registers registers, Output contactor, Duration time) {
        this.registers = registers;
        this.contactor = contactor;
        this.time = time;
    }

    /** A board without inputs has no modes. */
    static Step normalMode(Registers registers, int channel) {
        return wire -> {
            int mode = registers.readOrZero(wire, MODES + channel);
            if (mode != 0) {
                throw FailedAttempt.refused(
                        Text.of("io_channel_mode", channel, mode), Text.of("remedy_set_channel_mode"));
            }
        };
    }

    @Override
    public List<Step> arming() {
        return List.of(normalMode(registers, contactor.channel()), wire -> {
            close(wire);
            contactor.requireOn(wire);
        });
    }

    @Override
    public boolean feed(Wire wire) {
        if (System.nanoTime() - lastSent > time.minus(MARGIN).toNanos()) {
            return false;
        }
        close(wire);
        return contactor.isOn(wire);
    }

    private void close(Wire wire) {
        long now = System.nanoTime();
        registers.writeCoil(wire, ON_FOR_A_TIME + contactor.address(), WatchdogProtocol.ticks(time));
        lastSent = now;
    }
}
