package io.ninepoint.instrument.io;

import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import java.time.Duration;
import java.util.List;

/** How one family of I/O modules keeps a contactor closed only while the host sends requests. */
interface WatchdogProtocol {
    /** Every family counts its time in these. */
    Duration TICK = Duration.ofMillis(100);

    /** Runs with the contactor open, and ends by closing it. */
    List<Step> arming();

    /** Runs once the contactor has been read as closed, in the same step. False after a trip or a restart. */
    boolean feed(Wire wire);

    /** Runs with the contactor open. */
    default List<Step> disarming() {
        return List.of();
    }

    static int ticks(Duration time) {
        return Math.toIntExact(time.dividedBy(TICK));
    }

    /** A watchdog that was set up beforehand, and shows a trip only by the contactor. */
    record Plain(Output contactor) implements WatchdogProtocol {
        @Override
        public List<Step> arming() {
            return List.of(contactor::switchOn);
        }

        @Override
        public boolean feed(Wire wire) {
            return true;
        }
    }
}
