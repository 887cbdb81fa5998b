package io.ninepoint.input;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Wording shared by messages about input. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** {@code sampleEvery}, {@code SampleEvery} and {@code SAMPLE_EVERY} all give "sample-every". */
    public static String kebab(String javaName) {
        return javaName.replaceAll("([a-z0-9])([A-Z])", "$1-$2")
                .replace('_', '-')
                .toLowerCase(Locale.ROOT);
    }

    /** User text in quotes, cut short and with nothing in it that a terminal would act on. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** A number without an exponent or trailing zeros. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The remedy for an unknown word: the likeliest one if there is one, else all of them. */
    public static String suggest(String unknown, Collection<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> distance = word -> distance(typed, word.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= 2)
                .filter(word -> distance.applyAsDouble(word) <= Math.min(2, word.length() / 3))
                .min(Comparator.comparingDouble(distance))
                .map(word -> "Write " + quote(word) + " if that is what you meant")
                .orElse(known.isEmpty() ? "Remove it" : "Use one of: " + String.join(", ", known));
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
