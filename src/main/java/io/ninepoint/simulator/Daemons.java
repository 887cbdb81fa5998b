package io.ninepoint.simulator;

import io.ninepoint.time.Cancelled;

/** The simulator's threads. None keeps the program alive, and an interrupt ends one quietly. */
final class Daemons {
    private Daemons() {}

    static Thread start(String name, Runnable work) {
        Thread thread = new Thread(() -> runUntilCancelled(work), "simulated " + name);
        thread.setDaemon(true);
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
