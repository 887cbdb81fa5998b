package io.ninepoint.store;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;

/** Nothing has the id that was asked for. */
public final class NotFound extends RuntimeException implements Worded {
    private static final long serialVersionUID = 1;

    private final transient Text wording;

    /** @param kind with a message {@code missing_KIND}, it is told in the reader's language */
    public NotFound(String kind, String id) {
        super("there is no " + kind + " " + Words.quote(id) + ".");
        wording = Text.stored(
                String.valueOf(getMessage()), Text.of("missing_" + kind.replace(' ', '_'), Words.quote(id)));
    }

    @Override
    public Text wording() {
        return wording;
    }
}
