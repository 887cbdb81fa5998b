package io.ninepoint.catalog;

import com.fasterxml.jackson.annotation.JsonValue;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.CorrectionFile;
import java.util.Arrays;

/** The kinds of text that are kept as versions. A text may name those of the kinds before its own. */
public enum Kind {
    PANEL("panels", "panel model", "panels/"),
    RECIPE("recipes", "recipe", ""),
    LIMITS("limits", "set of limits", "limits/"),
    ROUTE("routes", "route", "routes/"),
    CORRECTION("corrections", "meter correction", "corrections/");

    private final String word;
    private final String noun;
    private final String folder;

    Kind(String word, String noun, String folder) {
        this.word = word;
        this.noun = noun;
        this.folder = folder;
    }

    /** How the {@code kind} in an address is read. */
    public static Kind fromString(String word) {
        return Arrays.stream(values())
                .filter(kind -> kind.word.equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(word));
    }

    @JsonValue
    public String word() {
        return word;
    }

    public String noun() {
        return noun;
    }

    /** Where its files lie within a recipes folder. */
    public String folder() {
        return folder;
    }

    public YamlFormat<?> format() {
        return switch (this) {
            case PANEL -> PanelModel.FORMAT;
            case RECIPE -> Recipe.FORMAT;
            case LIMITS -> InternalLimits.FORMAT;
            case ROUTE -> Route.FORMAT;
            case CORRECTION -> CorrectionFile.FORMAT;
        };
    }
}
