package io.ninepoint.time;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** Time that passes only when somebody sleeps, and then at once. The wall clock can be made to jump. */
public final class VirtualClock implements Clock {
    private final AtomicLong nanos = new AtomicLong();
    private volatile Instant wallOrigin = Instant.parse("2026-01-05T06:00:00Z");

    @Override
    public long nanos() {
        return nanos.get();
    }

    @Override
    public Instant now() {
        return wallOrigin.plusNanos(nanos());
    }

    @Override
    public void sleep(Duration duration) {
        Cancelled.throwIfInterrupted();
        if (!duration.isNegative()) {
            nanos.addAndGet(duration.toNanos());
        }
    }

    @Override
    public double speed() {
        return 1;
    }

    public void jumpWall(Duration by) {
        wallOrigin = wallOrigin.plus(by);
    }
}
