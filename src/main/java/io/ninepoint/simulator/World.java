package io.ninepoint.simulator;

import io.ninepoint.time.Clock;
import java.util.function.Supplier;

/** One line's time, and the lock under which its panels and air are read and changed. Nobody sleeps while holding it. */
final class World {
    static final double ROOM_CELSIUS = 25;

    private final Clock clock;

    World(Clock clock) {
        this.clock = clock;
    }

    Clock clock() {
        return clock;
    }

    long now() {
        return clock.nanos();
    }

    synchronized void change(Runnable change) {
        change.run();
    }

    synchronized <T> T read(Supplier<T> question) {
        return question.get();
    }
}
