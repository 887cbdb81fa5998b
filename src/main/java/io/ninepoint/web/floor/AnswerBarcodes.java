package io.ninepoint.web.floor;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Prompt;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Words;
import io.ninepoint.recipe.Inspect;
import io.ninepoint.recipe.Step;
import io.ninepoint.web.Messages;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The barcodes that answer prompts. They lie beside the scanner, so a page never takes one for a panel's label. */
final class AnswerBarcodes {
    private AnswerBarcodes() {}

    static boolean includes(@Nullable String scanned, Catalog catalog) {
        if (scanned == null) {
            return false;
        }
        String word = Serials.normal(scanned);
        Stream<String> defects = catalog.recipes().stream()
                .flatMap(recipe -> Step.leaves(recipe.value().steps()))
                .flatMap(step -> step instanceof Inspect inspect ? inspect.defects().stream() : Stream.empty())
                .map(defect -> Serials.normal(defect.code()));
        return Stream.concat(Prompt.STANDARD_CHOICES.stream(), defects).anyMatch(word::equalsIgnoreCase);
    }

    static String ignored(@Nullable String scanned) {
        return Messages.text("answer_ignored_help", Words.quote(String.valueOf(scanned)));
    }
}
