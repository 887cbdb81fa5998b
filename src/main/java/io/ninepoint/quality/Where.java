package io.ninepoint.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A condition under construction, with its values kept apart from its text. */
final class Where {
    private final StringJoiner text = new StringJoiner(" and ", " where ", " ");
    private final List<Object> values = new ArrayList<>();

    /** A null value adds nothing. */
    Where and(String comparison, @Nullable Object value) {
        if (value != null) {
            text.add(comparison + " ?");
            values.add(value);
        }
        return this;
    }

    String text() {
        return text.toString();
    }

    List<Object> values() {
        return values;
    }
}
