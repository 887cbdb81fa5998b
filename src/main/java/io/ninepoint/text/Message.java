package io.ninepoint.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/** A key of the message bundle, and the values for its places {0}, {1} and so on. */
public record Message(
        String key,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Text> args) implements Text {
    public Message {
        args = requireNonNullElse(args, List.of());
    }

    @Override
    public String in(Bundle bundle) {
        return isDisplayName()
                ? args.get(DisplayName.STORED_ORDER.indexOf(bundle.language())).in(bundle)
                : bundle.fill(key, args);
    }

    boolean isKnown() {
        return isDisplayName() || Bundle.ENGLISH.has(key);
    }

    private boolean isDisplayName() {
        return key.equals(DisplayName.KEY) && args.size() >= DisplayName.STORED_ORDER.size();
    }

    @Override
    public String toString() {
        return english();
    }
}
