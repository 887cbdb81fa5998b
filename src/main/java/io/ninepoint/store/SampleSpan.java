package io.ninepoint.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring samples drawn together for a chart, with the extremes of each value. What none of them read is absent.
 *
 * @param fromSeconds line time from the run's start to the first of them
 * @param exposureSeconds confirmed by the last of them
 * @param uncounted how many of them were taken while time did not count
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SampleSpan(
        int samples,
        int uncounted,
        double fromSeconds,
        double toSeconds,
        double exposureSeconds,
        @Nullable Range temperature,
        @Nullable Range humidity,
        @Nullable Range logicAmps,
        @Nullable Range backlightAmps,
        @Nullable Range lv,
        @Nullable Range x,
        @Nullable Range y,
        @Nullable Range changeSeconds) {

    public record Range(double min, double max) {}
}
