package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;
import io.ninepoint.input.Shorthand;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Doc("Holds full white until the panel has been lit for its warm-up time.")
public record WarmUp(
        @Doc("In place of the data sheet's time. A shorter one is marked on the record.")
        @Key("for")
        @Shorthand
        @Between(min = 0, max = 86400)
        @Nullable
        Duration duration,

        @Doc("A panel that left a powered soak no longer ago than this is credited the time that it was lit there.")
        @Between(min = 0, max = 3600)
        @Default("0 s")
        Duration creditWithin)
        implements Step {
    @Override
    public boolean judges() {
        return false;
    }
}
