package io.ninepoint.scoring;

import io.ninepoint.panel.SpecLimit;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The range that a value must lie in, ends included.
 *
 * @param minBy whose the minimum is, where there is one
 * @param guard a pass nearer than this to an end is marginal
 */
public record Limit(
        @Nullable BigDecimal min,
        @Nullable BigDecimal typ,
        @Nullable BigDecimal max,
        Authority minBy,
        Authority maxBy,
        @Nullable BigDecimal guard) {

    public static final Limit NONE = ofManufacturer(null, null, null);

    /** More digits than any instrument gives, and fewer than binary rounding can reach. */
    private static final MathContext DECIMAL_TERMS = new MathContext(12);

    public static Limit ofManufacturer(@Nullable BigDecimal min, @Nullable BigDecimal typ, @Nullable BigDecimal max) {
        return new Limit(min, typ, max, Authority.MAKER, Authority.MAKER, null);
    }

    public static Limit of(SpecLimit row, Authority by) {
        return new Limit(row.lowest(), row.typ(), row.highest(), by, by, null);
    }

    public static Limit ofRecipe(@Nullable BigDecimal min, @Nullable BigDecimal max) {
        return new Limit(min, null, max, Authority.RECIPE, Authority.RECIPE, null);
    }

    /** Only what is tighter is taken, so even an unchecked limits file cannot loosen a limit. */
    Limit tightenedBy(InternalLimits.Entry internal) {
        boolean raises =
                internal.min() != null && (min == null || internal.min().compareTo(min) > 0);
        boolean lowers =
                internal.max() != null && (max == null || internal.max().compareTo(max) < 0);
        return new Limit(
                raises ? internal.min() : min,
                typ,
                lowers ? internal.max() : max,
                raises ? Authority.PLANT : minBy,
                lowers ? Authority.PLANT : maxBy,
                internal.guard());
    }

    /** Whether anything could fail it. */
    public boolean judges() {
        return min != null || max != null;
    }

    public CheckResult judge(String id, Text label, String unit, Measured measured) {
        if (measured instanceof Measured.Value value && Double.isFinite(value.value())) {
            return judgeValue(id, label, unit, value);
        }
        Status status = Status.MISSING;
        Text reason = Text.of("check_not_finite");
        if (measured instanceof Measured.Missing missing) {
            reason = missing.reason();
        } else if (measured instanceof Measured.Failed failed) {
            status = Status.FAIL;
            reason = failed.reason();
        } else if (measured instanceof Measured.OffScale offScale) {
            status = judges() ? Status.FAIL : Status.MISSING;
            reason = offScale.reason();
        }
        Authority by = min != null ? minBy : max != null ? maxBy : null;
        return new CheckResult(
                        id,
                        label.english(),
                        unit,
                        null,
                        min,
                        typ,
                        max,
                        status,
                        by,
                        false,
                        false,
                        null,
                        null,
                        label.message(),
                        null,
                        null)
                .explained(reason, null);
    }

    private CheckResult judgeValue(String id, Text label, String unit, Measured.Value measured) {
        BigDecimal value = inDecimalTerms(measured.value());
        Margin overMin = min == null ? null : new Margin(value.subtract(min), minBy);
        Margin underMax = max == null ? null : new Margin(max.subtract(value), maxBy);
        Margin nearest = Stream.of(overMin, underMax)
                .filter(Objects::nonNull)
                .min(Comparator.comparing(Margin::room))
                .orElse(null);
        Status status = nearest == null ? Status.REPORTED : nearest.isBroken() ? Status.FAIL : Status.PASS;
        // A lower bound can show that a minimum is met or that a maximum is broken, and nothing else.
        boolean undecided = measured.lowerBound() && (underMax == null ? status == Status.FAIL : !underMax.isBroken());
        boolean marginal = !undecided
                && status == Status.PASS
                && nearest != null
                && guard != null
                && nearest.room().compareTo(guard) < 0;
        return new CheckResult(
                        id,
                        label.english(),
                        unit,
                        measured.value(),
                        min,
                        typ,
                        max,
                        undecided ? Status.MISSING : status,
                        nearest == null ? null : nearest.by(),
                        marginal,
                        measured.lowerBound(),
                        null,
                        null,
                        label.message(),
                        null,
                        null)
                .explained(undecided ? Text.of("check_only_lower_bound") : null, measured.note());
    }

    static BigDecimal inDecimalTerms(double value) {
        return new BigDecimal(value, DECIMAL_TERMS);
    }

    private record Margin(BigDecimal room, Authority by) {
        boolean isBroken() {
            return room.signum() < 0;
        }
    }
}
