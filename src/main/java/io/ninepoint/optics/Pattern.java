package io.ninepoint.optics;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A full field of one colour, or a picture that the panel's file defines.
 *
 * @param level a grey's code at {@code bits}; both are 0 for the other colours, which are at full drive
 * @param picture the name of the file's picture; its colour then says nothing
 */
public record Pattern(
        Colour colour, double level, int bits, @Nullable String picture) {
    public static final Pattern WHITE = of(Colour.WHITE);
    public static final Pattern BLACK = of(Colour.BLACK);
    public static final Pattern RED = of(Colour.RED);
    public static final Pattern GREEN = of(Colour.GREEN);
    public static final Pattern BLUE = of(Colour.BLUE);

    public enum Colour {
        WHITE,
        BLACK,
        RED,
        GREEN,
        BLUE,
        GREY
    }

    public static Pattern of(Colour colour) {
        return new Pattern(colour, 0, 0, null);
    }

    public static Pattern picture(String name) {
        return new Pattern(Colour.BLACK, 0, 0, name);
    }

    /** The word in the pattern column of a readings file. */
    public String word() {
        return picture == null ? Words.kebab(colour.name()) : picture;
    }

    /** Grey 0 is black and full grey is white. */
    public static Pattern grey(double level, int bits) {
        if (level == 0) {
            return BLACK;
        }
        return level == fullScale(bits) ? WHITE : new Pattern(Colour.GREY, level, bits, null);
    }

    public static int fullScale(int bits) {
        return (1 << bits) - 1;
    }

    /** The share of full scale, 0 to 1, at which the lit channels are driven. */
    public double drive() {
        return switch (colour) {
            case BLACK -> 0;
            case GREY -> level / fullScale(bits);
            default -> 1;
        };
    }

    /** A pattern as a recipe names it. Only the colours are translated, as other names are keys of a file. */
    public static Text wordingOf(String name) {
        return name.contains("_") ? Text.literal(name) : Text.stored(name, Text.of("pattern_" + name));
    }

    public Text wording() {
        if (picture != null) {
            return Text.literal(picture);
        }
        return colour == Colour.GREY
                ? Text.of("pattern_grey_level", Words.plain(level))
                : Text.of("pattern_" + Words.kebab(colour.name()));
    }

    @Override
    public String toString() {
        return wording().english();
    }
}
