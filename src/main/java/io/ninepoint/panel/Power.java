package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Doc("The supplies, and the order in which they come and go.")
public record Power(
        Rail logic,
        Rail backlight,
        Sequence sequence,

        @Doc("The panel must see no signal while unpowered, and no power once the signal has stopped.")
        @Default("false")
        boolean signalOnlyWhenPowered) {

    @Doc("One supply input.")
    public record Rail(
            @Doc("Whether the supply holds the voltage or the current.") @Default("voltage")
            Drive drive,

            Volts volts,

            @Doc("The draw under the heaviest pattern that the data sheet names.")
            Amps amps) {}

    public enum Drive {
        VOLTAGE,
        CURRENT
    }

    public record Volts(
            @Between(min = 0, max = 500) @Nullable Double min,
            @Between(min = 0.1, max = 500) double typ,
            @Between(min = 0.1, max = 500) @Nullable Double max,

            @Doc("Never exceeded, whatever a recipe declares.") @Between(min = 0.1, max = 500) @Nullable
            Double absoluteMax) {}

    public record Amps(
            @Between(min = 0.001, max = 100) double typ,
            @Between(min = 0.001, max = 100) @Nullable Double max) {}

    @Doc(
            "Minimum delays are always kept. A maximum cannot be promised over a serial link: a miss is flagged on the run.")
    public record Sequence(
            @Doc("From logic power to the signal.") Delay logicToSignal,
            @Doc("From the signal to the backlight.") Delay signalToBacklight,
            @Doc("From backlight off to signal off.") Delay backlightOffToSignalOff,
            @Doc("From logic off to the next power-on.") Delay offTime) {}

    public record Delay(
            @Between(min = 0, max = 60) Duration min,
            @Between(min = 0, max = 60) @Nullable Duration max) {}
}
