package io.ninepoint.input;

import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Wording shared by messages about input. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private static final Pattern HUMP = Pattern.compile("([a-z0-9])([A-Z])");

    private Words() {}

    /** {@code sampleEvery}, {@code SampleEvery} and {@code SAMPLE_EVERY} all give "sample-every". */
    public static String kebab(String javaName) {
        return HUMP.matcher(javaName).replaceAll("$1-$2").replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /** A key or a word of a file as the formats spell it, if it was given in its American spelling. */
    public static String british(String word) {
        return word.replace("gray", "grey").replace("color", "colour").replace("center", "centre");
    }

    static String american(String word) {
        return word.replace("grey", "gray").replace("colour", "color").replace("centre", "center");
    }

    /** User text in quotes, cut short and with nothing in it that a terminal would act on. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "?") + '"';
    }

    /** A number without an exponent or trailing zeros. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The remedy for an unknown word: the likeliest one if there is one, else all of them. */
    public static String suggest(String unknown, Collection<String> known) {
        return suggestion(unknown, known).english();
    }

    public static Text suggestion(String unknown, Collection<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> distance = word -> distance(typed, word.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= 2)
                .filter(word -> distance.applyAsDouble(word) <= Math.min(2, word.length() / 3))
                .min(Comparator.comparingDouble(distance))
                .map(word -> Text.of("remedy_write_meant", quote(word)))
                .orElse(
                        known.isEmpty()
                                ? Text.of("remedy_remove_it")
                                : Text.of("remedy_use_one_of", String.join(", ", known)));
    }

    /** The constant with a name such as "changed-digit", in any letter case. */
    public static <E extends Enum<E>> E constantNamed(String name, E[] constants, String what) {
        List<String> names =
                Arrays.stream(constants).map(each -> kebab(each.name())).toList();
        int index = names.indexOf(name.replace('_', '-').toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInput("there is no " + what + " " + quote(name), suggest(name, names));
        }
        return constants[index];
    }

    /** The number of edits between two words. Two letters swapped are one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
