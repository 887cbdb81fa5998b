package io.ninepoint.catalog;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Quantity;
import io.ninepoint.panel.Names;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.PanelPictures;
import io.ninepoint.recipe.Inspect;
import io.ninepoint.recipe.Measure;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Route;
import io.ninepoint.recipe.Step;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.station.CorrectionFile;
import io.ninepoint.text.Text;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks a text by the rules that the line will read it with. */
@ApplicationScoped
public class TextValidator {
    /** Far larger than any real recipe, and small enough to check at every keystroke. */
    public static final int MAX_BYTES = 128 * 1024;

    private static final int MAX_LINES = 3000;

    private final KnownTexts known;

    /** A text without errors, and the name that it is kept under. */
    public record ValidText(Kind kind, String name, String text) {}

    TextValidator(KnownTexts known) {
        this.known = known;
    }

    /** @param limitsName the other kinds name themselves; limits are called by their file's name, or by this */
    public ValidText read(Kind kind, String limitsName, Source source) {
        String name =
                switch (kind) {
                    case PANEL -> panel(source).value().model();
                    case RECIPE -> recipe(source).value().name();
                    case ROUTE -> route(source).value().name();
                    case CORRECTION -> correction(source).value().name();
                    case LIMITS -> {
                        if (!limitsName.matches(Matches.NAME)) {
                            throw new BadInput(
                                    source.name(),
                                    0,
                                    Words.quote(limitsName) + " is not a valid name for a set of limits",
                                    "Use up to 64 letters, digits, dots, dashes and underscores");
                        }
                        limits(source);
                        yield limitsName;
                    }
                };
        return new ValidText(kind, name, tidy(source).text());
    }

    public Document<PanelModel> panel(Source source) {
        return PanelModel.FORMAT.read(tidy(source));
    }

    /** What it names is checked when it is released, so it can be saved before its recipes are. */
    public Document<Route> route(Source source) {
        return Route.FORMAT.read(tidy(source));
    }

    public Document<CorrectionFile> correction(Source source) {
        Document<CorrectionFile> file = CorrectionFile.FORMAT.read(tidy(source));
        CorrectionFile.requireModel(file, known.models());
        return file;
    }

    public Document<Recipe> recipe(Source source) {
        Document<Recipe> recipe = Recipe.FORMAT.read(tidy(source));
        Step.leaves(recipe.value().steps()).forEach(step -> {
            if (step instanceof Measure measure) {
                requireKnown(
                        recipe,
                        step,
                        measure.named(),
                        Quantity.ids(),
                        model -> model.checkSpecs().keySet());
            } else if (step instanceof Inspect inspect) {
                requireKnown(
                        recipe,
                        step,
                        List.of(PanelPictures.normal(inspect.pattern())),
                        PanelPictures.FIELDS,
                        model -> model.pictureSpecs().keySet());
            }
        });
        return recipe;
    }

    /** A name that only some models have is refused when a run starts. One that none has is an error of the recipe. */
    private void requireKnown(
            Document<Recipe> recipe,
            Step step,
            List<String> names,
            List<String> builtIn,
            Function<PanelModel, Set<String>> own) {
        if (builtIn.containsAll(names)) {
            return;
        }
        List<String> all = Stream.concat(
                        builtIn.stream(), known.models().stream().flatMap(model -> own.apply(model).stream()))
                .distinct()
                .toList();
        for (String name : names) {
            if (!all.contains(name)) {
                throw new BadInput(List.of(recipe.problemAt(
                        step, Text.of("recipe_no_model_has", Words.quote(name)), Names.suggestion(name, all))));
            }
        }
    }

    public Document<InternalLimits> limits(Source source) {
        Document<InternalLimits> limits = InternalLimits.FORMAT.read(tidy(source));
        InternalLimits.check(limits, known.models());
        return limits;
    }

    /** Browsers and git change line ends at will, which must not make a new version. */
    public static Source tidy(Source source) {
        if (source.text().getBytes(StandardCharsets.UTF_8).length > MAX_BYTES
                || source.text().lines().count() > MAX_LINES) {
            throw new BadInput(
                    source.name(),
                    0,
                    "the text is larger than " + MAX_BYTES / 1024 + " KiB or " + MAX_LINES + " lines",
                    "Check that it is the correct text");
        }
        String text =
                source.text().replaceFirst("^\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        return new Source(source.name(), text.endsWith("\n") ? text : text + "\n", false, source.legacyEncoding());
    }
}
