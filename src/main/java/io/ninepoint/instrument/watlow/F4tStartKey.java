package io.ninepoint.instrument.watlow;

import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiPredicate;

/** The front key of an F4T that both starts and stops the chamber. Only an output or an event tells which it did. */
final class F4tStartKey {
    private static final int KEY = 6850;
    private static final int PRESS = 1457;
    private static final int OUTPUTS = 33_718;
    private static final int NEXT_MODULE = 240;
    private static final int NEXT_OUTPUT = 40;
    private static final int ON = 63;
    private static final int POLLS = 5;
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

    private final Registers registers;
    private final F4tSettings settings;
    private final BiPredicate<Wire, Integer> isEventOn;
    /** A press was sent, and the link failed before its effect was seen. */
    private boolean inDoubt;

    F4tStartKey(Registers registers, F4tSettings settings, BiPredicate<Wire, Integer> isEventOn) {
        this.registers = registers;
        this.settings = settings;
        this.isEventOn = isEventOn;
    }

    boolean isRunning(Wire wire) {
        int event = settings.options().startEvent();
        int module = settings.runningModule();
        int output = settings.runningOutput();
        Optional<Integer> state = module == 0
                ? Optional.empty()
                : registers
                        .readIfFitted(wire, OUTPUTS + NEXT_MODULE * (module - 1) + NEXT_OUTPUT * (output - 1), 1)
                        .map(words -> words[0])
                        .filter(code -> code != 0);
        if (state.isEmpty() && event == 0) {
            throw FailedAttempt.refused(
                    Text.of("watlow_no_output", output, module), Text.of("remedy_check_running_output"));
        }
        return state.orElse(0) == ON || (event != 0 && isEventOn.test(wire, event));
    }

    /** A second press would undo the first, so none is made until the last has had time to take effect. */
    void ensure(Wire wire, boolean running) {
        if (inDoubt) {
            wire.pause(POLL_INTERVAL.multipliedBy(POLLS));
            inDoubt = false;
        }
        if (isRunning(wire) == running) {
            return;
        }
        inDoubt = true;
        registers.write(wire, KEY, PRESS);
        boolean followed = false;
        for (int poll = 0; poll < POLLS && !followed; poll++) {
            wire.pause(POLL_INTERVAL);
            followed = isRunning(wire) == running;
        }
        inDoubt = false;
        if (!followed) {
            // The link tries once more, which puts a chamber whose output is wrongly named back as it was.
            throw FailedAttempt.refused(
                    Text.of("watlow_key_not_followed", running ? Text.of("watlow_on") : Text.of("watlow_off")),
                    Text.of("remedy_check_running_output"));
        }
    }
}
