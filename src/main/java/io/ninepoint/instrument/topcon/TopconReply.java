package io.ninepoint.instrument.topcon;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.PrintedLight;
import io.ninepoint.instrument.PrintedLight.Pair;
import io.ninepoint.instrument.PrintedLight.Xyz;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.optics.Light;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.Map;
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
        String angle = spectroradiometerField(lines);
        if (field != null && angle != null && Double.parseDouble(angle) != field) {
            throw FailedAttempt.unexpected(angle, Text.of("topcon_field_angle", Words.plain(field)));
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
            throw FailedAttempt.unexpected(flags, Text.of("topcon_measurement_flags"));
        }
        if (!lines.get(6).equals("UC")) {
            throw FailedAttempt.refused(Text.of("topcon_unit_not_cd"), Text.of("remedy_set_meter_cd"));
        }
        double angle = colorimeterField(lines);
        if (field != null && angle != field) {
            throw FailedAttempt.refused(
                    Text.of("topcon_field", Words.plain(angle)), Text.of("remedy_turn_selector", Words.plain(field)));
        }
        if (flags.startsWith("D0")) {
            return light(lines.subList(11, 19));
        }
        if (flags.startsWith("D2")) {
            throw FailedAttempt.refused(Text.of("topcon_light_over_range"), Text.of("remedy_choose_smaller_field"));
        }
        double lv = WireNumbers.isNumber(lines.get(11))
                ? WireNumbers.parse(lines.get(11), Text.of("instrument_luminance"))
                : 0;
        if (lines.get(2).equals("MM") || lv > SURELY_IN_RANGE) {
            throw FailedAttempt.refused(Text.of("topcon_light_under_range"), Text.of("remedy_choose_larger_field"));
        }
        return new Light(floorKnown ? Math.max(0, lv) : 0, null);
    }

    /** From a whole reply of a spectroradiometer; absent if its spelling is not a plain number. */
    static @Nullable String spectroradiometerField(List<String> lines) {
        return lines.get(0).matches("[12]|0[.][12]") ? lines.get(0) : null;
    }

    /** From a reply that {@link #colorimeter} has accepted. A correction of 0 is none. */
    static Map<String, String> colorimeterSettings(List<String> lines) {
        return Map.of(
                "speed", lines.get(1).equals("TF") ? "fast" : "slow",
                "field", Words.plain(colorimeterField(lines)),
                "correction", lines.get(8),
                "area-correction", lines.get(9));
    }

    private static double colorimeterField(List<String> lines) {
        return BM_FIELDS.get(lines.get(7).charAt(1) - '1');
    }

    /** From luminance, X, Y, Z, x, y, u' and v'. */
    private static Light light(List<String> values) {
        Xyz xyz = new Xyz(
                WireNumbers.printed(values.get(1), "X"),
                WireNumbers.printed(values.get(2), "Y"),
                WireNumbers.printed(values.get(3), "Z"));
        return new PrintedLight(
                        WireNumbers.printed(values.get(0), Text.of("instrument_luminance")),
                        xyz,
                        pair(values.get(4), values.get(5)),
                        pair(values.get(6), values.get(7)))
                .verified();
    }

    private static @Nullable Pair pair(String first, String second) {
        if (isNoValue(first) && isNoValue(second)) {
            return null;
        }
        return new Pair(
                WireNumbers.printed(first, Text.of("instrument_chromaticity")),
                WireNumbers.printed(second, Text.of("instrument_chromaticity")));
    }

    private static boolean isNoValue(String line) {
        return line.matches("[*.]*[*][*.]*|-1([.]0*)?");
    }

    private static FailedAttempt wrongCount(List<String> lines, int wanted) {
        return FailedAttempt.garbled(Text.of("topcon_measurement_had_lines", lines.size(), wanted));
    }
}
