package io.ninepoint.store;

/** The server cannot take this on now: its database is failing, or it is shutting down. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unavailable(String cause, String remedy) {
        super(cause + ". " + remedy + ".");
    }

    public static Unavailable shuttingDown() {
        return new Unavailable("the server is shutting down", "Try again when it is back");
    }
}
