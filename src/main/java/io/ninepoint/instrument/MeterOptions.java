package io.ninepoint.instrument;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The keys that every meter has. */
public record MeterOptions(
        @Doc("The longest wait for a measurement.") @Between(min = 0.01, max = 3600) @Nullable
        Duration measureTimeout,

        @Doc("The least luminance that the meter can tell, in cd/m².") @Between(min = 0.000001, max = 100) @Nullable
        Double floor) {

    public Duration measureTimeoutOr(int seconds) {
        return requireNonNullElse(measureTimeout, Duration.ofSeconds(seconds));
    }
}
