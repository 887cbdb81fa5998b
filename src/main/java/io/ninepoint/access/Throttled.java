package io.ninepoint.access;

import java.time.Duration;

/** Too many sign-ins have failed. */
public final class Throttled extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long seconds;

    Throttled(Duration wait) {
        super("Too many failed attempts. Try again in " + (wait.minusNanos(1).toMinutes() + 1) + " min.");
        this.seconds = wait.minusNanos(1).toSeconds() + 1;
    }

    public long seconds() {
        return seconds;
    }
}
