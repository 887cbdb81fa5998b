package io.ninepoint.panel;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Quantity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What makes a limit senseless, whether it is the maker's or a plant's. */
public final class LimitRules {
    private LimitRules() {}

    /** Reports at {@code path} an unknown check id, and bounds that no panel could break or meet. */
    public static void validate(
            String path, String id, @Nullable BigDecimal min, @Nullable BigDecimal max, Validated.Findings findings) {
        Double ceiling = Quantity.byId(id)
                .map(Quantity::ceiling)
                .or(() -> Figure.byId(id).map(Figure::ceiling))
                .orElse(null);
        if (ceiling == null) {
            List<String> known = Stream.concat(
                            Quantity.ids().stream(),
                            Arrays.stream(Figure.values()).map(Figure::id))
                    .toList();
            findings.reject(path, "unknown check " + Words.quote(id), Words.suggest(id, known));
            return;
        }
        // Blue's y of 0.04 with a tolerance of 0.05 starts below zero, and is still bounded from above.
        boolean badMin = min != null && (min.doubleValue() >= ceiling || (max == null && min.signum() <= 0));
        boolean badMax = max != null && (max.signum() <= 0 || max.doubleValue() > ceiling);
        if (badMin || badMax) {
            findings.reject(
                    path,
                    "the limit on " + id + " lies outside what a panel can show",
                    "Give values above 0 and up to " + Words.plain(ceiling));
        }
    }
}
