package io.ninepoint.instrument.watlow;

import io.ninepoint.instrument.modbus.Registers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An F4T's limit controllers. One that trips cuts the chamber's power, and raises none of the numbered alarms. */
final class F4tLimitModules {
    private static final List<Integer> SLOTS = List.of(1, 2, 3, 4, 5, 6);
    private static final int STATE = 11_250;
    private static final int STATUS = 11_264;
    private static final int INPUT_ERROR = 11_288;
    private static final int NEXT_SLOT = 60;

    private static final int ERROR = 28;
    private static final int FAIL = 32;
    private static final int NONE = 61;

    private final Registers registers;
    private final List<Integer> slots;
    private final boolean required;
    private final Set<Integer> fitted = new TreeSet<>();

    /** @param named the slots that must have one; absent for whichever do */
    F4tLimitModules(Registers registers, @Nullable List<Integer> named) {
        this.registers = registers;
        this.slots = named == null ? SLOTS : named;
        this.required = named != null;
    }

    List<Step> find() {
        return slots.stream().<Step>map(slot -> wire -> find(wire, slot)).toList();
    }

    private void find(Wire wire, int slot) {
        if (registers
                .readIfFitted(wire, at(STATE, slot), 1)
                .filter(words -> words[0] != 0)
                .isPresent()) {
            fitted.add(slot);
        } else if (required) {
            throw FailedAttempt.refused(
                    Text.of("watlow_no_limit_module", slot), Text.of("remedy_correct_limit_modules"));
        } else {
            fitted.remove(slot);
        }
    }

    /** Each step looks at what is fitted only when it runs, as the same call may be the one that finds out. */
    List<Step> readInto(Map<Integer, Text> trips) {
        return slots.stream()
                .<Step>map(slot -> wire -> {
                    if (fitted.contains(slot)) {
                        read(wire, slot, trips);
                    }
                })
                .toList();
    }

    private void read(Wire wire, int slot, Map<Integer, Text> trips) {
        int state = registers.read(wire, at(STATE, slot));
        int status = registers.read(wire, at(STATUS, slot));
        int error = registers.read(wire, at(INPUT_ERROR, slot));
        if (state == ERROR || status == FAIL || (error != NONE && error != 0)) {
            trips.put(slot, Text.of("watlow_limit_tripped", slot, state, status, error));
        }
    }

    private static int at(int register, int slot) {
        return register + NEXT_SLOT * (slot - 1);
    }
}
