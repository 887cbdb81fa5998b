package io.ninepoint.scoring;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ninepoint.input.Words;

/** The spec source: the manufacturer, the internal limits or the recipe. Records store these words. */
public enum Authority {
    MAKER,
    PLANT,
    RECIPE;

    @JsonValue
    public String word() {
        return Words.kebab(name());
    }
}
