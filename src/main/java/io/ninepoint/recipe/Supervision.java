package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import java.time.Duration;

/** How closely a long step is watched. */
public record Supervision(
        @Doc("How often currents and the chamber are read, judged and recorded.")
        @Between(min = 1, max = 3600)
        @Default("10 s")
        Duration sampleEvery,

        @Doc("Time counts only within this many kelvin of the set temperature.")
        @Between(min = 0.1, max = 10)
        @Default("2")
        double temperatureTolerance,

        @Doc("Time counts only within this many % of the set humidity.") @Between(min = 0.5, max = 20) @Default("5")
        double humidityTolerance) {}
