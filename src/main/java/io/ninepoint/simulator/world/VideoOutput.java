package io.ninepoint.simulator.world;

import io.ninepoint.panel.Timing;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generator's connector, and the slots that are wired to it. */
public final class VideoOutput {
    private final World world;
    private final List<SimulatedSlot> slots;
    private @Nullable Video video;
    private volatile boolean hung;
    private volatile long lockDelay;

    public VideoOutput(World world, List<SimulatedSlot> slots) {
        this.world = world;
        this.slots = slots;
    }

    /** Loading a timing breaks the signal, even if it is the same one. */
    public void start(Timing timing, Raster picture) {
        stop();
        hung = false;
        send(new Video(timing, world.now() + lockDelay, picture));
    }

    /** From now on, a new timing is stable only this long after it was loaded. */
    public void delayLock(Duration delay) {
        lockDelay = delay.toNanos();
    }

    /** Changes the picture, if a signal runs. */
    public void show(Raster picture) {
        if (video != null) {
            send(video.showing(picture));
        }
    }

    /** Sends black from now on, until a timing is loaded. */
    public void hang() {
        hung = true;
        send(video);
    }

    public void stop() {
        send(null);
    }

    @Nullable
    public Timing timing() {
        return video == null ? null : video.timing();
    }

    private void send(@Nullable Video next) {
        world.change(() -> {
            video = next;
            slots.forEach(slot -> slot.receive(hung && next != null ? next.showing(Raster.BLACK) : next));
        });
    }
}
