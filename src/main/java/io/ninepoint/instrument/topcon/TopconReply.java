package io.ninepoint.instrument.topcon;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.PrintedLight;
import io.ninepoint.instrument.PrintedLight.Pair;
import io.ninepoint.instrument.PrintedLight.Xyz;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.optics.Light;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The data lines of a Topcon measurement, between its OK and its END. */
final class TopconReply {
    private static final int SR_LINES = 13;
    private static final int BM_LINES = 21;
    private static final String BM_FLAGS =
            "D[012] T[FS] M[AM] X[1-5] Y[1-5] Z[1-5] U[A-Z] F[1-4] K[0-9]+ FG[0-9]+ GK[0-9]+";
    /** In the order of F1 to F4, which is the reverse of the SR family's. */
    private static final List<Double> BM_FIELDS = List.of(0.1, 0.2, 1.0, 2.0);
    /** In cd/m². Light above this is not too dark for any field, so a flag that says so is wrong. */
    private static final double SURELY_IN_RANGE = 10;

    private TopconReply() {}

    static boolean isError(String line) {
        return line.matches("E[0-9]{3}");
    }

    /** @param field the angle in degrees that the meter was told to use, if it was told */
    static Light spectroradiometer(List<String> lines, @Nullable Double field) {
        boolean onlySpectrumFollows = lines.stream().skip(SR_LINES).allMatch(line -> line.matches("[0-9]{3}[ \t].*"));
        if (lines.size() < SR_LINES
                || !onlySpectrumFollows
                || lines.get(SR_LINES - 1).matches("380 .*")) {
            throw wrongCount(lines, SR_LINES);
        }
        // How the two small angles are spelt is not documented, so only a plain number is compared.
        String angle = lines.get(0);
        if (field != null && angle.matches("[12]|0[.][12]") && Double.parseDouble(angle) != field) {
            throw FailedAttempt.unexpected(angle, "the field angle " + Words.plain(field));
        }
        return light(lines.subList(3, 11));
    }

    /**
     * Out of range shows only in the first line of a reply that looks as any other. Light under the range counts as 0,
     * unless the station file gives a floor by which to judge it.
     */
    static Light colorimeter(List<String> lines, @Nullable Double field, boolean floorKnown) {
        if (lines.size() != BM_LINES) {
            throw wrongCount(lines, BM_LINES);
        }
        String flags = String.join(" ", lines.subList(0, 11));
        if (!flags.matches(BM_FLAGS)) {
            throw FailedAttempt.unexpected(flags, "a measurement's flags");
        }
        if (!lines.get(6).equals("UC")) {
            throw FailedAttempt.refused("its unit is not cd/m²", "Set the meter to cd/m²");
        }
        double angle = BM_FIELDS.get(lines.get(7).charAt(1) - '1');
        if (field != null && angle != field) {
            throw FailedAttempt.refused(
                    "its field is " + Words.plain(angle) + "°", "Turn its selector to " + Words.plain(field) + "°");
        }
        if (flags.startsWith("D0")) {
            return light(lines.subList(11, 19));
        }
        if (flags.startsWith("D2")) {
            throw FailedAttempt.refused("the light is over its range", "Choose a smaller field, and automatic ranging");
        }
        double lv = WireNumbers.isNumber(lines.get(11)) ? WireNumbers.parse(lines.get(11), "a luminance") : 0;
        if (lines.get(2).equals("MM") || lv > SURELY_IN_RANGE) {
            throw FailedAttempt.refused("the light is under its range", "Choose a larger field, and automatic ranging");
        }
        return new Light(floorKnown ? Math.max(0, lv) : 0, null);
    }

    /** From luminance, X, Y, Z, x, y, u' and v'. */
    private static Light light(List<String> values) {
        Xyz xyz = new Xyz(
                WireNumbers.printed(values.get(1), "X"),
                WireNumbers.printed(values.get(2), "Y"),
                WireNumbers.printed(values.get(3), "Z"));
        return new PrintedLight(
                        WireNumbers.printed(values.get(0), "a luminance"),
                        xyz,
                        pair(values.get(4), values.get(5)),
                        pair(values.get(6), values.get(7)))
                .verified();
    }

    private static @Nullable Pair pair(String first, String second) {
        if (isNoValue(first) && isNoValue(second)) {
            return null;
        }
        return new Pair(WireNumbers.printed(first, "a chromaticity"), WireNumbers.printed(second, "a chromaticity"));
    }

    private static boolean isNoValue(String line) {
        return line.matches("[*.]*[*][*.]*|-1([.]0*)?");
    }

    private static FailedAttempt wrongCount(List<String> lines, int wanted) {
        return FailedAttempt.garbled("its measurement had " + lines.size() + " lines in place of " + wanted);
    }
}
