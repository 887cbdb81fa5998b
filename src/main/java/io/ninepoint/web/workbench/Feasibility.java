package io.ninepoint.web.workbench;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.catalog.KnownTexts;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Problem;
import io.ninepoint.line.Line;
import io.ninepoint.line.live.StationView;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.station.Station;
import io.ninepoint.steps.Planner;
import io.ninepoint.web.Formats;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of the factory's stations could run a plan, or each stage of a route. No instrument is touched. */
@ApplicationScoped
public class Feasibility {
    private final Line line;
    private final Catalog catalog;
    private final KnownTexts known;

    /** @param unable for each of the other stations, why not */
    public record Stations(List<String> able, List<String> unable) {}

    /**
     * @param planned absent if the recipe cannot be planned for the model
     * @param refusals why it cannot
     */
    public record StageResult(
            Route.Stage stage, @Nullable Duration planned, List<String> refusals, Stations stations) {}

    public record ModelResult(String model, List<StageResult> stages) {}

    Feasibility(Line line, Catalog catalog, KnownTexts known) {
        this.line = line;
        this.catalog = catalog;
        this.known = known;
    }

    Stations of(Plan plan) {
        return among(line.stations(), List.of(), plan);
    }

    /** A model or a recipe that is still a draft is tried as that draft. */
    List<ModelResult> of(Route route) {
        List<StationView> views = line.stations();
        List<Document<Recipe>> recipes = known.recipes();
        return known.panels().stream()
                .filter(panel -> route.covers(panel.value()))
                .map(panel -> new ModelResult(
                        panel.value().model(),
                        route.stages().stream()
                                .map(stage -> tryStage(panel, stage, recipes, views))
                                .toList()))
                .toList();
    }

    private StageResult tryStage(
            Document<PanelModel> panel, Route.Stage stage, List<Document<Recipe>> recipes, List<StationView> views) {
        Stations none = new Stations(List.of(), List.of());
        Optional<Document<Recipe>> recipe = recipes.stream()
                .filter(each -> each.value().name().equalsIgnoreCase(stage.recipe()))
                .findFirst();
        if (recipe.isEmpty()) {
            return new StageResult(stage, null, List.of("There is no such recipe."), none);
        }
        try {
            Plan plan = Planner.plan(new Job(
                    panel, recipe.get(), catalog.limitsFor(panel.value()).orElse(null), null, null));
            return new StageResult(stage, plan.duration(), List.of(), among(views, stage.stations(), plan));
        } catch (BadInput refused) {
            return new StageResult(
                    stage,
                    null,
                    refused.problems().stream().map(Feasibility::sentence).toList(),
                    none);
        }
    }

    /** @param allowed empty for all */
    private static Stations among(List<StationView> views, List<String> allowed, Plan plan) {
        List<String> able = new ArrayList<>();
        List<String> unable = new ArrayList<>();
        for (StationView view : views) {
            if (allowed.isEmpty() || allowed.contains(view.id())) {
                whyNot(view, plan).ifPresentOrElse(unable::add, () -> able.add(view.id()));
            }
        }
        allowed.stream()
                .filter(id -> views.stream().noneMatch(view -> view.id().equals(id)))
                .forEach(id -> unable.add("There is no station " + id + "."));
        return new Stations(able, unable);
    }

    private static Optional<String> whyNot(StationView view, Plan plan) {
        Station station = view.station();
        if (station == null) {
            return Optional.of(view.id() + " is not open: " + view.cause() + ".");
        }
        try {
            station.slotsFor(plan.requirements());
            return Optional.empty();
        } catch (BadInput lacking) {
            return Optional.of(lacking.problems().get(0).cause() + ".");
        }
    }

    private static String sentence(Problem problem) {
        return Formats.capitalised(problem.cause()) + ".";
    }
}
