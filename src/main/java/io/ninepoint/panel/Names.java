package io.ninepoint.panel;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The names of a model's checks, sets and pictures. */
public final class Names {
    static final String SYNTAX = "^[a-z][a-z0-9-]{0,39}$";
    static final String REMEDY = "Use up to 40 lower-case letters, digits and dashes, beginning with a letter";

    /** In a shorter word, or in a number, one character is the whole meaning: white-u is not white-x. */
    private static final int SHORTEST_MISSPELT = 4;

    private Names() {}

    /** The remedy for an unknown name. It offers one name only for a typing error, never one that means something else. */
    public static String suggest(String unknown, Collection<String> known) {
        return suggestion(unknown, known).english();
    }

    public static Text suggestion(String unknown, Collection<String> known) {
        return misspelt(unknown, known)
                .map(name -> Text.of("remedy_write_meant", Words.quote(name)))
                .orElse(Text.of("remedy_use_one_of", String.join(", ", known)));
    }

    /** Whether it is built in, or a panel's file could define it. A misspelt built-in name is neither. */
    public static boolean isPossible(String name, Collection<String> builtIn) {
        return builtIn.contains(name)
                || (name.matches(SYNTAX) && misspelt(name, builtIn).isEmpty());
    }

    /** The known name of which this is a misspelling. */
    private static Optional<String> misspelt(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
        return known.contains(name)
                ? Optional.empty()
                : known.stream().filter(each -> isTypingError(typed, each)).findFirst();
    }

    private static boolean isTypingError(String typed, String known) {
        if (typed.replace("-", "").equals(known.replace("-", ""))) {
            return true;
        }
        String[] ours = typed.split("-", -1);
        String[] theirs = known.split("-", -1);
        return ours.length == theirs.length
                && IntStream.range(0, ours.length)
                        .allMatch(i -> ours[i].equals(theirs[i])
                                || (theirs[i].length() >= SHORTEST_MISSPELT
                                        && (ours[i] + theirs[i]).matches("[a-z]+")
                                        && isOneEdit(ours[i], theirs[i])));
    }

    /** One letter is added, dropped or changed, or two are swapped. */
    private static boolean isOneEdit(String a, String b) {
        int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        String restA = a.substring(at);
        String restB = b.substring(at);
        if (restA.isEmpty() || restB.isEmpty()) {
            return restA.length() + restB.length() == 1;
        }
        return restA.substring(1).equals(restB)
                || restB.substring(1).equals(restA)
                || restA.substring(1).equals(restB.substring(1))
                || (restA.length() > 1 && restB.equals("" + restA.charAt(1) + restA.charAt(0) + restA.substring(2)));
    }
}
