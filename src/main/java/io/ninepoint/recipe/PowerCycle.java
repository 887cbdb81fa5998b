package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import java.time.Duration;

@Doc("Powers the panel on and off with its power sequence, and judges its currents in each cycle.")
public record PowerCycle(
        @Doc("The number of cycles.") @Between(min = 1, max = 100_000)
        int times,

        @Doc("Time on in each cycle.") @Key("on-for") @Between(min = 1, max = 86400) @Default("30 s")
        Duration on,

        @Doc("Time off in each cycle. The model's minimum is always met.")
        @Key("off-for")
        @Between(min = 1, max = 86400)
        @Default("10 s")
        Duration off,

        @Inline Pictures pictures,
        @Inline Supervision supervision)
        implements Step {}
