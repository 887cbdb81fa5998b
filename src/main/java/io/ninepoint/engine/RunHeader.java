package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed when a run starts.
 *
 * @param attempt this serial's runs of this recipe, counted from 1
 * @param test the panel's reliability test, for a recipe that takes one
 * @param testSeconds how long that test was asked to last, in place of the panel file's time
 * @param reference a reference panel, run to check the station
 * @param stage its place in its campaign
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunHeader(
        String id,
        String serial,
        String station,
        String slot,
        String panel,
        String recipe,
        int attempt,
        @Nullable String lot,
        @Nullable String operator,
        @Nullable String test,
        @Nullable Double testSeconds,
        @Nullable String campaign,
        @Nullable String stage,
        boolean simulated,
        boolean reference,
        Job.Fingerprints documents,
        Instant startedAt) {

    public @Nullable Duration testTime() {
        return testSeconds == null ? null : Durations.ofSeconds(testSeconds);
    }
}
