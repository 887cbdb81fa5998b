package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Shorthand;
import java.time.Duration;

@Doc("Leaves the panel off at room conditions, after any chamber has returned to them.")
public record Rest(
        @Doc("The rest time.") @Key("for") @Shorthand @Between(min = 1, max = 864_000)
        Duration duration,

        @Inline Supervision supervision)
        implements Step {
    @Override
    public boolean judges() {
        return false;
    }
}
