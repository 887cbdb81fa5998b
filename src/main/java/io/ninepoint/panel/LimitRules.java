package io.ninepoint.panel;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Quantity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that every limit must follow, whether it is the manufacturer's or an internal one. */
public final class LimitRules {
    private static final List<String> BUILT_IN = Stream.concat(
                    Quantity.ids().stream(), Arrays.stream(Figure.values()).map(Figure::id))
            .toList();

    /** No data sheet allows a tenfold spread, so a limit past it is in another formula's terms. */
    private static final int WIDEST_SPREAD = 10;

    private LimitRules() {}

    /** What can be told with no model: a misspelt built-in id, and bounds on a built-in check that no panel could break or meet. */
    public static void validate(
            String path, String id, @Nullable BigDecimal min, @Nullable BigDecimal max, Validated.Findings findings) {
        if (!isPossibleId(id)) {
            findings.reject(path, "unknown check " + Words.quote(id), Names.suggest(id, BUILT_IN));
        } else {
            Quantity.byId(id)
                    .map(Quantity::ceiling)
                    .or(() -> Figure.byId(id).map(Figure::ceiling))
                    .ifPresent(ceiling -> requireInside(ceiling, path, id, min, max, findings));
        }
    }

    /** Whether any model could have a check of this id. */
    static boolean isPossibleId(String id) {
        return Names.isPossible(id, BUILT_IN);
    }

    /** The rest: a check that the model does not have, and bounds that do not fit its formula. */
    public static void validateFor(
            PanelModel model,
            String path,
            String id,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            Validated.Findings findings) {
        Check check = model.check(id).orElse(null);
        if (check == null && id.equals(Quantity.UNIFORMITY.id())) {
            findings.reject(
                    path,
                    model.model() + " has no formula for uniformity",
                    "Add uniformity under the model's optics, or define it under its checks");
        } else if (check == null && Figure.byId(id).isEmpty()) {
            findings.reject(
                    path,
                    "unknown check " + Words.quote(id),
                    Names.suggest(id, model.checks().keySet()) + ", or define it under the model's checks");
        }
        CheckSpec.Combine combine = check == null ? null : check.spec().combine();
        if ((combine == CheckSpec.Combine.MAX && min != null && max == null)
                || (combine == CheckSpec.Combine.MIN && max != null && min == null)) {
            findings.reject(
                    path,
                    "this limit would judge only the best point",
                    "Use combine: min with a min, and combine: max with a max");
        }
        Formula formula = check == null ? null : check.formula();
        if (formula != null && fits(formula, path, min, max, findings) && !BUILT_IN.contains(id)) {
            requireInside(formula.ceiling, path, id, min, max, findings);
        }
    }

    /** Refuses a limit written for another formula, which every panel or none would pass. */
    private static boolean fits(
            Formula formula,
            String path,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            Validated.Findings findings) {
        String remedy = null;
        if (formula == Formula.MAX_OVER_MIN || formula == Formula.CONTRAST_UNIFORMITY) {
            remedy = min != null || !isBetween(max, 1, WIDEST_SPREAD)
                    ? "Give only a max, as a ratio such as 1.33"
                    : null;
        } else if (formula.good == Formula.Good.HIGH) {
            remedy = max != null || !isBetween(min, 100.0 / WIDEST_SPREAD, 100)
                    ? "Give only a min, in percent such as 65"
                    : null;
        } else if (formula.good == Formula.Good.LOW && min != null) {
            remedy = "Give only a max";
        } else if (formula == Formula.NON_UNIFORMITY && !isBetween(max, 0, 50)) {
            remedy = "Give a max under 50, in percent. A uniformity of 80 % is min-over-max";
        } else if ((formula == Formula.GAMUT_COVERAGE || formula == Formula.GAMUT_AREA)
                && !isBetween(min, 2, Double.MAX_VALUE)) {
            remedy = "Give it in percent, such as 95";
        }
        if (remedy != null) {
            findings.reject(
                    path,
                    "this " + (formula.isLuminanceUniformity() ? "uniformity " : "") + "limit does not fit the formula "
                            + formula.word(),
                    remedy);
        }
        return remedy == null;
    }

    private static void requireInside(
            double ceiling,
            String path,
            String id,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            Validated.Findings findings) {
        // Blue's y of 0.04 with a tolerance of 0.05 starts below zero, and is still bounded from above.
        boolean badMin = min != null && (min.doubleValue() >= ceiling || (max == null && min.signum() <= 0));
        boolean badMax = max != null && (max.signum() <= 0 || max.doubleValue() > ceiling);
        if (badMin || badMax) {
            findings.reject(
                    path,
                    "the limit on " + id + " is outside the range that a panel can have",
                    "Give values above 0 and up to " + Words.plain(ceiling));
        }
    }

    private static boolean isBetween(@Nullable BigDecimal value, double low, double high) {
        return value == null || (value.doubleValue() > low && value.doubleValue() < high);
    }
}
