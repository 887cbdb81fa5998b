package io.ninepoint.engine;

import io.ninepoint.station.PictureCycle;
import io.ninepoint.station.Probe;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** An activity that waits its turn for the meter, the stage and the picture, and then does all its work in one go. */
final class Turn implements Activity {
    private static final Duration QUEUE_POLL = Duration.ofMillis(250);
    private static final Duration BETWEEN_WATCHES = Duration.ofSeconds(2);

    private final Bench bench;
    private final Probe probe;
    private final Consumer<Probe> work;
    private long askedAt;
    private long watchAt;

    Turn(Bench bench, Consumer<Probe> work) {
        this.bench = bench;
        this.probe = bench.station.probe(bench.slot);
        this.work = work;
        this.askedAt = bench.clock.nanos();
        this.watchAt = askedAt;
    }

    @Override
    public OptionalLong advance() {
        bench.excuseSince(askedAt);
        askedAt = bench.clock.nanos();
        if (!probe.granted()) {
            if (bench.slot.power().lit() && askedAt >= watchAt) {
                watchAt = askedAt + BETWEEN_WATCHES.toNanos();
                bench.currents.guard();
                bench.feed().carryOn(PictureCycle.white(bench.model.bits()));
            }
            return OptionalLong.of(bench.clock.nanos() + QUEUE_POLL.toNanos());
        }
        work.accept(probe);
        return OptionalLong.empty();
    }

    @Override
    public void close() {
        probe.close();
    }
}
