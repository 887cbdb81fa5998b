package io.ninepoint.line;

import io.ninepoint.engine.Job;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Shipped;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.PlantLimits;
import io.ninepoint.store.Home;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Panels, recipes and limits by name, never by path. A file in the home's {@code recipes} folder takes the place of a
 * shipped one that declares the same name.
 */
@ApplicationScoped
public class Catalog {
    private final Home home;
    private final Map<Path, Document<?>> parsed = new ConcurrentHashMap<>();

    Catalog(Home home) {
        this.home = home;
    }

    /** What a run started now would be made with. Throws {@link BadInput} for an unknown name or a faulty file. */
    public Job job(String panelName, String recipeName, @Nullable String test, @Nullable Duration testTime) {
        Document<PanelModel> panel = panel(panelName);
        return new Job(panel, recipe(recipeName), limitsFor(panel.value()).orElse(null), test, testTime);
    }

    public List<Document<PanelModel>> panels() {
        return byName(PanelModel.FORMAT, PanelModel::model, Shipped.panels(), home.recipes().resolve("panels"));
    }

    public List<Document<Recipe>> recipes() {
        return byName(Recipe.FORMAT, Recipe::name, Shipped.recipes(), home.recipes());
    }

    /** By its model or an alias, in any letter case. */
    public Document<PanelModel> panel(String name) {
        List<Document<PanelModel>> all = panels();
        return all.stream().filter(each -> each.value().isCalled(name)).findFirst()
                .orElseThrow(() -> unknown("panel model", name, all.stream().map(each -> each.value().model())));
    }

    public Document<Recipe> recipe(String name) {
        List<Document<Recipe>> all = recipes();
        return all.stream().filter(each -> each.value().name().equalsIgnoreCase(name)).findFirst()
                .orElseThrow(() -> unknown("recipe", name, all.stream().map(each -> each.value().name())));
    }

    /** The one file in the home's {@code recipes/limits} that names the model. Shipped limits are only examples. */
    public Optional<Document<PlantLimits>> limitsFor(PanelModel model) {
        List<Document<PlantLimits>> files = read(PlantLimits.FORMAT, home.recipes().resolve("limits"));
        if (!files.isEmpty()) {
            List<PanelModel> models = panels().stream().map(Document::value).toList();
            files.forEach(file -> PlantLimits.check(file, models));
        }
        List<Document<PlantLimits>> naming = files.stream().filter(file -> !file.value().entriesFor(model).isEmpty()).toList();
        if (naming.size() > 1) {
            throw new BadInput(naming.get(1).source().name(), 0, naming.get(0).source().name() + " also has limits for " + model.model(), "Keep a model's limits in one file");
        }
        return naming.stream().findFirst();
    }

    private <T> List<Document<T>> byName(YamlFormat<T> format, Function<T, String> name, Path shipped, Path own) {
        Map<String, Document<T>> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.of(shipped, own).flatMap(folder -> read(format, folder).stream()).forEach(each -> found.put(name.apply(each.value()), each));
        return List.copyOf(found.values());
    }

    /** A faulty file is refused, not passed over: the looser shipped file would otherwise judge in its place. */
    @SuppressWarnings("unchecked") // A folder holds one kind of file.
    private <T> List<Document<T>> read(YamlFormat<T> format, Path folder) {
        return Shipped.yamlFiles(folder).stream().map(file -> {
            Source source = Source.read(file, YamlFormat.MAX_BYTES);
            return (Document<T>) parsed.compute(file, (key, before) -> before != null && before.source().equals(source) ? before : format.read(source));
        }).toList();
    }

    private static BadInput unknown(String what, String name, Stream<String> known) {
        return new BadInput("there is no " + what + " " + Words.quote(name), Words.suggest(name, known.toList()));
    }
}
