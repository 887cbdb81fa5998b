package io.ninepoint.time;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** The machine's clock, at its own speed or, for simulated instruments, faster. */
public final class SystemClock implements Clock {
    public static final SystemClock REAL = new SystemClock(1);

    private final double speed;
    private final long origin = System.nanoTime();

    public SystemClock(double speed) {
        this.speed = speed;
    }

    @Override
    public long nanos() {
        return (long) ((System.nanoTime() - origin) * speed);
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    @Override
    public Moment moment() {
        return new Moment(Moment.THIS_PROCESS, Moment.THIS_BOOT, System.nanoTime(), now());
    }

    @Override
    public void sleep(Duration duration) {
        long end = System.nanoTime() + (long) Math.ceil(duration.toNanos() / speed);
        Cancelled.throwIfInterrupted();
        for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
            Cancelled.throwIfInterrupted();
        }
    }

    @Override
    public double speed() {
        return speed;
    }
}
