package io.ninepoint.text;

import java.util.Locale;

/** One of the product's own words as a value inside a message: a state, a choice, a role, a quantity. */
public final class Term {
    private Term() {}

    /** A word that has no {@code term_} key, such as a name that a user chose, is the same in every language. */
    public static Text of(String word) {
        return word.contains("_") ? Text.literal(word) : Text.stored(word, Text.of("term_" + word.replace('-', '_')));
    }

    /** {@code IN_PROCESS} is the word "in-process". */
    public static Text of(Enum<?> constant) {
        return of(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
