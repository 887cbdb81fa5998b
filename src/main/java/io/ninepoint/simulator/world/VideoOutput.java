package io.ninepoint.simulator.world;

import io.ninepoint.panel.Timing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generator's connector, and the slots that are wired to it. */
public final class VideoOutput {
    private final World world;
    private final List<Seat> seats;
    private @Nullable Video video;

    public VideoOutput(World world, List<Seat> seats) {
        this.world = world;
        this.seats = seats;
    }

    /** Loading a timing breaks the signal, even if it is the same one. */
    public void start(Timing timing, Raster picture) {
        stop();
        send(new Video(timing, world.now(), picture));
    }

    /** Changes the picture, if a signal runs. */
    public void show(Raster picture) {
        if (video != null) {
            send(video.showing(picture));
        }
    }

    public void stop() {
        send(null);
    }

    @Nullable
    public Timing timing() {
        return video == null ? null : video.timing();
    }

    private void send(@Nullable Video next) {
        video = next;
        world.change(() -> seats.forEach(seat -> seat.receive(next)));
    }
}
