package io.ninepoint.line.live;

import io.ninepoint.time.Clock;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Calls one run's work when it is due, one call at a time. A run that is only waiting holds no thread. */
final class RunScheduler {
    private static final Logger LOG = Logger.getLogger(RunScheduler.class);
    /** A fast simulated line would otherwise spend the whole machine on samples. */
    private static final long LEAST_REST = Duration.ofMillis(20).toNanos();
    /** Longer than the scheduler's tick, so that every wake is on the timer before it is due. */
    private static final long HORIZON = Duration.ofSeconds(2).toNanos();

    private static final long RETRY = Duration.ofSeconds(3).toNanos();

    private final Supplier<OptionalLong> work;
    private final Clock clock;
    private final Workers workers;
    private final Runnable whenOver;
    private boolean resting;
    private boolean busy;
    private boolean wanted;
    private long dueAt;
    private @Nullable Future<?> alarm;

    /** @param work gives the clock's nanos at which to call again, or nothing when it is over */
    RunScheduler(Supplier<OptionalLong> work, Clock clock, Workers workers, Runnable whenOver) {
        this.work = work;
        this.clock = clock;
        this.workers = workers;
        this.whenOver = whenOver;
    }

    /** Has the work called now, or as soon as the call under way returns. */
    synchronized void wake() {
        wanted = true;
        if (!busy) {
            busy = true;
            wanted = false;
            resting = false;
            if (alarm != null) {
                alarm.cancel(false);
                alarm = null;
            }
            workers.execute(this::call);
        }
    }

    /** Puts the next wake on the timer if it is near. */
    synchronized void tick() {
        long left = dueAt - System.nanoTime();
        if (resting && alarm == null && left < HORIZON) {
            alarm = workers.after(left, this::wake);
        }
    }

    private void call() {
        long rest;
        try {
            OptionalLong next = work.get();
            if (next.isEmpty()) {
                // It stays busy, so nothing wakes it again.
                Thread.interrupted();
                whenOver.run();
                return;
            }
            rest = (long) Math.ceil((next.getAsLong() - clock.nanos()) / clock.speed());
        } catch (RuntimeException e) {
            LOG.error("A run could not continue, and will be tried again", e);
            rest = RETRY;
        }
        rest(Math.max(rest, LEAST_REST));
    }

    private synchronized void rest(long nanos) {
        busy = false;
        resting = true;
        dueAt = System.nanoTime() + nanos;
        if (wanted) {
            wake();
        } else {
            tick();
        }
    }
}
