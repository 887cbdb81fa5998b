package io.ninepoint.instrument;

import io.ninepoint.optics.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of one colour on black, or a picture that the generator holds.
 *
 * @param bits the depth of the three codes
 * @param stored in place of the rectangle: a name under the generator's patterns in the station file
 */
public record Picture(
        int red,
        int green,
        int blue,
        int bits,
        Area area,
        @Nullable String stored) {
    public Picture(int red, int green, int blue, int bits, Area area) {
        this(red, green, blue, bits, area, null);
    }

    public static Picture stored(String name) {
        return new Picture(0, 0, 0, 8, Area.FULL, name);
    }

    /** Shares of the screen's width and height, from its top left. */
    public record Area(double left, double top, double width, double height) {
        public static final Area FULL = new Area(0, 0, 1, 1);
    }

    /** A full field. A grey keeps its own depth; the other colours take {@code bits}. */
    public static Picture of(Pattern pattern, int bits) {
        int full = Pattern.fullScale(bits);
        int level = (int) Math.round(pattern.level());
        return switch (pattern.colour()) {
            case WHITE -> new Picture(full, full, full, bits, Area.FULL);
            case BLACK -> new Picture(0, 0, 0, bits, Area.FULL);
            case RED -> new Picture(full, 0, 0, bits, Area.FULL);
            case GREEN -> new Picture(0, full, 0, bits, Area.FULL);
            case BLUE -> new Picture(0, 0, full, bits, Area.FULL);
            case GREY -> new Picture(level, level, level, pattern.bits(), Area.FULL);
        };
    }

    public Picture in(Area window) {
        return new Picture(red, green, blue, bits, window);
    }
}
