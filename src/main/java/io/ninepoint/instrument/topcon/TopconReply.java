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
