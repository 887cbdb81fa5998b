package io.ninepoint.catalog;

import io.ninepoint.input.Document;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.instrument.Identity;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.Correction;
import io.ninepoint.station.CorrectionFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The released versions, parsed. Each call asks the database which they are, so that a release on one server holds on
 * all at once; only a text that is new here is fetched and parsed.
 */
@ApplicationScoped
public class Released {
    private final Versions versions;
    private final Parsed<PanelModel> panels = new Parsed<>(Kind.PANEL, PanelModel.FORMAT);
    private final Parsed<Recipe> recipes = new Parsed<>(Kind.RECIPE, Recipe.FORMAT);
    private final Parsed<InternalLimits> limits = new Parsed<>(Kind.LIMITS, InternalLimits.FORMAT);
    private final Parsed<Route> routes = new Parsed<>(Kind.ROUTE, Route.FORMAT);

    private final Parsed<CorrectionFile> corrections = new Parsed<>(Kind.CORRECTION, CorrectionFile.FORMAT);

    private volatile List<PanelModel> modelsLastRead = List.of();
    private volatile List<Recipe> recipesLastRead = List.of();

    Released(Versions versions) {
        this.versions = versions;
    }

    /** A text that an upgrade no longer accepts is left out, so that it stops only its own model. */
    public List<Document<PanelModel>> panels() {
        List<Document<PanelModel>> all = panels.readable()
                .sorted(Comparator.comparing(each -> each.value().model(), String.CASE_INSENSITIVE_ORDER))
                .toList();
        modelsLastRead = all.stream().map(Document::value).toList();
        return all;
    }

    public List<PanelModel> models() {
        return panels().stream().map(Document::value).toList();
    }

    public List<Document<Recipe>> recipes() {
        List<Document<Recipe>> all = recipes.all();
        recipesLastRead = all.stream().map(Document::value).toList();
        return all;
    }

    /** For display names only. It may be seconds old, but a page need not wait for the database. */
    public List<Recipe> recipesLastRead() {
        return recipesLastRead;
    }

    /** As {@link #recipesLastRead}. */
    public List<PanelModel> modelsLastRead() {
        return modelsLastRead;
    }

    void readAgain() {
        panels();
        recipesLastRead = recipes.readable().map(Document::value).toList();
    }

    public List<Document<InternalLimits>> limits() {
        return limits.all();
    }

    public List<Document<Route>> routes() {
        return routes.all();
    }

    public List<Document<CorrectionFile>> corrections() {
        return corrections.all();
    }

    /** The one that is in force for this meter and model. */
    public Optional<Correction> correction(PanelModel model, Identity meter) {
        return versions.releasedIds(Kind.CORRECTION).stream()
                .flatMap(id -> corrections.read(id).value().find(model, meter, corrections.numbers.get(id)).stream())
                .findFirst();
    }

    private final class Parsed<T> {
        private final Kind kind;
        private final YamlFormat<T> format;
        private final Map<String, Document<T>> byId = new ConcurrentHashMap<>();

        private final Map<String, Integer> numbers = new ConcurrentHashMap<>();

        Parsed(Kind kind, YamlFormat<T> format) {
            this.kind = kind;
            this.format = format;
        }

        List<Document<T>> all() {
            return versions.releasedIds(kind).stream().map(this::read).toList();
        }

        Stream<Document<T>> readable() {
            return versions.releasedIds(kind).stream().flatMap(id -> KnownTexts.readable(() -> read(id)));
        }

        private Document<T> read(String id) {
            Document<T> known = byId.get(id);
            if (known == null) {
                Version version = versions.byId(id);
                numbers.put(id, version.number());
                known = format.read(version.source());
                byId.put(id, known);
            }
            return known;
        }
    }
}
