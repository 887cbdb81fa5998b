package io.ninepoint.simulator.world;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One output of a supply. Its device keeps it within its rating. */
public final class SupplyChannel {
    private static final Setting AT_POWER_ON = new Setting(false, 0, 3);

    private final World world;
    private final @Nullable SimulatedSlot slot;
    private final SimulatedSlot.Input input;
    private Setting setting = AT_POWER_ON;
    private boolean latched;

    SupplyChannel(World world, @Nullable SimulatedSlot slot, SimulatedSlot.Input input) {
        this.world = world;
        this.slot = slot;
        this.input = input;
    }

    /** Channel 1 feeds the logic, 2 the backlight, and 3 nothing. */
    public static List<SupplyChannel> wiredTo(World world, SimulatedSlot slot) {
        return List.of(
                new SupplyChannel(world, slot, SimulatedSlot.Input.LOGIC),
                new SupplyChannel(world, slot, SimulatedSlot.Input.BACKLIGHT),
                new SupplyChannel(world, null, SimulatedSlot.Input.LOGIC));
    }

    /** The over-current protection switches the output off. */
    public Setting setting() {
        SimulatedSlot fed = slot;
        if (delivered().on() && fed != null && input == SimulatedSlot.Input.BACKLIGHT && world.read(fed::trips)) {
            turn(false);
        }
        return setting;
    }

    public void set(double volts, double limit) {
        apply(new Setting(setting().on(), volts, limit));
    }

    public void turn(boolean on) {
        apply(new Setting(on, setting.volts(), setting.limit()));
    }

    /** A latched output gives nothing, and keeps its setting for when the latch is cleared. */
    public void latch(boolean off) {
        latched = off;
        apply(setting);
    }

    public boolean isLatched() {
        return latched;
    }

    private Setting delivered() {
        return latched ? new Setting(false, setting.volts(), setting.limit()) : setting;
    }

    public void reset() {
        latched = false;
        apply(AT_POWER_ON);
    }

    private void apply(Setting next) {
        setting = next;
        SimulatedSlot fed = slot;
        if (fed != null) {
            world.change(() -> fed.feed(input, delivered()));
        }
    }

    /** As {@link #flow()}, for a reading of the current, which an intermittent backlight may miss. */
    public Setting.Flow measureCurrent() {
        Setting.Flow flow = flow();
        SimulatedSlot fed = slot;
        return fed != null && input == SimulatedSlot.Input.BACKLIGHT && world.read(fed::isOutForCurrent)
                ? delivered().into(0)
                : flow;
    }

    public Setting.Flow flow() {
        SimulatedSlot fed = slot;
        return fed == null || !setting().on() || latched ? delivered().into(0) : world.read(() -> fed.flow(input));
    }
}
