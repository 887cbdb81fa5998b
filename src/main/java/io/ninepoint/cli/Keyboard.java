package io.ninepoint.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The lines of standard input. */
final class Keyboard {
    private final BufferedReader in;
    private final boolean person;

    /** @param person whether somebody is typing; a script's lines are all there from the start, and all meant */
    Keyboard(InputStream in, boolean person) {
        this.in = new BufferedReader(new InputStreamReader(in, Charset.defaultCharset()));
        this.person = person;
    }

    /** The line that follows the question; absent at the end of the input. An Enter typed ahead would confirm what nobody was asked. */
    @Nullable
    String answerTo(Runnable question) throws IOException {
        while (person && in.ready()) {
            in.read();
        }
        question.run();
        return in.readLine();
    }
}
