package io.ninepoint.station;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * When a meter's calibration runs out.
 *
 * @param due the last day on which it holds
 * @param blocks whether the plant refuses runs after that, rather than flagging them
 */
public record Calibration(String meter, LocalDate due, boolean blocks) {
    private static final int WARNING_DAYS = 30;

    /** Negative once it is overdue. */
    public long daysLeft(Instant now) {
        return ChronoUnit.DAYS.between(LocalDate.ofInstant(now, ZoneId.systemDefault()), due);
    }

    public boolean overdue(Instant now) {
        return daysLeft(now) < 0;
    }

    public boolean dueSoon(Instant now) {
        return !overdue(now) && daysLeft(now) <= WARNING_DAYS;
    }
}
