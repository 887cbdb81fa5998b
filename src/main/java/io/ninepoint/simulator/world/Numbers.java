package io.ninepoint.simulator.world;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;

/** Numbers as instruments print and read them, in any locale. */
public final class Numbers {
    private Numbers() {}

    public static String print(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** NaN for anything but a plain or exponent number, so that every range test refuses it. */
    public static double parse(String text) {
        String number = text.strip();
        return number.matches("[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,2})?")
                ? Double.parseDouble(number)
                : Double.NaN;
    }

    /** Empty unless every field is a whole number that is not negative. */
    public static int[] wholeNumbers(String text, String separator) {
        String[] fields = text.split(separator, -1);
        return Arrays.stream(fields).allMatch(field -> field.matches("[0-9]{1,9}"))
                ? Arrays.stream(fields).mapToInt(Integer::parseInt).toArray()
                : new int[0];
    }

    public static boolean inRange(double value, double low, double high) {
        return value >= low && value <= high;
    }

    /** A seed that depends on every character. */
    public static long seed(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
    }

    /** Where a value that follows a target with this time constant has got to. */
    static double follow(double value, double target, double seconds, double timeConstant) {
        return target + (value - target) * Math.exp(-seconds / timeConstant);
    }
}
