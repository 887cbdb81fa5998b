package io.ninepoint.scoring;

import io.ninepoint.optics.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A check in words, the same on a terminal, a screen and a report. */
public final class CheckText {
    private static final String NOTHING = "–";
    private static final int SIGNIFICANT_DIGITS = 4;

    private CheckText() {}

    /** With its unit, and with more digits wherever rounding would hide which side of a limit it is on. */
    public static String value(CheckResult check) {
        Double value = check.value();
        return value == null ? NOTHING : (check.lowerBound() ? "≥ " : "") + withUnit(digits(check, value), check);
    }

    /** Such as "≥ 400 cd/m²" or "1.9 to 2.5"; where nothing is judged, the typical value. */
    public static String limit(CheckResult check) {
        BigDecimal min = check.min();
        BigDecimal max = check.max();
        if (min != null && max != null) {
            return min.toPlainString() + " to " + figure(max, check);
        }
        if (min != null) {
            return "≥ " + figure(min, check);
        }
        if (max != null) {
            return "≤ " + figure(max, check);
        }
        return check.typ() == null ? NOTHING : "typ " + figure(check.typ(), check);
    }

    /** What an operator needs to know of it, as one sentence. */
    public static String sentence(CheckResult check) {
        String note = check.note() == null ? "" : " (" + check.note() + ")";
        String reason = check.reason() == null ? "" : ": " + check.reason();
        Double value = check.value();
        String is = value == null
                ? ""
                : " is " + (check.lowerBound() ? "at least " : "") + withUnit(digits(check, value), check);
        String whose =
                check.limitBy() == null ? "the" : "the " + check.limitBy().word() + "'s";
        String finding =
                switch (check.status()) {
                    case MISSING -> " could not be " + (check.hasLimit() ? "judged" : "worked out") + reason;
                    case REPORTED -> is + ", and has no limit";
                    case PASS ->
                        is + (check.marginal() ? ", only just within " : ", within ") + whose + " limit of "
                                + limit(check);
                    case FAIL -> value == null ? " failed" + reason : is + ", " + breach(check, value, whose);
                };
        return check.label() + finding + note + ".";
    }

    private static String breach(CheckResult check, double value, String whose) {
        BigDecimal min = check.min();
        if (min != null && Limit.inDecimalTerms(value).compareTo(min) < 0) {
            return "below " + whose + " minimum of " + figure(min, check);
        }
        return check.max() == null ? "which fails" : "above " + whose + " maximum of " + figure(check.max(), check);
    }

    private static String digits(CheckResult check, double value) {
        BigDecimal exact = Limit.inDecimalTerms(value);
        RoundingMode rounding = check.lowerBound() ? RoundingMode.FLOOR : RoundingMode.HALF_UP;
        int places = usualPlaces(check, exact);
        while (!sameSide(exact.setScale(places, rounding), exact, check.min())
                || !sameSide(exact.setScale(places, rounding), exact, check.max())) {
            places++;
        }
        return exact.setScale(places, rounding).toPlainString();
    }

    private static int usualPlaces(CheckResult check, BigDecimal value) {
        if (check.unit().equals("%") || check.unit().equals("°")) {
            // One place, or as many as a dark grey needs to show three digits.
            return value.signum() == 0 ? 1 : Math.max(1, Math.min(4, 3 + value.scale() - value.precision()));
        }
        BigDecimal rounded = value.round(new MathContext(SIGNIFICANT_DIGITS)).stripTrailingZeros();
        return Quantity.byId(check.id()).map(Quantity::decimals).orElse(Math.max(0, Math.min(6, rounded.scale())));
    }

    private static boolean sameSide(BigDecimal shown, BigDecimal exact, @Nullable BigDecimal limit) {
        return limit == null || shown.compareTo(limit) == exact.compareTo(limit);
    }

    private static String figure(BigDecimal number, CheckResult check) {
        return withUnit(number.toPlainString(), check);
    }

    private static String withUnit(String number, CheckResult check) {
        return number + (check.unit().isEmpty() || check.unit().equals("°") ? "" : " ") + check.unit();
    }
}
