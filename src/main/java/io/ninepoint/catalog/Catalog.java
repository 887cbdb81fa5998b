package io.ninepoint.catalog;

import io.ninepoint.engine.Job;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.CorrectionFile;
import io.ninepoint.text.Text;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The released panel models, recipes, limits, routes and meter corrections, by name and never by path. */
@ApplicationScoped
public class Catalog {
    private final PanelFiles panels;
    private final Versions versions;
    private final RecipeFiles files;
    private final Released released;

    Catalog(PanelFiles panels, Versions versions, RecipeFiles files, Released released) {
        this.released = released;
        this.panels = panels;
        this.versions = versions;
        this.files = files;
    }

    /** What a run started now would be made with. Throws {@link BadInput} for an unknown name or an invalid file. */
    public Job job(String panelName, String recipeName, @Nullable String test, @Nullable Duration testTime) {
        Document<PanelModel> panel = panel(panelName);
        return new Job(panel, recipe(recipeName), limitsFor(panel.value()).orElse(null), test, testTime);
    }

    public List<Document<PanelModel>> panels() {
        panels.importIfChanged();
        return released.panels();
    }

    public List<Document<Recipe>> recipes() {
        return inForce().recipes();
    }

    /** By its model or an alias, in any letter case. */
    public Document<PanelModel> panel(String name) {
        List<Document<PanelModel>> all = panels();
        return all.stream()
                .filter(each -> each.value().isCalled(name))
                .findFirst()
                .orElseThrow(() -> noPanel(name, all));
    }

    private BadInput noPanel(String name, List<Document<PanelModel>> all) {
        Optional<History> history = versions.known(Kind.PANEL, name);
        // One that is released and yet not listed has errors, which this throws.
        history.flatMap(History::released).ifPresent(version -> PanelModel.FORMAT.read(version.source()));
        if (history.isPresent()) {
            return notReleased(Kind.PANEL, name);
        }
        List<Problem> errors = panels.errorsOf(name);
        return errors.isEmpty()
                ? unknown(
                        Text.of("server_no_panel_model", Words.quote(name)),
                        name,
                        all.stream().map(each -> each.value().model()))
                : new BadInput(errors);
    }

    public Document<Recipe> recipe(String name) {
        List<Document<Recipe>> all = recipes();
        return all.stream()
                .filter(each -> each.value().name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> versions.known(Kind.RECIPE, name).isPresent()
                        ? notReleased(Kind.RECIPE, name)
                        : unknown(
                                Text.of("server_no_recipe", Words.quote(name)),
                                name,
                                all.stream().map(each -> each.value().name())));
    }

    /** The released set that names the model. It is checked again, as this may be a draft of the model. */
    public Optional<Document<InternalLimits>> limitsFor(PanelModel model) {
        List<Document<InternalLimits>> sets = inForce().limits();
        sets.forEach(set -> InternalLimits.checkFor(set, model));
        List<Document<InternalLimits>> naming = sets.stream()
                .filter(set -> !set.value().entriesFor(model).isEmpty())
                .toList();
        if (naming.size() > 1) {
            throw new BadInput(
                    naming.get(1).source().name(),
                    0,
                    naming.get(0).source().name() + " also has limits for " + model.model(),
                    "Keep a model's limits in one set");
        }
        return naming.stream().findFirst();
    }

    public List<CorrectionFile> corrections() {
        return released.corrections().stream().map(Document::value).toList();
    }

    /** The released routes. */
    public List<Route> routes() {
        return inForce().routes().stream().map(Document::value).toList();
    }

    private Released inForce() {
        files.requireImported();
        return released;
    }

    private static BadInput notReleased(Kind kind, String name) {
        return new BadInput(
                Text.of(
                        kind == Kind.PANEL ? "server_panel_not_released" : "server_recipe_not_released",
                        Words.quote(name)),
                Text.of("remedy_release_version"));
    }

    private static BadInput unknown(Text cause, String name, Stream<String> known) {
        return new BadInput(cause, Words.suggestion(name, known.toList()));
    }
}
