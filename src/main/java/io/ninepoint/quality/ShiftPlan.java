package io.ninepoint.quality;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** When the factory's shifts begin. Each lasts until the next. */
@Singleton
public final class ShiftPlan {
    private final List<LocalTime> starts;

    public ShiftPlan(
            @ConfigProperty(name = "ninepoint.shifts", defaultValue = "06:00,14:00,22:00") List<LocalTime> starts) {
        this.starts = starts;
    }

    /** The start of the shift that is in progress at this time. */
    public Instant startOf(ZonedDateTime now) {
        return around(now)
                .filter(start -> !start.isAfter(now.toInstant()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The start of the next one. */
    Instant endOf(ZonedDateTime now) {
        return around(now)
                .filter(start -> start.isAfter(now.toInstant()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Stream<Instant> around(ZonedDateTime now) {
        return Stream.of(-1, 0, 1)
                .map(now.toLocalDate()::plusDays)
                .flatMap(day -> starts.stream()
                        .map(start -> day.atTime(start).atZone(now.getZone()).toInstant()));
    }
}
