package io.ninepoint.web.floor;

import io.ninepoint.text.Text;
import io.ninepoint.web.Formats;
import org.jspecify.annotations.Nullable;

/** What is wrong with the equipment, and what to do, as two sentences. */
public record Trouble(String cause, String remedy) {
    static Trouble of(@Nullable Text cause, @Nullable Text remedy) {
        return new Trouble(sentence(cause), sentence(remedy));
    }

    private static String sentence(@Nullable Text words) {
        return words == null ? "" : Formats.asSentence(words);
    }
}
