package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Doc("Shows full white until the panel has been lit for its warm-up time.")
public record WarmUp(
        @Doc("The warm-up time to use instead of the data sheet's. A shorter time is marked on the record.")
        @Key("for")
        @Shorthand
        @Between(min = 0, max = 86400)
        @Nullable
        Duration duration,

        @Doc("If the panel finished a powered soak within this time, the time that it was lit there"
                + " counts as warm-up.")
        @Between(min = 0, max = 3600)
        @Default("0 s")
        Duration creditWithin,

        @Doc("The panel is warmed here for another station."
                + " The run gets the check warm-up, and can be a separate stage of a route.")
        @Default("false")
        boolean forTransfer,

        @Doc("With for-transfer: keep the warm panel lit until an operator asks for it, for up to 30 min.")
        @Default("false")
        boolean hold)
        implements Step, Validated {
    @Override
    public boolean judges() {
        return forTransfer;
    }

    @Override
    public void validate(Findings findings) {
        if (hold && !forTransfer) {
            findings.reject("hold", "only a warm-up for another station can hold its panel", "Add for-transfer: true");
        }
        if (forTransfer && !creditWithin.isZero()) {
            findings.reject(
                    "credit-within",
                    "a warm-up for another station must be one continuous warm-up",
                    "Remove credit-within");
        }
    }
}
