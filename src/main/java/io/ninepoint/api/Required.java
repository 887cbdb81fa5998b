package io.ninepoint.api;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import org.jspecify.annotations.Nullable;

/** What a request's body must have. */
final class Required {
    private Required() {}

    static <T> T body(@Nullable T body) {
        if (body == null) {
            throw new BadInput("the request has no body", "Send a JSON object");
        }
        return body;
    }

    static <T> T key(String name, @Nullable T value) {
        if (value == null) {
            throw new BadInput("the body has no " + Words.quote(name), "Add it");
        }
        return value;
    }
}
