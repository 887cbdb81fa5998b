package io.ninepoint.quality;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * How many units passed. A unit is one serial under one recipe.
 *
 * @param firstPassed those whose first run that counted passed
 * @param finallyPassed those whose latest run that counted passed
 */
public record Yield(long units, long firstPassed, long finallyPassed) {
    public static final Yield NONE = new Yield(0, 0, 0);

    /** From 0 to 1; absent with no units. */
    @JsonProperty
    public @Nullable Double firstPassYield() {
        return share(firstPassed);
    }

    @JsonProperty
    public @Nullable Double finalYield() {
        return share(finallyPassed);
    }

    public Yield plus(Yield other) {
        return new Yield(units + other.units, firstPassed + other.firstPassed, finallyPassed + other.finallyPassed);
    }

    private @Nullable Double share(long passed) {
        return units == 0 ? null : passed / (double) units;
    }
}
