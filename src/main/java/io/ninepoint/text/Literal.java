package io.ninepoint.text;

import com.fasterxml.jackson.annotation.JsonValue;

/** Words that are the same in every language. In JSON they are a plain string. */
record Literal(@JsonValue String words) implements Text {
    @Override
    public String in(Bundle bundle) {
        return words;
    }

    @Override
    public String in(Language language) {
        return words;
    }

    @Override
    public String toString() {
        return words;
    }
}
