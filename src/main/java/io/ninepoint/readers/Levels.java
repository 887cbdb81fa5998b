package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.PanelModel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The scale of a file's grey levels. Where nothing states it, the levels themselves must show that it is the panel's. */
final class Levels {
    private static final java.util.regex.Pattern DEPTH =
            java.util.regex.Pattern.compile("(?i)(?:.*[^0-9])?(?:([0-9]{1,2}) ?-?bits?|(63|255|1023|4095|65535))");
    private static final int PERCENT = 100;

    private final PanelModel model;
    private final boolean percent;
    private final @Nullable Integer stated;
    private final Set<Double> greys = new HashSet<>();
    private double highest;

    /** @param headings of the columns that hold levels */
    Levels(Table table, List<Heading> headings, PanelModel model, @Nullable Integer bits) {
        this.model = model;
        percent = headings.stream()
                .anyMatch(each ->
                        each.unitIs(".*(%|percent|ire).*") || each.name().equals("ire"));
        Integer depth = bits;
        for (Heading heading : percent ? List.<Heading>of() : headings) {
            if (heading.unitIs(".*[0-9].*")) {
                int own = depthIn(heading.unit());
                if (own < 1 || own > 16 || (depth != null && own != depth)) {
                    throw table.refusal(
                            "levels are given in " + Words.quote(heading.unit()) + ", but are read as "
                                    + (depth == null ? model.bits() : depth) + "-bit codes",
                            "Name the column level (8 bit), level (10 bit) or level (%), and remove --bits");
                }
                depth = own;
            }
        }
        stated = depth;
    }

    int bits() {
        return stated == null ? model.bits() : stated;
    }

    int full() {
        return Pattern.fullScale(bits());
    }

    /** A cell as a code at {@link #bits()}. */
    double code(String cell, SheetNumbers numbers) {
        boolean marked = cell.endsWith("%");
        double level = numbers.parse(
                "level", marked ? cell.substring(0, cell.length() - 1).strip() : cell);
        if (marked || percent) {
            if (level < 0 || level > PERCENT) {
                throw new BadInput("level " + Words.plain(level) + " is not a percentage", "Give 0 to 100 %");
            }
            // A percentage is often a code, printed to few digits.
            double code = level * full() / PERCENT;
            return Math.abs(code - Math.rint(code)) < 1e-6 * full() ? Math.rint(code) : code;
        }
        if (level < 0 || level > full()) {
            throw new BadInput(
                    "level " + Words.plain(level) + " is not a " + bits() + "-bit code",
                    "Give a level from 0 to " + full() + ", or the file's bit depth with --bits");
        }
        highest = Math.max(highest, level);
        if (level > 0 && level < full()) {
            greys.add(level);
        }
        return level;
    }

    /**
     * Codes of two bits fewer, and percentages, all fall in the dark end of the panel's scale, and would give a gamma that
     * may pass. The light cannot settle it, since the gamma is what is in question.
     */
    void requireKnownScale(Table table) {
        int fewer = model.bits() - 2;
        if (stated != null || highest > Math.max(1 << fewer, full() > PERCENT ? PERCENT : 0) || highest == full()) {
            return;
        }
        // A data sheet's own check may ask for one dark grey.
        model.checks().values().forEach(check -> check.pictures().forEach(shown -> greys.remove(shown.level())));
        if (greys.size() >= (model.bits() > 8 ? 1 : 2)) {
            int likely = highest <= 256 ? Math.min(8, fewer) : fewer;
            throw table.refusal(
                    "no level exceeds " + Words.plain(highest) + ", so the levels may not be the " + model.bits()
                            + "-bit codes of " + model.model(),
                    "Give their bit depth with " + (highest <= 1 << likely ? "--bits " + likely + " or " : "")
                            + "--bits " + model.bits() + (highest <= PERCENT ? ", or name the column level (%)" : ""));
        }
    }

    private static int depthIn(String unit) {
        Matcher depth = DEPTH.matcher(unit);
        if (!depth.matches()) {
            return 0;
        }
        return depth.group(1) != null
                ? Integer.parseInt(depth.group(1))
                : Integer.bitCount(Integer.parseInt(depth.group(2)));
    }
}
