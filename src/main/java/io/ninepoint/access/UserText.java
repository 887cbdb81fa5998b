package io.ninepoint.access;

import io.ninepoint.input.BadInput;

/** Validates one line of text that a user typed, such as a reason or a name. */
public final class UserText {
    private UserText() {}

    /** The text without stray spaces; it may be empty. */
    public static String optional(String what, String text, int longest) {
        String line = text.strip();
        if (line.length() > longest || !line.matches("[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]*")) {
            throw new BadInput(what + " must be one line of at most " + longest + " characters", "Shorten it");
        }
        return line;
    }

    public static String required(String what, String text, int longest) {
        if (text.isBlank()) {
            throw new BadInput(what + " is missing", "Enter it");
        }
        return optional(what, text, longest);
    }
}
