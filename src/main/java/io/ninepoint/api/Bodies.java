package io.ninepoint.api;

import io.ninepoint.input.BadInput;
import org.jspecify.annotations.Nullable;

/** An empty request body arrives as null. */
final class Bodies {
    private Bodies() {}

    static <T> T required(@Nullable T body) {
        if (body == null) {
            throw new BadInput("the request has no body", "Send a JSON object");
        }
        return body;
    }
}
