package io.ninepoint.simulator.world;

import io.ninepoint.time.Clock;
import java.util.function.Supplier;

/** One line's time, and the lock under which its panels and air are read and changed. Nobody sleeps while holding it. */
public final class World {
    public static final double ROOM_CELSIUS = 25;

    private final Clock clock;

    public World(Clock clock) {
        this.clock = clock;
    }

    public Clock clock() {
        return clock;
    }

    long now() {
        return clock.nanos();
    }

    public synchronized void change(Runnable change) {
        change.run();
    }

    public synchronized <T> T read(Supplier<T> question) {
        return question.get();
    }
}
