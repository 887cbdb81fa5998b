package io.ninepoint.access;

import io.ninepoint.input.BadInput;

/** The rule for one line of a user's own words. */
public final class Labels {
    private Labels() {}

    /** The text without stray spaces; it may be empty. */
    public static String optional(String what, String text, int longest) {
        String label = text.strip();
        if (label.length() > longest || !label.matches("[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]*")) {
            throw new BadInput(what + " must be one line of at most " + longest + " characters", "Shorten it");
        }
        return label;
    }

    public static String required(String what, String text, int longest) {
        if (text.isBlank()) {
            throw new BadInput(what + " is missing", "Enter it");
        }
        return optional(what, text, longest);
    }
}
