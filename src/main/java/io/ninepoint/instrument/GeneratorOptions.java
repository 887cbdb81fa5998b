package io.ninepoint.instrument;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The keys that every generator has for a faster cycle. The command measure-waits gives their values. */
public record GeneratorOptions(
        @Doc("Used instead of settle for a full field that is brighter than the previous one.")
        @Between(min = 0, max = 60)
        @Nullable
        Duration settleBrighter,

        @Doc(
                "Leave the timing loaded between panels. It is ignored on a generator that can stop its signal, and for a model with signal-only-when-powered.")
        @Default("false")
        boolean keepTiming) {
    static final GeneratorOptions NONE = new GeneratorOptions(null, false);
}
