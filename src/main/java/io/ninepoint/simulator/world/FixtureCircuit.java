package io.ninepoint.simulator.world;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** A station's fixture as its I/O modules see it: a contactor in every DC line, enable and status pins, and thermocouples. */
public final class FixtureCircuit implements IoTerminals {
    public static final int MOST_SLOTS = 24;
    public static final int THERMOCOUPLES_PER_MODULE = 8;

    // Output n is the enable pin of slot n + 1, and input n its status pin.
    public static final int FIRST_LAMP = 24;
    public static final int CONTACTOR = 31;
    public static final int DOOR = 30;
    public static final int BUTTON = 31;

    private final World world;
    private final List<SimulatedSlot> slots;
    private final Set<Integer> outputsOn = new HashSet<>();
    private boolean doorOpen;
    private boolean pressed;

    public FixtureCircuit(World world, List<SimulatedSlot> slots) {
        this.world = world;
        this.slots = slots;
        world.change(() -> slots.forEach(slot -> {
            slot.enable(false);
            slot.connectPower(false);
        }));
    }

    /** The door's switch is in series with the contactor's coil. */
    public void door(boolean open) {
        world.change(() -> {
            doorOpen = open;
            switchContactor();
        });
    }

    /** The module holds a press until it is read. */
    public void press() {
        world.change(() -> pressed = true);
    }

    public boolean isOn(int output) {
        return world.read(() -> outputsOn.contains(output));
    }

    @Override
    public boolean input(int channel) {
        return world.read(() -> switch (channel) {
            case DOOR -> !doorOpen;
            case BUTTON -> {
                boolean was = pressed;
                pressed = false;
                yield was;
            }
            default -> channel < slots.size() && slots.get(channel).reportsNormal();
        });
    }

    @Override
    public void output(int channel, boolean on) {
        world.change(() -> {
            if (on) {
                outputsOn.add(channel);
            } else {
                outputsOn.remove(channel);
            }
            if (channel < slots.size()) {
                slots.get(channel).enable(on);
            } else if (channel == CONTACTOR) {
                switchContactor();
            }
        });
    }

    @Override
    public OptionalDouble temperature(int channel) {
        return channel < slots.size() ? world.read(slots.get(channel)::surface) : OptionalDouble.empty();
    }

    /** A module whose channel 0 is the thermocouple of this slot, counted from 0. */
    public IoTerminals thermocouplesFrom(int first) {
        return new IoTerminals() {
            @Override
            public boolean input(int channel) {
                return false;
            }

            @Override
            public void output(int channel, boolean on) {
                /* It has no outputs. */
            }

            @Override
            public OptionalDouble temperature(int channel) {
                return FixtureCircuit.this.temperature(first + channel);
            }
        };
    }

    private void switchContactor() {
        slots.forEach(slot -> slot.connectPower(!doorOpen && outputsOn.contains(CONTACTOR)));
    }
}
