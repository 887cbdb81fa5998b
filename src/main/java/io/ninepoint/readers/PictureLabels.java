package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Pattern.Colour;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.PanelPictures;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Pictures as files give them: by name, by name and level, by a level alone, or as R, G and B codes. */
final class PictureLabels {
    private static final Map<String, Colour> NAMES = names(Map.of(
            Colour.WHITE, "white w wht 白 白色 백색 흰색",
            Colour.BLACK, "black k bk blk 黑 黑色 흑색 검정",
            Colour.RED, "red r 红 紅 红色 紅色 적색 빨강",
            Colour.GREEN, "green g grn 绿 綠 绿色 綠色 녹색 초록",
            Colour.BLUE, "blue blu 蓝 藍 蓝色 藍色 청색 파랑",
            Colour.GREY, "grey gray 灰 灰色 灰阶 灰階 회색"));
    private static final java.util.regex.Pattern WITH_LEVEL =
            java.util.regex.Pattern.compile("(?:gr[ae]y|l|w|灰阶|灰階)[-_ ]?([0-9]{1,5}(?:\\.[0-9]{1,6})? ?%?)");
    private static final java.util.regex.Pattern CODES =
            java.util.regex.Pattern.compile("(?:rgb)? ?\\(?([0-9]{1,5})[,;/ ]+([0-9]{1,5})[,;/ ]+([0-9]{1,5})\\)?");

    private final Map<String, Pattern> own;
    private final Levels levels;
    private final SheetNumbers numbers;

    PictureLabels(PanelModel model, Levels levels, SheetNumbers numbers) {
        own = model.pictures().own();
        this.levels = levels;
        this.numbers = numbers;
    }

    /** Whether this names a picture with no level beside it. */
    static boolean isName(String label, PanelModel model) {
        return model.pictureSpecs().containsKey(label)
                || NAMES.getOrDefault(label, Colour.GREY) != Colour.GREY
                || WITH_LEVEL.matcher(label).matches();
    }

    /** Empty for a mixed colour, which no check reads. */
    Optional<Pattern> named(String label, String level) {
        String name = label.toLowerCase(Locale.ROOT);
        boolean hasLevel = !Cells.hasNoValue(level);
        Pattern picture = own.get(name);
        if (picture != null) {
            if (hasLevel) {
                throw new BadInput(
                        "the picture " + Words.quote(label) + " has its levels in the panel's file",
                        "Leave its level empty");
            }
            return Optional.of(picture);
        }
        Colour colour = NAMES.get(name);
        if (colour != null) {
            return Optional.of(hasLevel ? atLevel(colour, level) : atFull(colour));
        }
        Matcher grey = WITH_LEVEL.matcher(name);
        if (grey.matches()) {
            Pattern shown = grey(grey.group(1));
            if (hasLevel && !shown.equals(grey(level))) {
                throw new BadInput(
                        Words.quote(label) + " is not level " + Words.quote(level), "Correct one of the two");
            }
            return Optional.of(shown);
        }
        Matcher codes = CODES.matcher(name);
        if (codes.matches()) {
            return coded(codes.group(1), codes.group(2), codes.group(3));
        }
        throw new BadInput(
                name.isEmpty() ? "the pattern is empty" : "unknown pattern " + Words.quote(label),
                name.equals("b")
                        ? "Write black or blue"
                        : Words.suggest(
                                name,
                                Stream.concat(PanelPictures.FIELDS.stream(), own.keySet().stream())
                                        .toList()));
    }

    /** False for one of the model's own pictures, which no three codes describe. */
    boolean isField(String label) {
        return !own.containsKey(label.toLowerCase(Locale.ROOT));
    }

    /** Whether this names a picture or a level, and that is not full white. */
    boolean isOtherThanWhite(String label) {
        String name = label.toLowerCase(Locale.ROOT);
        String picture = name.matches("[0-9.]+ ?%?") ? "grey " + name : name;
        boolean known = own.containsKey(picture)
                || NAMES.containsKey(picture)
                || WITH_LEVEL.matcher(picture).matches()
                || CODES.matcher(picture).matches();
        return known && (isGrey(picture) || !named(picture, "").equals(Optional.of(Pattern.WHITE)));
    }

    static boolean isGrey(String label) {
        return NAMES.get(label.toLowerCase(Locale.ROOT)) == Colour.GREY;
    }

    Pattern grey(String level) {
        return Cells.hasNoValue(level) ? atFull(Colour.GREY) : atLevel(Colour.GREY, level);
    }

    /** Empty for a mixed or a dimmed colour, which no check reads. */
    Optional<Pattern> coded(String redCell, String greenCell, String blueCell) {
        double red = levels.code(redCell, numbers);
        double green = levels.code(greenCell, numbers);
        double blue = levels.code(blueCell, numbers);
        if (red == green && green == blue) {
            return Optional.of(Pattern.grey(red, levels.bits()));
        }
        if (red + green + blue != levels.full() || Math.max(red, Math.max(green, blue)) != levels.full()) {
            return Optional.empty();
        }
        return Optional.of(red > 0 ? Pattern.RED : green > 0 ? Pattern.GREEN : Pattern.BLUE);
    }

    private Pattern atLevel(Colour colour, String cell) {
        double level = levels.code(cell, numbers);
        if (colour == Colour.GREY) {
            return Pattern.grey(level, levels.bits());
        }
        int only = colour == Colour.BLACK ? 0 : levels.full();
        if (level != only) {
            throw new BadInput(
                    Words.kebab(colour.name()) + " is level " + only + " at " + levels.bits() + " bits, not " + cell,
                    "Leave its level empty, or give the file's bit depth with --bits");
        }
        return Pattern.of(colour);
    }

    private Pattern atFull(Colour colour) {
        if (colour == Colour.GREY) {
            throw new BadInput("the grey has no level", "Give a level from 0 to " + levels.full());
        }
        return Pattern.of(colour);
    }

    private static Map<String, Colour> names(Map<Colour, String> words) {
        Map<String, Colour> names = new HashMap<>();
        words.forEach((colour, all) -> List.of(all.split(" ")).forEach(word -> names.put(word, colour)));
        return names;
    }
}
