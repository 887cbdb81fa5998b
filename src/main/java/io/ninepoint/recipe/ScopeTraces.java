package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;
import org.jspecify.annotations.Nullable;

@Key("response-time")
@Doc("Judges the response time from a photodetector's traces, which a person saves on an oscilloscope and hands in.")
public record ScopeTraces(
        @Doc("Which column after the time holds the photodetector, where the files have several.")
        @Between(min = 1, max = 16)
        @Nullable
        Integer channel)
        implements Step {}
