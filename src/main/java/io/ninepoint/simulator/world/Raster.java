package io.ninepoint.simulator.world;

import io.ninepoint.panel.Timing;
import java.util.List;
import java.util.function.UnaryOperator;

/** A picture, pixel by pixel from the top left. */
public interface Raster {
    Raster BLACK = (column, row) -> Rgb.BLACK;

    Rgb at(int column, int row);

    static Raster of(Rgb colour) {
        return colour.equals(Rgb.BLACK) ? BLACK : (column, row) -> colour;
    }

    /** White and black cells of this size in pixels, with white at the top left. */
    static Raster checker(double width, double height) {
        return (column, row) -> ((int) (column / width) + (int) (row / height)) % 2 == 0 ? Rgb.WHITE : Rgb.BLACK;
    }

    static Raster colourBars(Timing timing) {
        return (column, row) -> {
            int bar = 7 - column * 8 / timing.width();
            return new Rgb((bar >> 1) & 1, (bar >> 2) & 1, bar & 1);
        };
    }

    /** A rectangle in pixels. */
    record Box(int left, int top, int width, int height) {
        /** At the centre, with this share of the screen's width and of its height. */
        public static Box centred(Timing timing, double share) {
            int width = (int) Math.round(timing.width() * share);
            int height = (int) Math.round(timing.height() * share);
            return new Box((timing.width() - width) / 2, (timing.height() - height) / 2, width, height);
        }

        boolean holds(int column, int row) {
            return column >= left && column < left + width && row >= top && row < top + height;
        }
    }

    /** This picture with boxes of one colour on top. */
    default Raster under(List<Box> boxes, Rgb colour) {
        if (boxes.isEmpty() || (this == BLACK && colour.equals(Rgb.BLACK))) {
            return this;
        }
        List<Box> drawn = List.copyOf(boxes);
        return (column, row) -> drawn.stream().anyMatch(box -> box.holds(column, row)) ? colour : at(column, row);
    }

    default Raster map(UnaryOperator<Rgb> change) {
        return this == BLACK ? of(change.apply(Rgb.BLACK)) : (column, row) -> change.apply(at(column, row));
    }
}
