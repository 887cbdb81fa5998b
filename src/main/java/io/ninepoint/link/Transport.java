package io.ninepoint.link;

import java.time.Duration;

/** An open port. Every call ends within its time, and any failure is a {@link FailedAttempt} that loses the port. */
interface Transport {
    /**
     * What has arrived. It waits for no longer than the given time, and may return nothing sooner.
     *
     * @param quietNanos how long the line has been idle, from which a polling transport takes its pace
     */
    byte[] read(long waitNanos, long quietNanos);

    void write(byte[] bytes, Duration limit);

    void close();
}
