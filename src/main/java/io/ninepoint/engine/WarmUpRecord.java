package io.ninepoint.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * How a run's panel was warmed.
 *
 * @param full it had the data sheet's time before every reading of light
 * @param hereSeconds lit in this run
 * @param credit absent unless an earlier run's time was counted
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record WarmUpRecord(
        boolean full,
        double dataSheetSeconds,
        double hereSeconds,
        @Nullable Credit credit) {
    /** @param offSeconds from the end of that run until the panel was lit again */
    public record Credit(String run, String station, String slot, double seconds, double offSeconds) {}

    /** A plan may also read light at a step where its panel is not warm. */
    WarmUpRecord under(Plan plan) {
        return new WarmUpRecord(full && !plan.readsCold(), dataSheetSeconds, hereSeconds, credit);
    }
}
