package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;
import org.jspecify.annotations.Nullable;

@Key("response-time")
@Doc("Judges the response time from photodetector waveforms."
        + " An operator saves them on an oscilloscope and uploads them.")
public record ResponseTimeStep(
        @Doc("The photodetector's column, if the files have several. Count from the first column after the time.")
        @Between(min = 1, max = 16)
        @Nullable
        Integer channel)
        implements Step {}
