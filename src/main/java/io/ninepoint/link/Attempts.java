package io.ninepoint.link;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.time.Durations;
import io.ninepoint.time.SystemClock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Counts the failures of one call, and decides whether it retries. */
final class Attempts {
    static final int PROBE = -1;

    private static final int LIMIT = 4;
    private static final int PORT_LOSSES = 100;
    private static final Duration FIRST_BACK_OFF = Duration.ofMillis(20);
    private static final Duration LONGEST_BACK_OFF = Duration.ofMillis(500);
    private static final Duration SHORT_RECONNECT_LIMIT = Duration.ofMillis(500);

    private final Map<Integer, Integer> spent = new HashMap<>();
    private final Duration reconnectLimit;
    private final Duration timeout;
    private final boolean down;
    private int portFaults;
    private long firstPortFault;
    private Duration backOff = FIRST_BACK_OFF;

    /**
     * @param working whether the last call succeeded, so that a missing port is probably being plugged in again
     * @param down whether the last call found no instrument, so that this call fails sooner
     */
    Attempts(Endpoint at, boolean working, boolean down) {
        this.reconnectLimit = working ? at.reconnect() : Durations.min(at.reconnect(), SHORT_RECONNECT_LIMIT);
        this.timeout = at.timeout();
        this.down = down;
    }

    /** Counts a failure of this step, and says whether to retry. */
    boolean allowAnother(int step, FailedAttempt failure, Duration took) {
        if (failure.isLast()) {
            return false;
        }
        if (failure.kind() == Kind.PORT) {
            if (portFaults++ == 0) {
                firstPortFault = System.nanoTime();
            }
            return portFaults < PORT_LOSSES + reconnectLimit.dividedBy(LONGEST_BACK_OFF)
                    && System.nanoTime() - firstPortFault < reconnectLimit.toNanos();
        }
        boolean slow = failure.kind() == Kind.TIMEOUT && took.compareTo(timeout.multipliedBy(5)) > 0;
        boolean unlikelyToRecover = step == PROBE ? down : slow || failure.kind() == Kind.REFUSED;
        return spent.merge(step, unlikelyToRecover ? 2 : 1, Integer::sum) < LIMIT;
    }

    /** Waits in real time, and longer each time, before a port is opened again. */
    void backOff() {
        SystemClock.REAL.sleep(backOff);
        backOff = Durations.min(backOff.multipliedBy(2), LONGEST_BACK_OFF);
    }

    int failedProbes() {
        return spent.getOrDefault(PROBE, 0);
    }

    void probed() {
        spent.remove(PROBE);
    }
}
