package io.ninepoint.simulator.world;

/** What a supply channel is set to. */
public record Setting(boolean on, double volts, double limit) {
    static final Setting OFF = new Setting(false, 0, 0);

    /**
     * What flows.
     *
     * @param limited the supply holds the current, and the voltage has dropped
     */
    public record Flow(double volts, double amps, boolean limited) {}

    /** Into a load that wants this current at the set voltage. */
    Flow into(double amps) {
        if (!on) {
            return new Flow(0, 0, false);
        }
        return amps > limit ? new Flow(volts * limit / amps, limit, true) : new Flow(volts, amps, false);
    }
}
