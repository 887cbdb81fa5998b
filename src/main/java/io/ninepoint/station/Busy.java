package io.ninepoint.station;

/** A run cannot start now, though it could later. */
public final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Busy(String cause, String remedy) {
        super(cause + ". " + remedy + ".");
    }
}
