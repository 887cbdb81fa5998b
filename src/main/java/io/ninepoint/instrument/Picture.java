package io.ninepoint.instrument;

import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.Codes;
import io.ninepoint.panel.Drawing;
import io.ninepoint.panel.PanelModel;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rectangles of one colour on a background, or a picture that the generator holds.
 *
 * @param bits the depth of the three codes
 * @param stored in place of the rectangle: a name under the generator's patterns in the station file
 * @param more further rectangles
 * @param background at the same depth; absent for black
 */
public record Picture(
        int red,
        int green,
        int blue,
        int bits,
        Area area,
        @Nullable String stored,
        List<Area> more,
        @Nullable Codes background) {
    public Picture(int red, int green, int blue, int bits, Area area, @Nullable String stored) {
        this(red, green, blue, bits, area, stored, List.of(), null);
    }

    public Picture(int red, int green, int blue, int bits, Area area) {
        this(red, green, blue, bits, area, null);
    }

    public static Picture stored(String name) {
        return new Picture(0, 0, 0, 8, Area.FULL, name);
    }

    /** Shares of the screen's width and height, from its top left. */
    public record Area(double left, double top, double width, double height) {
        public static final Area FULL = new Area(0, 0, 1, 1);

        public boolean isCentred() {
            return Math.abs(2 * left + width - 1) + Math.abs(2 * top + height - 1) <= 0.001;
        }
    }

    /** A full field, or a picture of the model's file. */
    public static Picture of(Pattern pattern, PanelModel model, int bits) {
        return model.pictures().drawingOf(pattern).map(Picture::of).orElseGet(() -> of(pattern, bits));
    }

    private static Picture of(Drawing drawing) {
        if (drawing.stored() != null) {
            return stored(drawing.stored());
        }
        Codes colour = drawing.colour();
        List<Area> areas = drawing.boxes().isEmpty()
                ? List.of(Area.FULL)
                : drawing.boxes().stream()
                        .map(box -> new Area(box.left(), box.top(), box.width(), box.height()))
                        .toList();
        return new Picture(
                colour.red(),
                colour.green(),
                colour.blue(),
                colour.bits(),
                areas.get(0),
                null,
                areas.subList(1, areas.size()),
                drawing.background().isBlack() ? null : drawing.background());
    }

    /** A full field. A grey keeps its own depth; the other colours take {@code bits}. */
    public static Picture of(Pattern pattern, int bits) {
        if (pattern.picture() != null) {
            throw new IllegalArgumentException(pattern + " is not a full field");
        }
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

    public Codes colour() {
        return new Codes(red, green, blue, bits);
    }

    public List<Area> areas() {
        return Stream.concat(Stream.of(area), more.stream()).toList();
    }

    public Picture in(Area window) {
        return new Picture(red, green, blue, bits, window);
    }

    /** Whether both are full fields, and this is the brighter one on a usual panel. */
    public boolean isBrighterFieldThan(Picture other) {
        return isField()
                && other.isField()
                && colour().usualShare() > other.colour().usualShare();
    }

    private boolean isField() {
        return stored == null && area.equals(Area.FULL);
    }
}
