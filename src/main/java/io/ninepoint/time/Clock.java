package io.ninepoint.time;

import java.time.Duration;
import java.time.Instant;

/** The line's time. Durations come from {@link #nanos()}; the wall clock only labels records. */
public interface Clock {
    /** Monotonic line time. Only differences mean anything. */
    long nanos();

    Instant now();

    /** Waits for this much line time, and throws {@link Cancelled} if the thread is interrupted. */
    void sleep(Duration duration);

    /** Seconds of line time in a real second: 1 except on simulated instruments. */
    double speed();

    default Duration since(long nanos) {
        return Duration.ofNanos(nanos() - nanos);
    }

    default void sleepUntil(long nanos) {
        sleep(Duration.ofNanos(nanos - nanos()));
    }
}
