package io.ninepoint.station;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Supply;
import io.ninepoint.panel.Power;

/** One supply channel, wired to a panel's logic or backlight. */
public record Rail(Supply supply, int channel) {
    /** Where a data sheet gives no maximum current, this much of the typical one counts as too much. */
    private static final double ASSUMED_MAX = 1.25;
    /** The supply limits a little above the maximum, so that an over-current can be seen as one. */
    private static final double HEADROOM = 1.1;

    /** The most that a sound panel draws. */
    public static double mostAmps(Power.Rail spec) {
        return requireNonNullElse(spec.amps().max(), spec.amps().typ() * ASSUMED_MAX);
    }

    void set(Power.Rail spec, double volts) {
        if (spec.drive() == Power.Drive.CURRENT) {
            supply.set(
                    channel,
                    requireNonNullElse(spec.volts().max(), volts),
                    spec.amps().typ());
        } else {
            supply.set(channel, volts, Math.ceil(mostAmps(spec) * HEADROOM * 1000) / 1000);
        }
    }

    void on() {
        supply.switchOn(channel);
    }

    void off() {
        supply.switchOff(channel);
    }

    public boolean isOn() {
        return supply.isOn(channel);
    }

    public Supply.Output measure() {
        return supply.measure(channel);
    }
}
