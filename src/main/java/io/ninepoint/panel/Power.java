package io.ninepoint.panel;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("The supplies, and their power-on and power-off sequence.")
public record Power(
        Rail logic,
        Rail backlight,
        Sequence sequence,

        @Doc("The backlight's enable pin, if it has one.") @Nullable
        Enable enable,

        @Doc("The panel must not get a signal while it is powered off, and must not stay powered after the"
                + " signal stops.")
        @Default("false")
        boolean signalOnlyWhenPowered) {

    @Doc("One supply input.")
    public record Rail(
            @Doc("Whether the supply regulates the voltage or the current.") @Default("voltage")
            Drive drive,

            Volts volts,

            @Doc("The current with the data sheet's highest-load pattern.")
            Amps amps,

            @Doc("The peak current at power-on, in amps.") @Between(min = 0.001, max = 1000) @Nullable
            Double inrush,

            @Doc("The current with each pattern in the data sheet.") @Default("{}")
            Map<String, Amps> ampsByPattern)
            implements Validated {
        @Override
        public void validate(Findings findings) {
            if (drive == Drive.CURRENT && volts.max() == null) {
                findings.reject("volts", "a constant-current rail has no max voltage", "Add max");
            }
            ampsByPattern.forEach((pattern, draw) -> {
                if (!pattern.matches(Matches.NAME)) {
                    findings.reject(
                            "amps-by-pattern/" + pattern,
                            Words.quote(pattern) + " is not a valid pattern name",
                            "Use letters, digits and dashes, such as mosaic-8x6");
                }
                if (amps.max() != null && requireNonNullElse(draw.max(), draw.typ()) > amps.max()) {
                    findings.reject(
                            "amps-by-pattern/" + pattern,
                            Words.quote(pattern) + " draws more than the rail's max",
                            "Set amps to the current of the highest-load pattern");
                }
            });
        }
    }

    public record Enable(
            @Doc("What the backlight does while the pin is not connected.")
            WhenOpen whenOpen,

            @Doc("The minimum time from backlight power to enable.") @Between(min = 0, max = 60) @Default("0 ms")
            Duration afterPower,

            @Doc("It also has a status pin (DET), which is low during normal operation.") @Default("false")
            boolean status) {
        public enum WhenOpen {
            LIT,
            DARK
        }
    }

    public enum Drive {
        VOLTAGE,
        CURRENT
    }

    public record Volts(
            @Between(min = 0, max = 500) @Nullable Double min,
            @Between(min = 0.1, max = 500) double typ,
            @Between(min = 0.1, max = 500) @Nullable Double max,

            @Doc("This value is never exceeded, even if a recipe declares overstress.")
            @Between(min = 0.1, max = 500)
            @Nullable
            Double absoluteMax)
            implements Validated {
        @Override
        public void validate(Findings findings) {
            Ascending.require(findings, "min, typ, max and absolute-max", min, typ, max, absoluteMax);
        }
    }

    public record Amps(
            @Between(min = 0.001, max = 100) double typ,
            @Between(min = 0.001, max = 100) @Nullable Double max) implements Validated {
        @Override
        public void validate(Findings findings) {
            Ascending.require(findings, "typ and max", typ, max);
        }
    }

    @Doc("Minimum delays are always met. A maximum delay cannot be guaranteed over a serial link."
            + " If one is exceeded, the run records it.")
    public record Sequence(
            @Doc("From logic power to the signal.") Delay logicToSignal,
            @Doc("From the signal to the backlight.") Delay signalToBacklight,
            @Doc("From backlight off to signal off.") Delay backlightOffToSignalOff,
            @Doc("From logic off to the next power-on.") Delay offTime) {}

    public record Delay(
            @Between(min = 0, max = 60) Duration min,
            @Between(min = 0, max = 60) @Nullable Duration max) implements Validated {
        @Override
        public void validate(Findings findings) {
            if (max != null && min.compareTo(max) > 0) {
                findings.reject("", "the delay's min exceeds its max", "Check them against the data sheet");
            }
        }
    }
}
