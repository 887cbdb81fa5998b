package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Validated;
import java.time.Duration;

@Doc("Unpowered cycles between two temperatures, cold first and hot last."
        + " Each actual transition time is recorded.")
public record ThermalShock(
        @Doc("The low temperature, in °C.") @Between(min = -80, max = 180)
        double cold,

        @Doc("The high temperature, in °C.") @Between(min = -80, max = 180)
        double hot,

        @Doc("Confirmed time at each temperature.") @Between(min = 1, max = 86400)
        Duration dwell,

        @Doc("The maximum transition time between the two temperatures."
                + " If the chamber is slower, the test is incomplete.")
        @Between(min = 1, max = 86400)
        Duration change,

        @Doc("The number of cycles.") @Between(min = 1, max = 10_000)
        int cycles,

        @Inline Supervision supervision)
        implements Step, Validated {
    @Override
    public void validate(Findings findings) {
        if (cold >= hot) {
            findings.reject("cold", "cold is not below hot", "Swap or correct the two");
        }
    }
}
