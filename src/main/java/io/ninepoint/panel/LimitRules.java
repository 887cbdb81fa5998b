package io.ninepoint.panel;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Quantity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What makes a limit on an optical check senseless, whether it is the maker's or a plant's. */
public final class LimitRules {
    private LimitRules() {}

    /** Reports at {@code path} an unknown check id, and bounds that no panel could break or meet. */
    public static void validate(
            String path, String id, @Nullable BigDecimal min, @Nullable BigDecimal max, Validated.Findings findings) {
        Quantity quantity = Quantity.byId(id).orElse(null);
        if (quantity == null) {
            findings.reject(path, "unknown check " + Words.quote(id), Words.suggest(id, Quantity.ids()));
            return;
        }
        // Blue's y of 0.04 with a tolerance of 0.05 starts below zero, and is still bounded from above.
        boolean minBoundsNothing = min != null && max == null && min.signum() <= 0;
        if (minBoundsNothing || outside(max, quantity) || (min != null && min.doubleValue() >= quantity.ceiling())) {
            findings.reject(
                    path,
                    "the limit on " + id + " lies outside what a panel can show",
                    "Give values above 0 and up to " + Words.plain(quantity.ceiling()));
        }
    }

    private static boolean outside(@Nullable BigDecimal value, Quantity quantity) {
        return value != null && (value.signum() <= 0 || value.doubleValue() > quantity.ceiling());
    }
}
