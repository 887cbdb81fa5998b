package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a long run that is not counted.
 *
 * @param atSeconds line time from the run's start to {@code from}, as in a sample
 * @param to absent while it lasts
 * @param seconds absent while it lasts, and where no clock can tell
 * @param decision what a person decided, if it was longer than the recipe allows
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Interruption(
        Instant from,
        double atSeconds,
        @Nullable Instant to,
        @Nullable Double seconds,
        String cause,
        @Nullable String decision) {}
