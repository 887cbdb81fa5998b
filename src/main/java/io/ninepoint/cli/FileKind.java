package io.ninepoint.cli;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.CorrectionFile;
import io.ninepoint.station.StationFile;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;

/** The kinds of YAML file that people write. */
enum FileKind {
    PANEL(PanelModel.FORMAT),
    RECIPE(Recipe.FORMAT),
    STATION(StationFile.FORMAT),
    LIMITS(InternalLimits.FORMAT),
    ROUTE(Route.FORMAT),
    CORRECTION(CorrectionFile.FORMAT);

    @SuppressWarnings("ImmutableEnumChecker")
    private final YamlFormat<?> format;

    FileKind(YamlFormat<?> format) {
        this.format = format;
    }

    /** The kind that most of the file's keys belong to, so that a misspelt key is reported as that. */
    static FileKind of(Source source) {
        Set<String> keys = YamlFormat.topKeys(source);
        return Arrays.stream(values())
                .filter(kind -> kind.matches(keys) > 0)
                .max(Comparator.comparingLong(kind -> kind.matches(keys)))
                .orElseThrow(() -> new BadInput(
                        source.name(),
                        1,
                        "this is not a panel, recipe, station, limits, route or correction file",
                        "Add the key that identifies the file type: model (panel), steps (recipe),"
                                + " instruments (station), plant (limits), stages (route) or meters (correction)"));
    }

    private long matches(Set<String> keys) {
        return format.keys().stream().filter(keys::contains).count();
    }

    YamlFormat<?> format() {
        return format;
    }

    String schema() {
        // The same line ends on every system, as the published copies are compared with this.
        return format.schema().toPrettyString().replace("\r\n", "\n");
    }

    String word() {
        return Words.kebab(name());
    }
}
