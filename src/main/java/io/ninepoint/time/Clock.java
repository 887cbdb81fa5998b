package io.ninepoint.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The line's time. Durations come from {@link #nanos()}; the wall clock only labels records. */
public interface Clock {
    /** Monotonic line time. Only differences mean anything. */
    long nanos();

    Instant now();

    /** Waits for this much line time, and throws {@link Cancelled} if the thread is interrupted. */
    void sleep(Duration duration);

    /** Seconds of line time in a real second: 1 except on simulated instruments. */
    double speed();

    /** This instant, in a form that can be stored. */
    default Moment moment() {
        return new Moment(Moment.THIS_PROCESS, "", nanos(), now());
    }

    /** Line time since a stored moment; absent when no clock can be trusted to tell. */
    default Optional<Duration> since(Moment earlier) {
        return moment().since(earlier, speed());
    }

    /** Faster time magnifies the computer's own pauses. This is the line time to forgive; none at normal speed. */
    default Duration slack() {
        return Durations.ofSeconds(5 * Math.max(0, speed() - 1));
    }

    default Duration since(long nanos) {
        return Duration.ofNanos(nanos() - nanos);
    }

    default void sleepUntil(long nanos) {
        sleep(Duration.ofNanos(nanos - nanos()));
    }
}
