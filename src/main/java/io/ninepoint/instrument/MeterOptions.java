package io.ninepoint.instrument;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The keys that every meter has. */
public record MeterOptions(
        @Doc("The longest wait for a measurement.") @Between(min = 0.01, max = 3600) @Nullable
        Duration measureTimeout,

        @Doc("The least luminance that the meter can tell, in cd/m².") @Between(min = 0.000001, max = 100) @Nullable
        Double floor,

        @Doc("The last day on which its calibration holds, such as 2027-03-31.") @Nullable
        LocalDate calibrationDue,

        @Doc("What becomes of runs after that day.") @Default("flag")
        Overdue overdue) {

    public enum Overdue {
        FLAG,
        BLOCK
    }

    public Duration measureTimeoutOr(int seconds) {
        return requireNonNullElse(measureTimeout, Duration.ofSeconds(seconds));
    }
}
