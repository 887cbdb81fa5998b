package io.ninepoint.recipe;

import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Prose;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.panel.PanelPictures;
import io.ninepoint.text.DisplayName;
import java.util.List;
import java.util.Set;

@Doc("Shows a pattern for visual inspection by an operator." + " Any defect code fails the check inspect-PATTERN.")
public record Inspect(
        @Doc("A full field (white, black, red, green, blue, grey) or a picture of the panel's file.") @Shorthand
        String pattern,

        @Doc("The question for the operator.") @Default(Inspect.USUAL_QUESTION) @Prose
        DisplayName question,

        @Doc("The defects that the operator can choose from.") @Default("[bright-dot, dark-dot, line, mura, other]")
        List<Defect> defects)
        implements Step, Validated {
    public static final String USUAL_QUESTION = "Is the picture free of defects?";

    /** The button for no defect, in each language. */
    private static final Set<String> PASS = Set.of("pass", "合格", "합격");

    @Override
    public void validate(Findings findings) {
        PanelPictures.validateName(pattern, "pattern", findings);
        if (defects.isEmpty() || defects.size() > 20) {
            findings.reject(
                    "defects",
                    "there must be 1 to 20 defect codes",
                    "List the defects that an operator can distinguish");
        }
        for (int i = 0; i < Math.min(defects.size(), 20); i++) {
            Defect defect = defects.get(i);
            String path = "defects/" + i;
            if (defect.code().equalsIgnoreCase("pass") || (!defect.isPlainCode() && defect.looksLikeAny(PASS))) {
                findings.reject(
                        path,
                        Words.quote(defect.code()) + " looks like Pass, which is the answer for no defect",
                        "Give this defect another code or title");
            }
            defects.subList(0, i).stream()
                    // Release 0.1.0 accepted a plain code twice.
                    .filter(earlier -> !(earlier.isPlainCode() && defect.isPlainCode()) && earlier.looksLike(defect))
                    .findFirst()
                    .ifPresent(earlier -> findings.reject(
                            path,
                            "the defects " + Words.quote(earlier.code()) + " and " + Words.quote(defect.code())
                                    + " look the same to an operator",
                            "Remove one, or give it another code or title"));
        }
    }
}
