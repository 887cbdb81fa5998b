package io.ninepoint.access;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Allows each key so many failed attempts in a window. An attempt counts before it is judged, so parallel ones gain nothing. */
final class Throttle {
    static final Duration WINDOW = Duration.ofMinutes(5);
    private static final int MAX_KEYS = 10_000;

    private final int allowed;
    private final LongSupplier nanoTime;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    private record Tally(long since, int attempts) {}

    Throttle(int allowed, LongSupplier nanoTime) {
        this.allowed = allowed;
        this.nanoTime = nanoTime;
    }

    /** Counts an attempt, or throws {@link Throttled}. */
    synchronized void attempt(String key) {
        long now = nanoTime.getAsLong();
        tallies.values().removeIf(tally -> now - tally.since() >= WINDOW.toNanos());
        Tally tally = tallies.getOrDefault(key, new Tally(now, 0));
        if (tally.attempts() >= allowed || (tally.attempts() == 0 && tallies.size() >= MAX_KEYS)) {
            throw new Throttled(WINDOW.minusNanos(now - tally.since()));
        }
        tallies.put(key, new Tally(tally.since(), tally.attempts() + 1));
    }

    /** Takes back one attempt, which did not fail. */
    synchronized void refund(String key) {
        tallies.computeIfPresent(
                key, (same, tally) -> tally.attempts() == 1 ? null : new Tally(tally.since(), tally.attempts() - 1));
    }
}
