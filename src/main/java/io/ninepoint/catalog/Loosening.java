package io.ninepoint.catalog;

import io.ninepoint.input.Document;
import io.ninepoint.input.KeyChange;
import io.ninepoint.panel.CheckSpec;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Specification;
import io.ninepoint.text.Language;
import io.ninepoint.time.Durations;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way in which a change lets through what is refused today. */
public record Loosening(String model, String what, String before, String after) {
    private static final String NONE = "none";

    /** What only names or describes something, and what is compared by its meaning. */
    private static final String NOT_BY_KEY =
            "(limits|model|maker|revision|aliases|checks/[^/]+/label|label/description|reliability/tests/[^/]+/(title|overstress|stress/guided))(/.*)?";

    /** The limits in force are compared, so an internal limit that is removed shows the manufacturer's in its place. */
    static List<Loosening> ofLimits(InternalLimits before, @Nullable InternalLimits after, List<PanelModel> models) {
        return models.stream()
                .flatMap(model -> compare(
                        new Specification(model, before),
                        new Specification(model, after),
                        before.entriesFor(model).keySet()))
                .toList();
    }

    /** A change to how a model is measured or powered may loosen it too, so each of those is listed. */
    static List<Loosening> ofModel(Document<PanelModel> before, Document<PanelModel> after) {
        return Stream.concat(
                        compare(
                                new Specification(before.value(), null),
                                new Specification(after.value(), null),
                                before.value().limits().keySet()),
                        Stream.concat(
                                        KeyChange.between(before.source(), after.source()).stream()
                                                .filter(change -> !change.path().matches(NOT_BY_KEY)
                                                        && !isSameFormula(change, before.value(), after.value())),
                                        testTexts(before.value(), after.value()))
                                .map(change -> new Loosening(
                                        before.value().model(),
                                        change.path(),
                                        Objects.toString(change.before(), NONE),
                                        Objects.toString(change.after(), NONE))))
                .toList();
    }

    /** A check that was only its formula's name must be written out to take a label. */
    private static boolean isSameFormula(KeyChange change, PanelModel before, PanelModel after) {
        if (!change.path().matches("checks/[^/]+(/formula)?")) {
            return false;
        }
        String id = change.path().split("/", -1)[1];
        CheckSpec was = before.checkSpecs().get(id);
        CheckSpec is = after.checkSpecs().get(id);
        return was != null && is != null && was.formula() == is.formula();
    }

    /** Instructions hold a test's figures, so a change in any language counts. A first translation of them does not. */
    private static Stream<KeyChange> testTexts(PanelModel before, PanelModel after) {
        List<KeyChange> changes = new ArrayList<>();
        Map<String, ReliabilityTest> older = before.reliability().tests();
        Map<String, ReliabilityTest> newer = after.reliability().tests();
        Stream.concat(older.keySet().stream(), newer.keySet().stream())
                .distinct()
                .forEach(id -> {
                    String path = "reliability/tests/" + id;
                    ReliabilityTest was = older.get(id);
                    ReliabilityTest is = newer.get(id);
                    if (is != null && is.overstress() != null && (was == null || was.overstress() == null)) {
                        changes.add(new KeyChange(
                                path + "/overstress", null, is.overstress().english()));
                    }
                    Stream.of(Language.values())
                            .filter(language -> language == Language.ENGLISH
                                    || !Objects.equals(
                                            instructions(was, language), instructions(was, Language.ENGLISH)))
                            .map(language -> new KeyChange(
                                    path + "/stress/guided", instructions(was, language), instructions(is, language)))
                            .filter(change -> !Objects.equals(change.before(), change.after()))
                            .distinct()
                            .forEach(changes::add);
                });
        return changes.stream();
    }

    private static @Nullable String instructions(@Nullable ReliabilityTest test, Language language) {
        return test != null && test.stress() instanceof ReliabilityTest.Guided guided
                ? guided.wording().in(language)
                : null;
    }

    static List<Loosening> ofRoute(Route before, @Nullable Route after, List<PanelModel> models) {
        List<Loosening> found = new ArrayList<>();
        for (PanelModel model : models.stream().filter(before::covers).toList()) {
            if (after == null || !after.covers(model)) {
                found.add(new Loosening(model.model(), "route", stagesOf(before), NONE));
                continue;
            }
            if (after.serials() != null && !serialsOf(after).equals(serialsOf(before))) {
                found.add(new Loosening(
                        model.model(), "serials that follow the route", serialsOf(before), serialsOf(after)));
            }
            List<String> kept = new ArrayList<>();
            for (Route.Stage stage : before.stages()) {
                Optional<Route.Stage> next = after.stages().stream()
                        .filter(each -> each.recipe().equalsIgnoreCase(stage.recipe()))
                        .findFirst();
                if (next.isEmpty()) {
                    found.add(new Loosening(model.model(), "stage " + stage.recipe(), "required", NONE));
                } else {
                    kept.add(next.get().recipe());
                    compare(model.model(), stage, next.get(), found);
                }
            }
            if (!kept.equals(after.stages().stream()
                    .map(Route.Stage::recipe)
                    .filter(kept::contains)
                    .toList())) {
                found.add(new Loosening(model.model(), "order of stages", stagesOf(before), stagesOf(after)));
            }
        }
        return found;
    }

    private static void compare(String model, Route.Stage before, Route.Stage after, List<Loosening> found) {
        Integer was = before.maxAttempts();
        Integer is = after.maxAttempts();
        if (was != null && (is == null || is > was)) {
            found.add(new Loosening(
                    model, "attempts at " + before.recipe(), was.toString(), Objects.toString(is, "no limit")));
        }
        Duration within = before.warmWithin();
        Duration later = after.warmWithin();
        if (within != null && (later == null || later.compareTo(within) > 0)) {
            found.add(new Loosening(
                    model,
                    "warm-within at " + before.recipe(),
                    Durations.format(within),
                    later == null ? NONE : Durations.format(later)));
        }
        if (!before.stations().isEmpty()
                && (after.stations().isEmpty() || !before.stations().containsAll(after.stations()))) {
            found.add(new Loosening(
                    model,
                    "stations for " + before.recipe(),
                    String.join(", ", before.stations()),
                    after.stations().isEmpty() ? "any" : String.join(", ", after.stations())));
        }
    }

    private static String serialsOf(Route route) {
        return route.serials() == null ? "all" : route.serials().pattern();
    }

    private static String stagesOf(Route route) {
        return String.join(
                ", ", route.stages().stream().map(Route.Stage::recipe).toList());
    }

    private static Stream<Loosening> compare(Specification before, Specification after, Collection<String> checks) {
        String model = before.panel().model();
        return checks.stream().flatMap(id -> {
            Limit was = before.limitOf(id);
            Limit is = after.limitOf(id);
            return Stream.of(
                            moved(model, id + " min", was.min(), is.min(), -1),
                            moved(model, id + " max", was.max(), is.max(), 1),
                            moved(model, id + " guard band", was.guard(), is.guard(), -1))
                    .flatMap(Optional::stream);
        });
    }

    /** @param looser the sign of a move that lets more through */
    private static Optional<Loosening> moved(
            String model, String what, @Nullable BigDecimal was, @Nullable BigDecimal is, int looser) {
        return was != null && (is == null || is.compareTo(was) == looser)
                ? Optional.of(new Loosening(model, what, was.toPlainString(), is == null ? NONE : is.toPlainString()))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return model + " " + what + ": " + before + " → " + after;
    }
}
