package io.ninepoint.recipe;

import static io.ninepoint.input.DisplayTexts.appearance;

import io.ninepoint.input.AnyScript;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Language;
import io.ninepoint.text.Text;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("A defect that the operator can choose.")
public record Defect(
        @Doc("Identifies it in the API, exports and statistics. It may be in any script.") @Shorthand @AnyScript
        String code,

        @Doc("Its display name. Without it: the built-in name of a usual code, or else the code.") @Nullable
        DisplayName title)
        implements Validated {
    private static final Set<String> USUAL = Set.of("bright-dot", "dark-dot", "line", "mura", "light-leak", "other");

    public DisplayName displayName() {
        return DisplayName.orElse(
                title, USUAL.contains(code) ? Text.of("defect_" + code.replace('-', '_')) : Text.literal(code));
    }

    boolean isPlainCode() {
        return title == null && code.matches(Matches.NAME);
    }

    /** On a button in any one language, or as a code that is typed or scanned. */
    boolean looksLike(Defect other) {
        DisplayName ours = displayName();
        DisplayName theirs = other.displayName();
        return appearance(code).equals(appearance(other.code))
                || Stream.of(Language.values())
                        .anyMatch(language -> appearance(ours.in(language)).equals(appearance(theirs.in(language))));
    }

    boolean looksLikeAny(Set<String> words) {
        return Stream.concat(Stream.of(code), Stream.of(Language.values()).map(displayName()::in))
                .anyMatch(name -> words.contains(appearance(name)));
    }

    /** A spreadsheet would take a code that begins with = or - for a formula. */
    @Override
    public void validate(Findings findings) {
        if (!code.matches("[\\p{L}\\p{N}].*")) {
            findings.reject(
                    "code", Words.quote(code) + " cannot be a defect code", "Begin it with a letter or a digit");
        }
    }
}
