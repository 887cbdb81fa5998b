package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed when a run starts.
 *
 * @param attempt this unit's runs of this recipe, counted from 1
 * @param test the panel's reliability test, for a recipe that takes one
 * @param testSeconds how long that test was asked to last, in place of the panel file's time
 * @param reference a reference panel, run to check the station
 * @param stage its place in its campaign
 * @param unit absent from runs of release 0.1.0, and from those made with no server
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
        Instant startedAt,
        @Nullable UnitContext unit,
        @Nullable RunTitles titles) {
    /** For a run that no server stores. */
    public RunHeader(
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
        this(
                id,
                serial,
                station,
                slot,
                panel,
                recipe,
                attempt,
                lot,
                operator,
                test,
                testSeconds,
                campaign,
                stage,
                simulated,
                reference,
                documents,
                startedAt,
                null,
                null);
    }

    public RunHeader titled(@Nullable RunTitles names) {
        return new RunHeader(
                id,
                serial,
                station,
                slot,
                panel,
                recipe,
                attempt,
                lot,
                operator,
                test,
                testSeconds,
                campaign,
                stage,
                simulated,
                reference,
                documents,
                startedAt,
                unit,
                names);
    }

    public Text stationTitle() {
        return RunTitles.orId(titles == null ? null : titles.station(), station);
    }

    public Text recipeTitle() {
        return RunTitles.orId(titles == null ? null : titles.recipe(), recipe);
    }

    public @Nullable Text testTitle() {
        return test == null ? null : RunTitles.orId(titles == null ? null : titles.test(), test);
    }

    public @Nullable Duration testTime() {
        return testSeconds == null ? null : Durations.ofSeconds(testSeconds);
    }
}
