package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Prose;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.text.DisplayName;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Doc("One row of the data sheet's reliability table.")
public record ReliabilityTest(
        @Doc("The display name of the test.") @Prose DisplayName title,
        Stress stress,

        @Doc("Why the test exceeds the panel's ratings. Without a reason, such a test is refused.") @Prose @Nullable
        DisplayName overstress)
        implements Validated {

    public sealed interface Stress {}

    @Doc("Steady conditions in a chamber.")
    public record Hold(
            @Inline Climate climate,
            @Doc("Whether the panel operates.") boolean powered,

            @Doc("Omit it if the data sheet gives no value. The campaign must then specify it.")
            @Key("for")
            @Between(min = 1, max = 3.6e7)
            @Nullable
            Duration duration)
            implements Stress {}

    @Doc("Unpowered cycles between two temperatures, cold first and hot last.")
    public record ThermalShock(
            @Doc("The low temperature, in °C.") @Between(min = -80, max = 180)
            double cold,

            @Doc("The high temperature, in °C.") @Between(min = -80, max = 180)
            double hot,

            @Doc("Time at each temperature.") @Between(min = 1, max = 86400)
            Duration dwell,

            @Doc("The maximum transition time between the two temperatures.") @Between(min = 1, max = 86400)
            Duration change,

            @Between(min = 1, max = 10_000) int cycles)
            implements Stress, Validated {
        @Override
        public void validate(Findings findings) {
            if (cold >= hot) {
                findings.reject("cold", "cold is not below hot", "Swap or correct them");
            }
        }
    }

    @Doc("An operator does the test on other equipment and records the result.")
    public record Guided(
            @Doc("What to do, with the data sheet's figures.") @Shorthand @Prose @Key("instructions")
            DisplayName wording)
            implements Stress {}

    @Override
    public void validate(Findings findings) {
        if (overstress != null && overstress.english().isBlank()) {
            findings.reject("overstress", "the overstress has no reason", "State why the test exceeds the ratings");
        }
    }
}
