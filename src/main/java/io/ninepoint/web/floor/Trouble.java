package io.ninepoint.web.floor;

import io.ninepoint.web.Formats;
import org.jspecify.annotations.Nullable;

/** What is wrong with the equipment, and what to do, as two sentences. */
public record Trouble(String cause, String remedy) {
    static Trouble of(@Nullable String cause, @Nullable String remedy) {
        return new Trouble(sentence(cause), sentence(remedy));
    }

    private static String sentence(@Nullable String words) {
        return words == null || words.isEmpty() ? "" : Formats.capitalised(words) + ".";
    }
}
