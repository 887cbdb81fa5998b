package io.ninepoint.input;

import io.ninepoint.time.Durations;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Single values: text, booleans, numbers, durations and enums, within their declared bounds. */
final class Scalars {
    /** No declared duration may exceed ten years, so sums of them cannot overflow. */
    private static final double LONGEST_SECONDS = 10 * 365 * 86400.0;

    private static final String NUMBER = "[-+]?([0-9]{1,20}([.][0-9]{0,20})?|[.][0-9]{1,20})([eE][-+]?[0-9]{1,2})?";

    private Scalars() {}

    /** A value that its key cannot take. */
    static final class Unfit extends Exception {
        private static final long serialVersionUID = 1;

        final String remedy;

        Unfit(String cause, String remedy) {
            super(cause);
            this.remedy = remedy;
        }
    }

    static Object convert(String text, Class<?> type, Field field) throws Unfit {
        if (type == String.class) {
            Matches form = field.matches();
            if (form != null && !text.matches(form.regex())) {
                throw new Unfit("has the wrong format", form.remedy());
            }
            return text;
        }
        if (type == boolean.class || type == Boolean.class) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "yes" -> true;
                case "false", "no" -> false;
                default -> throw new Unfit("is neither true nor false", "Write true or false");
            };
        }
        if (type.isEnum()) {
            int index = words(type).indexOf(Words.british(text.toLowerCase(Locale.ROOT)));
            if (index < 0) {
                throw new Unfit("is unknown", Words.suggest(text, words(type)));
            }
            return type.getEnumConstants()[index];
        }
        if (type == LocalDate.class) {
            return date(text);
        }
        return type == Duration.class ? duration(text, field) : number(text, type, field);
    }

    static List<String> words(Class<?> enumType) {
        return Arrays.stream(enumType.getEnumConstants())
                .map(c -> Words.kebab(((Enum<?>) c).name()))
                .toList();
    }

    static boolean isWhole(Class<?> type) {
        return type == int.class || type == Integer.class;
    }

    private static LocalDate date(String text) throws Unfit {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new Unfit("is not a date", "Write the year, month and day, such as 2027-03-31");
        }
    }

    static void requireOneMeaning(String duration) throws Unfit {
        if (Durations.mayHaveThousandsMark(duration)) {
            throw new Unfit(
                    "has a decimal point that may be a thousands separator",
                    "Write 1000 h for a thousand hours, or 1.0 h for one");
        }
    }

    private static Duration duration(String text, Field field) throws Unfit {
        Duration duration = Durations.parse(text)
                .orElseThrow(() -> new Unfit(
                        "is not a duration",
                        "Write a positive number and a unit (ms, s, min, h or d), such as 45 min"));
        Between bounds = field.between();
        double min = bounds == null ? 0 : bounds.min();
        double max = bounds == null ? LONGEST_SECONDS : bounds.max();
        if (Durations.seconds(duration) < min || Durations.seconds(duration) > max) {
            throw new Unfit(
                    "is out of range",
                    "Give a time from " + Durations.format(Durations.ofSeconds(min)) + " to "
                            + Durations.format(Durations.ofSeconds(max)));
        }
        return duration;
    }

    private static Object number(String text, Class<?> type, Field field) throws Unfit {
        if (!text.matches(NUMBER)) {
            throw new Unfit("is not a number", "Write digits with a decimal point and no unit, such as 1.33");
        }
        BigDecimal number = new BigDecimal(text);
        Between bounds = field.between();
        if (bounds != null && (number.doubleValue() < bounds.min() || number.doubleValue() > bounds.max())) {
            throw new Unfit(
                    "is out of range",
                    "Give a number from " + Words.plain(bounds.min()) + " to " + Words.plain(bounds.max()));
        }
        if (isWhole(type)) {
            try {
                return number.intValueExact();
            } catch (ArithmeticException e) {
                throw new Unfit("is not a whole number of at most nine digits", "Write a whole number");
            }
        }
        if (type == BigDecimal.class) {
            return number;
        }
        return number.doubleValue();
    }
}
