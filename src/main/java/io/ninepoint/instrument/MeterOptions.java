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

        @Doc("The lowest luminance that the meter can measure, in cd/m².") @Between(min = 0.000001, max = 100) @Nullable
        Double floor,

        @Doc("The last day on which its calibration is valid, such as 2027-03-31.") @Nullable
        LocalDate calibrationDue,

        @Doc("What happens to runs after that day.") @Default("flag")
        Overdue overdue,

        @Doc("The point of the panel that it is fixed over. Several such probes are read at the same time.")
        @Between(min = 1, max = 999)
        @Nullable
        Integer point,

        @Doc("The slot that it is fixed at, in a rack. With no point, it is over the centre.") @Nullable
        String slot,

        @Doc("For a probe: how far it may drift relative to the other probes, in %. If omitted, it is 5.")
        @Between(min = 1, max = 50)
        @Nullable
        Double driftLimit,

        @Doc("It is used only to match the other meters, and need not be connected for any other run.")
        @Default("false")
        boolean reference) {

    public MeterOptions(
            @Nullable Duration measureTimeout,
            @Nullable Double floor,
            @Nullable LocalDate calibrationDue,
            Overdue overdue) {
        this(measureTimeout, floor, calibrationDue, overdue, null, null, null, false);
    }

    /** Whether it stays over one place of one panel. */
    public boolean isFixed() {
        return point != null || slot != null;
    }

    public enum Overdue {
        FLAG,
        BLOCK
    }

    public Duration measureTimeoutOr(int seconds) {
        return requireNonNullElse(measureTimeout, Duration.ofSeconds(seconds));
    }
}
