package io.ninepoint.store;

import io.ninepoint.input.Words;

/** Nothing has the id that was asked for. */
public final class NotFound extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotFound(String kind, String id) {
        super("there is no " + kind + " " + Words.quote(id) + ".");
    }
}
