package io.ninepoint.instrument;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.panel.Timing;
import java.time.Duration;
import java.util.Map;

/** The settings of a generator, which calls each timing by a name or number of its own. */
public interface GeneratorSettings extends DriverSettings, Validated {
    String TIMINGS = "For each panel timing, such as 3840x2160@60, the generator's name for it.";
    String PATTERNS = "For each pattern that is not a full field, such as mosaic-8x6, h-stripe, 3d-wk or 3d-kw, the"
            + " generator's name for it.";
    String SETTLE = "How long a picture takes to become stable on the panel.";
    String SIGNAL_WAIT = "How long the signal takes to become stable after a change of timing.";

    Map<String, ?> timings();

    Map<String, ?> patterns();

    Duration settle();

    Duration signalWait();

    default GeneratorOptions options() {
        return GeneratorOptions.NONE;
    }

    @Override
    default Class<Generator> role() {
        return Generator.class;
    }

    @Override
    default void validate(Findings findings) {
        for (String timing : timings().keySet()) {
            if (!timing.matches(Timing.SYNTAX)) {
                findings.reject("timings/" + timing, Words.quote(timing) + " is not a timing", Timing.REMEDY);
            }
        }
    }
}
