package io.ninepoint.simulator.port;

import io.ninepoint.time.Daemons;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A simulated watchdog. It runs in real time at any speed of the line, as the time-outs of a link do. */
public final class SilenceTimer {
    private static final ScheduledThreadPoolExecutor TIMERS =
            new ScheduledThreadPoolExecutor(1, Daemons.named("simulated watchdogs"));

    static {
        TIMERS.setRemoveOnCancelPolicy(true);
    }

    private final Runnable onExpiry;
    private @Nullable ScheduledFuture<?> running;

    /** @param onExpiry runs on the timer's own thread */
    public SilenceTimer(Runnable onExpiry) {
        this.onExpiry = onExpiry;
    }

    public synchronized void restart(Duration time) {
        stop();
        running = TIMERS.schedule(onExpiry, time.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Says whether it was running. */
    public synchronized boolean stop() {
        ScheduledFuture<?> stopping = running;
        running = null;
        return stopping != null && stopping.cancel(false);
    }

    /** Acts as if the time had passed, if it is running. */
    public void expireNow() {
        if (stop()) {
            onExpiry.run();
        }
    }
}
