package io.ninepoint.catalog;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.input.Source;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One text of a panel model, a recipe, a set of limits, a route or a meter correction. Only its state ever changes.
 *
 * @param basedOn the version that it was edited from
 * @param replaced the version that was on the line when this one was first released
 * @param decidedBy who put it into its present state, unless it is a draft
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Version(
        Kind kind,
        String name,
        int number,
        State state,
        String note,
        String author,
        @JsonIgnore String person,
        Instant createdAt,
        @Nullable Integer basedOn,
        @Nullable Integer replaced,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        String text) {

    public enum State {
        DRAFT,
        /** On the line. Each name has at most one. */
        RELEASED,
        /** Was on the line, and can be rolled back to. */
        RETIRED,
        /** A draft that was turned down. */
        DISCARDED
    }

    public boolean wasReleased() {
        return state == State.RELEASED || state == State.RETIRED;
    }

    public String title() {
        return name + " v" + number;
    }

    public Source source() {
        return new Source(name + ".yaml", text, true);
    }

    /** Its address under /workbench and under /api/v1/versions. */
    public String path() {
        return kind.word() + "/" + name + "/" + number;
    }
}
