package io.ninepoint.catalog;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.CorrectionFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What keeps the released texts consistent with each other. */
@ApplicationScoped
public class ReleaseRules {
    private final Released released;
    private final KnownTexts known;
    private final Versions versions;

    ReleaseRules(Released released, KnownTexts known, Versions versions) {
        this.released = released;
        this.known = known;
        this.versions = versions;
    }

    /** Why this text could not be released now under that name. Throws {@link BadInput} if it cannot be read. */
    public List<Problem> obstacles(Kind kind, String name, Source source) {
        return switch (kind) {
            case PANEL -> ofModel(PanelModel.FORMAT.read(source));
            case RECIPE -> List.of();
            case LIMITS -> ofLimits(name, InternalLimits.FORMAT.read(source));
            case ROUTE -> ofRoute(Route.FORMAT.read(source));
            case CORRECTION -> ofCorrection(CorrectionFile.FORMAT.read(source));
        };
    }

    /** Only inside a write. */
    void requireReleasable(Version version) {
        List<Problem> problems = obstacles(version.kind(), version.name(), version.source());
        if (!problems.isEmpty()) {
            throw BadInput.byLine(problems);
        }
    }

    /** Only inside a write. A route without its recipe would stop its panels, and one without its model is a mistake. */
    void requireRetirable(Version version) {
        for (Document<Route> each : version.kind() == Kind.ROUTE ? List.<Document<Route>>of() : released.routes()) {
            Route route = each.value();
            String remedy = "First release a version of that route that does not use it, or retire the route";
            if (version.kind() == Kind.RECIPE
                    && route.stages().stream().anyMatch(stage -> stage.recipe().equalsIgnoreCase(version.name()))) {
                throw new BadInput(version.name() + " is a stage of the route " + route.name(), remedy);
            }
            if (version.kind() == Kind.PANEL
                    && released.models().stream()
                            .anyMatch(model -> model.isCalled(version.name()) && route.covers(model))) {
                throw new BadInput(version.name() + " follows the route " + route.name(), remedy);
            }
        }
    }

    static Optional<String> sharedName(PanelModel one, PanelModel other) {
        return Stream.concat(Stream.of(one.model()), one.aliases().stream())
                .filter(other::isCalled)
                .findFirst();
    }

    private List<Problem> ofRoute(Document<Route> route) {
        List<PanelModel> models = released.models();
        List<Problem> problems = new ArrayList<>(Route.problems(route, known.models(), values(known.recipes())));
        UnaryOperator<String> unreleased = what -> "the " + what + " has no released version";
        List<String> reported = Route.problems(route, known.models(), values(known.recipes()), unreleased).stream()
                .map(Problem::cause)
                .toList();
        Route.problems(route, models, values(released.recipes()), unreleased).stream()
                .filter(problem -> !reported.contains(problem.cause()))
                .forEach(problem -> problems.add(
                        new Problem(problem.file(), problem.line(), problem.cause(), "Release it before the route")));
        for (Route other : values(released.routes())) {
            // A model may have one general route, and one for some of its serials.
            if (!other.name().equalsIgnoreCase(route.value().name())
                    && (other.serials() == null) == (route.value().serials() == null)) {
                models.stream()
                        .filter(model -> route.value().covers(model) && other.covers(model))
                        .forEach(model -> problems.add(route.problemAt(
                                route.value().panels(),
                                model.model() + " already follows the route " + other.name(),
                                "A model can have only one route. Remove it from that route first")));
            }
        }
        return problems;
    }

    private List<Problem> ofCorrection(Document<CorrectionFile> file) {
        CorrectionFile own = file.value();
        return values(released.corrections()).stream()
                .filter(other -> !other.name().equalsIgnoreCase(own.name())
                        && other.panel().equalsIgnoreCase(own.panel()))
                .flatMap(other -> own.meters().stream()
                        .filter(entry -> other.entryOf(entry.unit()).isPresent())
                        .map(entry -> file.problemAt(
                                entry,
                                other.name() + " also corrects " + entry.unit().title() + " for " + own.panel(),
                                "A meter can have only one correction per model."
                                        + " First remove it from that correction, or retire that correction")))
                .toList();
    }

    private List<Problem> ofLimits(String name, Document<InternalLimits> limits) {
        List<PanelModel> named = known.models().stream()
                .filter(model -> !limits.value().entriesFor(model).isEmpty())
                .toList();
        return released.limits().stream()
                .filter(other -> !nameOf(other).equalsIgnoreCase(name))
                .flatMap(other -> named.stream()
                        .filter(model -> !other.value().entriesFor(model).isEmpty())
                        .map(model -> limits.problemAt(
                                limits.value().entriesFor(model),
                                nameOf(other) + " also has limits for " + model.model(),
                                "Keep a model's limits in one set. Edit that set, or retire it first")))
                .toList();
    }

    private List<Problem> ofModel(Document<PanelModel> panel) {
        PanelModel model = panel.value();
        List<Problem> problems = new ArrayList<>();
        released.models().stream()
                .filter(other -> !other.model().equalsIgnoreCase(model.model()))
                .forEach(other -> sharedName(model, other)
                        .ifPresent(name -> problems.add(panel.problemAt(
                                model.aliases(),
                                Words.quote(name) + " already names the model " + other.model(),
                                "Use different names for each model"))));
        if (!problems.isEmpty()) {
            return problems;
        }
        Map<String, Collection<String>> sets = new LinkedHashMap<>();
        for (Document<InternalLimits> limits : released.limits()) {
            sets.put("the limits " + nameOf(limits), limits.value().panels().keySet());
            try {
                InternalLimits.checkFor(limits, model);
            } catch (BadInput unfit) {
                unfit.problems()
                        .forEach(why -> problems.add(new Problem(
                                panel.source().name(),
                                0,
                                "the limits " + nameOf(limits) + " would no longer fit this model (line " + why.line()
                                        + ": " + why.cause() + ")",
                                "First release a version of those limits that fits both versions of the model")));
            }
        }
        problems.addAll(ofNames(panel, sets));
        values(released.routes()).stream()
                .collect(Collectors.partitioningBy(
                        route -> route.serials() == null,
                        Collectors.<Route, String, Collection<String>>toMap(
                                route -> "the route " + route.name(), Route::panels)))
                .values()
                .forEach(routes -> problems.addAll(ofNames(panel, routes)));
        return problems;
    }

    /**
     * Limits and routes may call a model by an alias. Without that alias they would silently stop applying.
     *
     * @param users the model names in each of the released texts among which a model may have only one
     */
    private List<Problem> ofNames(Document<PanelModel> panel, Map<String, Collection<String>> users) {
        PanelModel model = panel.value();
        List<PanelModel> earlier = versions.known(Kind.PANEL, model.model()).stream()
                .flatMap(history -> history.versions().stream())
                .flatMap(version -> KnownTexts.readable(
                        () -> PanelModel.FORMAT.read(version.source()).value()))
                .toList();
        List<PanelModel> others = released.models().stream()
                .filter(other -> !other.model().equalsIgnoreCase(model.model()))
                .toList();
        List<Problem> problems = new ArrayList<>();
        users.forEach((user, names) -> names.stream()
                .filter(name -> !model.isCalled(name)
                        && earlier.stream().anyMatch(each -> each.isCalled(name))
                        && others.stream().noneMatch(each -> each.isCalled(name)))
                .forEach(name -> problems.add(panel.problemAt(
                        model.aliases(),
                        "this model is named " + Words.quote(name) + " in " + user,
                        "Keep that alias, or change the name there first"))));
        List<String> naming = users.entrySet().stream()
                .filter(user -> user.getValue().stream().anyMatch(model::isCalled))
                .map(Map.Entry::getKey)
                .toList();
        if (naming.size() > 1) {
            problems.add(panel.problemAt(
                    model.aliases(),
                    "this model would be in both " + String.join(" and ", naming),
                    "Remove it from one of them first"));
        }
        return problems;
    }

    private static String nameOf(Document<InternalLimits> released) {
        return released.source().name().replaceFirst("\\.yaml$", "");
    }

    private static <T> List<T> values(List<Document<T>> documents) {
        return documents.stream().map(Document::value).toList();
    }
}
