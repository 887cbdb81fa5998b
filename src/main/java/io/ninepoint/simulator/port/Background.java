package io.ninepoint.simulator.port;

import io.ninepoint.time.Cancelled;
import io.ninepoint.time.Daemons;

/** The simulator's threads. None keeps the program alive, and an interrupt ends one quietly. */
public final class Background {
    private Background() {}

    public static Thread start(String name, Runnable work) {
        Thread thread = Daemons.named("simulated " + name).newThread(() -> runUntilCancelled(work));
        thread.start();
        return thread;
    }

    private static void runUntilCancelled(Runnable work) {
        try {
            work.run();
        } catch (Cancelled stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
