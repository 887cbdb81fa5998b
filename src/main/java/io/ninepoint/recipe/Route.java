package io.ninepoint.recipe;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Document;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.input.YamlFormat;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@Doc("The stages that a panel of these models must pass, in order.")
public record Route(
        @Doc("The name that the screens and the API use.") @Matches
        String name,

        @Doc("A one-line description of its purpose.") @Nullable
        String title,

        @Doc("The panel models that follow it. A model has at most one general route.") @Matches
        List<String> panels,

        @Doc("Only serials with this format follow the route, for example in a pilot run."
                + " It has priority over the model's general route.")
        PanelModel.@Nullable Label serials,

        @Doc("The stages, in order.") List<Stage> stages)
        implements Validated {

    public static final YamlFormat<Route> FORMAT = new YamlFormat<>(Route.class);
    public static final int MAX_STAGES = 50;

    @Doc("One recipe that the panel must pass.")
    public record Stage(
            @Doc("The recipe's name. It can be in a route only once.") @Matches
            String recipe,

            @Doc("How many attempts a panel has before it is put on hold. If omitted, there is no limit.")
            @Between(min = 1, max = 1000)
            @Nullable
            Integer maxAttempts,

            @Doc("The stations that may run it. If omitted, any station that can run the recipe may be used.")
            @Matches
            @Default("[]")
            List<String> stations,

            @Doc("The panel must arrive warm from the previous stage, and be lit again within this time."
                    + " A panel that arrives later is refused, and may repeat the previous stage.")
            @Between(min = 10, max = 3600)
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @JsonFormat(shape = JsonFormat.Shape.STRING)
            @Nullable
            Duration warmWithin) {
        public boolean lists(String station) {
            return stations.stream().anyMatch(station::equalsIgnoreCase);
        }

        /** Its recipe, and where that is run. */
        public Text wording() {
            return stations.isEmpty()
                    ? Text.recipe(recipe)
                    : Text.of(
                            "unit_stage_at",
                            Text.recipe(recipe),
                            Text.withCommas(stations.stream().map(Text::station).toList()));
        }
    }

    public boolean takes(String serial) {
        return serials == null || Serials.fits(serial, serials::fits);
    }

    /** Whether it lists the model, by its name or an alias. */
    public boolean covers(PanelModel model) {
        return panels.stream().anyMatch(model::isCalled);
    }

    @Override
    public void validate(Findings findings) {
        if (panels.isEmpty()) {
            findings.reject("panels", "the route has no panel model", "List at least one");
        }
        if (stages.isEmpty() || stages.size() > MAX_STAGES) {
            findings.reject("stages", "the route has " + stages.size() + " stages", "Give 1 to " + MAX_STAGES);
        }
        if (!stages.isEmpty() && stages.get(0).warmWithin() != null) {
            findings.reject(
                    "stages/0",
                    "no stage before this one warms the panel",
                    "Put a stage with the recipe warm-up before it");
        }
        eachRepeat(
                panels,
                (at, model) -> findings.reject("panels/" + at, Words.quote(model) + " is listed twice", "Remove one"));
        eachRepeat(
                stages.stream().map(Stage::recipe).toList(),
                (at, recipe) -> findings.reject(
                        "stages/" + at,
                        "the recipe " + Words.quote(recipe) + " is already a stage",
                        "To run the same steps twice, save a copy of the recipe under another name"));
    }

    /** What the route names that is not among these models and recipes, or that cannot be a stage. */
    public static List<Problem> problems(
            Document<Route> route, Collection<PanelModel> models, Collection<Recipe> recipes) {
        return problems(route, models, recipes, what -> "unknown " + what);
    }

    /** @param absent gives the cause for a model or a recipe that is not among these, from its kind and name */
    public static List<Problem> problems(
            Document<Route> route,
            Collection<PanelModel> models,
            Collection<Recipe> recipes,
            UnaryOperator<String> absent) {
        List<Problem> problems = new ArrayList<>();
        List<String> modelNames = models.stream().map(PanelModel::model).toList();
        List<String> recipeNames = recipes.stream().map(Recipe::name).toList();
        route.value().panels().stream()
                .filter(name -> models.stream().noneMatch(model -> model.isCalled(name)))
                .forEach(name -> problems.add(route.problemAt(
                        route.value().panels(),
                        absent.apply("panel model " + Words.quote(name)),
                        Words.suggest(name, modelNames))));
        Optional<Recipe> before = Optional.empty();
        for (Stage stage : route.value().stages()) {
            Optional<Recipe> recipe = recipes.stream()
                    .filter(each -> each.name().equalsIgnoreCase(stage.recipe()))
                    .findFirst();
            if (recipe.isEmpty()) {
                problems.add(route.problemAt(
                        stage,
                        absent.apply("recipe " + Words.quote(stage.recipe())),
                        Words.suggest(stage.recipe(), recipeNames)));
            } else if (recipe.get().takesTest() || recipe.get().checksStation()) {
                problems.add(route.problemAt(
                        stage,
                        Words.quote(stage.recipe()) + " is for reliability samples or golden samples",
                        "Use a production recipe"));
            } else if (stage.warmWithin() != null && !beginsWarm(recipe.get())) {
                problems.add(route.problemAt(
                        stage,
                        Words.quote(stage.recipe()) + " does not begin with a warm-up that can use warm-up credit",
                        "Use optical-warm, or make warm-up its first step"));
            } else if (stage.warmWithin() != null
                    && before.filter(earlier -> !endsWarm(earlier)).isPresent()) {
                problems.add(route.problemAt(
                        stage,
                        "the previous stage, "
                                + Words.quote(before.orElseThrow().name()) + ", does not leave the panel warm",
                        "End it with a soak or with warm-up: { for-transfer: true }"));
            }
            before = recipe;
        }
        return problems;
    }

    private static boolean beginsWarm(Recipe recipe) {
        return Step.leaves(recipe.steps())
                .limit(1)
                .anyMatch(step -> step instanceof WarmUp warmUp && !warmUp.forTransfer());
    }

    private static boolean endsWarm(Recipe recipe) {
        return Step.leaves(recipe.steps())
                .reduce((earlier, later) -> later)
                .filter(step -> step instanceof Soak || (step instanceof WarmUp warmUp && warmUp.forTransfer()))
                .isPresent();
    }

    private static void eachRepeat(List<String> names, BiConsumer<Integer, String> found) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < names.size(); i++) {
            if (!seen.add(names.get(i))) {
                found.accept(i, names.get(i));
            }
        }
    }
}
