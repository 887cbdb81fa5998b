package io.ninepoint.web;

import io.ninepoint.catalog.Released;
import io.ninepoint.line.Line;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.Defect;
import io.ninepoint.recipe.Inspect;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Step;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import io.quarkus.qute.TemplateExtension;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Today's display name of an id, in the reader's language, or else the id. A template says <code>{id.recipeTitle}</code>.
 * A run has its own, in its header. Nothing here waits for the database.
 */
@TemplateExtension
public final class Titles {
    @Singleton
    @Unremovable
    record Sources(Released released, Line line) {}

    private Titles() {}

    public static String stationTitle(String id) {
        return local(id, sources -> sources.line().titleOf(id).stream());
    }

    public static String recipeTitle(String name) {
        return local(
                name,
                sources -> sources.released().recipesLastRead().stream()
                        .filter(recipe -> recipe.name().equalsIgnoreCase(name))
                        .map(Recipe::displayName));
    }

    /** For a list to choose from, in which two may have one display name. */
    public static String stationTitleAndId(String id) {
        return withId(stationTitle(id), id);
    }

    public static String recipeTitleAndId(String name) {
        return withId(recipeTitle(name), name);
    }

    private static String withId(String title, String id) {
        return title.equals(id) ? id : Messages.local(Text.of("named_with_id", title, id));
    }

    /** Puts display names where a sentence has {@link Text#recipe} or {@link Text#station}. */
    static Text inPlaceOfIds(Text text) {
        if (!(text instanceof Message message) || message.args().isEmpty()) {
            return text;
        }
        return switch (message.key()) {
            case "named_recipe" -> Text.literal(recipeTitle(message.english()));
            case "named_station" -> Text.literal(stationTitle(message.english()));
            default ->
                new Message(
                        message.key(),
                        message.args().stream().map(Titles::inPlaceOfIds).toList());
        };
    }

    /** Of one of a model's reliability tests. */
    public static String testTitle(String id, String model) {
        return local(
                id,
                sources -> sources.released().modelsLastRead().stream()
                        .filter(each -> each.isCalled(model))
                        .flatMap(each ->
                                Stream.ofNullable(each.reliability().tests().get(id)))
                        .map(ReliabilityTest::title));
    }

    public static String defectTitle(String code) {
        return local(
                new Defect(code, null).displayName(),
                sources -> steps(sources)
                        .flatMap(step -> step instanceof Inspect inspect ? inspect.defects().stream() : Stream.empty())
                        .filter(defect -> defect.code().equals(code) && defect.title() != null)
                        .map(Defect::displayName));
    }

    private static Stream<Step> steps(Sources sources) {
        return sources.released().recipesLastRead().stream().flatMap(recipe -> Step.leaves(recipe.steps()));
    }

    private static String local(String id, Function<Sources, Stream<DisplayName>> search) {
        return local(Text.literal(id), search);
    }

    /** Where two files give one id different names, neither can stand for both. */
    private static String local(Text fallback, Function<Sources, Stream<DisplayName>> search) {
        List<String> names = Optional.ofNullable(Arc.container()).stream()
                .map(container -> container.instance(Sources.class).get())
                .flatMap(search)
                .map(Messages::local)
                .distinct()
                .toList();
        return names.size() == 1 ? names.get(0) : Messages.local(fallback);
    }
}
