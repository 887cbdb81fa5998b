package io.ninepoint.catalog;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a draft may name and be tried with: the released models and recipes, and the newest text of each that has no
 * released version. So a new model, its limits and its route can be written together and reviewed together.
 */
@ApplicationScoped
public class KnownTexts {
    private final Versions versions;
    private final Released released;

    KnownTexts(Versions versions, Released released) {
        this.versions = versions;
        this.released = released;
    }

    public List<Document<PanelModel>> panels() {
        Map<String, Document<PanelModel>> byName =
                known(Kind.PANEL, PanelModel.FORMAT, released.panels(), PanelModel::model);
        // A shipped model is not stored while an invalid file is waiting to replace it.
        Shipped.yamlFiles(Shipped.panels()).stream()
                .filter(file -> !byName.containsKey(TextFile.stem(file)))
                .flatMap(file -> readable(() -> PanelModel.FORMAT.read(file)))
                .forEach(panel -> byName.putIfAbsent(panel.value().model(), panel));
        return List.copyOf(byName.values());
    }

    public List<PanelModel> models() {
        return panels().stream().map(Document::value).toList();
    }

    public List<Document<Recipe>> recipes() {
        return List.copyOf(known(Kind.RECIPE, Recipe.FORMAT, released.recipes(), Recipe::name)
                .values());
    }

    private <T> Map<String, Document<T>> known(
            Kind kind, YamlFormat<T> format, List<Document<T>> onLine, Function<T, String> name) {
        Map<String, Document<T>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(
                        onLine.stream(),
                        versions.all(kind).stream()
                                .filter(history -> history.released().isEmpty())
                                .flatMap(history -> history.versions().stream()
                                        .filter(version -> version.state() != Version.State.DISCARDED)
                                        .limit(1))
                                .flatMap(version -> readable(() -> format.read(version.source()))))
                .forEach(each -> byName.put(name.apply(each.value()), each));
        return byName;
    }

    /** Nothing, for a stored text that an upgrade no longer accepts. */
    static <T> Stream<T> readable(Supplier<T> reading) {
        try {
            return Stream.of(reading.get());
        } catch (BadInput refused) {
            return Stream.empty();
        }
    }
}
