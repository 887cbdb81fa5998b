package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import java.time.Duration;

@Key("reliability-test")
@Doc("One of the reliability tests in the panel's own file, chosen when the run starts, and then its recovery.")
public record ReliabilityTestStep(
        @Doc("The recovery time after a chamber test."
                + " If the data sheet requires a longer time, that time is used.")
        @Between(min = 1, max = 864_000)
        @Default("2 h")
        Duration recovery,

        @Inline Pictures pictures,
        @Inline Supervision supervision)
        implements Step {}
