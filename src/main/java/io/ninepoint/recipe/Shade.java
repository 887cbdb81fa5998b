package io.ninepoint.recipe;

import io.ninepoint.optics.Pattern;

/** A full field that a recipe can name. Grey is half of full scale. */
public enum Shade {
    WHITE,
    BLACK,
    RED,
    GREEN,
    BLUE,
    GREY;

    public Pattern pattern(int bits) {
        return this == GREY
                ? Pattern.grey(Pattern.fullScale(bits - 1), bits)
                : Pattern.of(Pattern.Colour.valueOf(name()));
    }
}
