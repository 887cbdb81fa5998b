package io.ninepoint.scoring;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ninepoint.input.Words;

/** Whose limit it is. */
public enum Authority {
    MAKER,
    PLANT,
    RECIPE;

    @JsonValue
    public String word() {
        return Words.kebab(name());
    }
}
