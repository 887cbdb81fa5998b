package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One look at a panel during a long step. What was not read is absent.
 *
 * @param elapsedSeconds line time since the run's start, gaps included
 * @param exposureSeconds confirmed up to here
 * @param uncounted why time does not count here; absent when the conditions are confirmed
 * @param changeSeconds how long the chamber took to come from the other temperature of a thermal shock
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Sample(
        Instant at,
        double elapsedSeconds,
        double exposureSeconds,
        @Nullable String uncounted,
        @Nullable Double temperature,
        @Nullable Double humidity,
        @Nullable Double logicAmps,
        @Nullable Double backlightAmps,
        @Nullable Double lv,
        @Nullable Double x,
        @Nullable Double y,
        @Nullable Double changeSeconds) {}
