package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;

/** A place in mm: +x is right and +y is up, seen from the front of the panel. */
public record Position(
        @Doc("Millimetres to the right.") @Between(min = -100_000, max = 100_000)
        double x,

        @Doc("Millimetres up.") @Between(min = -100_000, max = 100_000)
        double y) {
    public Position plus(Position offset) {
        return new Position(x + offset.x, y + offset.y);
    }

    public double distanceTo(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
