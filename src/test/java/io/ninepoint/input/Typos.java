package io.ninepoint.input;

import java.util.List;
import java.util.Random;

/** Seeded damage to a good file, of the kinds that hands and editors do. */
public final class Typos {
    private static final List<String> STRAYS = List.of(
            ":",
            ",",
            ";",
            "\t",
            "\n",
            " ",
            "-",
            "- ",
            "\"",
            "'",
            "#",
            "[",
            "]",
            "{",
            "}",
            "&a ",
            "*a",
            "!!",
            "? ",
            "|",
            "%",
            ".",
            "0",
            "9999999999",
            "1e99",
            ".nan",
            "NaN",
            "Infinity",
            "~",
            "é",
            "\u0007",
            "\u2028",
            "\uD83D",
            "\\");

    private Typos() {}

    public static String in(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(changed.length());
            int to = Math.min(changed.length(), from + 1 + random.nextInt(12));
            switch (random.nextInt(3)) {
                case 0 -> changed.delete(from, to);
                case 1 -> changed.insert(random.nextInt(changed.length()), changed.substring(from, to));
                default -> changed.insert(from, STRAYS.get(random.nextInt(STRAYS.size())));
            }
        }
        return changed.toString();
    }
}
