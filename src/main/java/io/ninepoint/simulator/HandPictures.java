package io.ninepoint.simulator;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.panel.Timing;
import java.util.List;
import java.util.Locale;

/** The data sheets' pictures that a person calls up on the generator. In the 3D ones, the left eye's lines come first. */
final class HandPictures {
    private static final List<String> NAMES = List.of("ww", "kw", "wk", "kk", "h-stripe", "mosaic-8x6", "checker");

    private HandPictures() {}

    static Raster named(String name, Timing timing) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "ww" -> Raster.of(Rgb.WHITE);
            case "kk" -> Raster.BLACK;
            case "wk", "h-stripe" -> (column, row) -> row % 2 == 0 ? Rgb.WHITE : Rgb.BLACK;
            case "kw" -> (column, row) -> row % 2 == 0 ? Rgb.BLACK : Rgb.WHITE;
            case "mosaic-8x6", "checker" -> Raster.checker(timing.width() / 8.0, timing.height() / 6.0);
            default -> throw new BadInput("there is no picture " + Words.quote(name), Words.suggest(name, NAMES));
        };
    }
}
