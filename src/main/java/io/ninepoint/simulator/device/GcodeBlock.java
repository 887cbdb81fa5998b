package io.ninepoint.simulator.device;

import io.ninepoint.panel.Position;
import io.ninepoint.simulator.world.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One line of the G-code that an XY stage needs.
 *
 * @param error GRBL's number for what is wrong with it, or 0
 * @param dwell in seconds
 */
record GcodeBlock(
        int error,
        GcodeModes modes,
        @Nullable Position target,
        @Nullable Double dwell) {
    private static final Pattern WORD = Pattern.compile("(.)([-+.0-9]*)");
    private static final Set<Double> KNOWN_CODES =
            Set.of(0.0, 1.0, 4.0, 17.0, 20.0, 21.0, 53.0, 54.0, 90.0, 91.0, 94.0);

    static GcodeBlock parse(String text, GcodeModes before, Position from) {
        Set<Double> codes = new HashSet<>();
        Map<Character, Double> values = new HashMap<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            char letter = word.group(1).charAt(0);
            double value = Numbers.parse(word.group(2));
            if (!Character.isLetter(letter) || Double.isNaN(value)) {
                return refused(Character.isLetter(letter) ? 2 : 1, before);
            }
            if (letter == 'G' && KNOWN_CODES.contains(value)) {
                codes.add(value);
            } else if ("XYFPN".indexOf(letter) >= 0) {
                values.put(letter, value);
            } else {
                return refused(20, before);
            }
        }
        double unit = codes.contains(20.0) ? 25.4 : codes.contains(21.0) ? 1 : before.unit();
        GcodeModes modes = new GcodeModes(
                codes.contains(0.0) || (before.rapid() && !codes.contains(1.0)),
                codes.contains(91.0) || (before.relative() && !codes.contains(90.0)),
                unit,
                values.getOrDefault('F', before.feed() / unit) * unit);
        boolean moves = values.containsKey('X') || values.containsKey('Y');
        if (codes.contains(4.0) && !values.containsKey('P')) {
            return refused(28, before);
        }
        if (values.getOrDefault('P', 0.0) < 0) {
            return refused(4, before);
        }
        if (moves && !modes.rapid() && modes.feed() < 1) {
            return refused(22, before);
        }
        boolean relative = modes.relative() && !codes.contains(53.0);
        Position target = new Position(
                axis(values.get('X'), from.x(), unit, relative), axis(values.get('Y'), from.y(), unit, relative));
        return new GcodeBlock(0, modes, moves ? target : null, codes.contains(4.0) ? values.get('P') : null);
    }

    private static double axis(@Nullable Double value, double from, double unit, boolean relative) {
        return value == null ? from : value * unit + (relative ? from : 0);
    }

    private static GcodeBlock refused(int error, GcodeModes modes) {
        return new GcodeBlock(error, modes, null, null);
    }
}
