package io.ninepoint.time;

/** A wait was cut short by interrupting its thread. The interrupt flag is clear again, so clean-up can wait. */
public final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Cancelled() {
        super("cancelled");
    }

    public static void throwIfInterrupted() {
        if (Thread.interrupted()) {
            throw new Cancelled();
        }
    }
}
