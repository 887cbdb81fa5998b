package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.station.SlotChamber;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.Moment;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stretches of a run that do not count, and whether the present one needs a person's decision. */
final class InterruptionLog {
    /** Past this, the oldest are folded into one, so that a flapping chamber cannot grow a record without end. */
    private static final int MOST = 200;

    private static final int LONGEST_CAUSE = 600;

    private final Clock clock;
    private final Duration longest;
    private final List<Interruption> all;
    private Moment seenAt;
    private long elapsedNanos;
    private @Nullable Long decidedAt;

    InterruptionLog(Clock clock, Duration longest, List<Interruption> earlier, Moment seenAt, long elapsedNanos) {
        this.clock = clock;
        this.longest = longest;
        this.all = new ArrayList<>(earlier);
        this.seenAt = seenAt;
        this.elapsedNanos = elapsedNanos;
    }

    List<Interruption> list() {
        return List.copyOf(all);
    }

    Moment seenAt() {
        return seenAt;
    }

    long elapsedAtSeen() {
        return elapsedNanos;
    }

    Duration elapsed() {
        return length().orElse(Duration.ZERO).plusNanos(elapsedNanos);
    }

    boolean isOpen() {
        return !all.isEmpty() && last().to() == null;
    }

    /** The run is going as planned now, unless a gap is open. */
    void seen() {
        if (!isOpen()) {
            elapsedNanos = elapsed().toNanos();
            seenAt = clock.moment();
        }
    }

    /** Opens a gap at the last instant that all was well, or adds a cause to the open one. */
    void open(Text cause) {
        if (!isOpen()) {
            all.add(new Interruption(seenAt.wall(), elapsedNanos / 1e9, null, null, cause, null));
            foldOldest();
        } else if (!last().causeWording().english().contains(cause.english())
                && last().cause().length() < LONGEST_CAUSE) {
            replaceLast(new Interruption(
                    last().from(),
                    last().atSeconds(),
                    null,
                    null,
                    Text.of("gap_then", last().causeWording(), cause),
                    last().decisionWording()));
        }
    }

    void close() {
        if (isOpen()) {
            replaceLast(new Interruption(
                    last().from(),
                    last().atSeconds(),
                    clock.now(),
                    length().map(Durations::seconds).orElse(null),
                    last().causeWording(),
                    last().decisionWording()));
            decidedAt = null;
            seen();
        }
    }

    /** A gap whose length no clock can tell is taken to be too long. After a decision there is time to regain the climate. */
    boolean isTooLong() {
        if (!isOpen()) {
            return false;
        }
        Duration allowed = longest.plus(clock.slack());
        return decidedAt == null
                ? length().map(length -> length.compareTo(allowed) > 0).orElse(true)
                : clock.since(decidedAt).compareTo(allowed.plus(SlotChamber.LONGEST_RAMP)) > 0;
    }

    /** The open gap in words, for whoever must decide on it. */
    Text describe() {
        Text cause = last().causeWording();
        return length().map(time -> Text.of("gap_description", time.truncatedTo(ChronoUnit.SECONDS), cause, longest))
                .orElseGet(() -> Text.of("gap_description_unknown_length", cause, longest));
    }

    void decide(Text decision) {
        decidedAt = clock.nanos();
        replaceLast(new Interruption(last().from(), last().atSeconds(), null, null, last().causeWording(), decision));
    }

    private Optional<Duration> length() {
        return clock.since(seenAt);
    }

    private Interruption last() {
        return all.get(all.size() - 1);
    }

    private void replaceLast(Interruption gap) {
        all.set(all.size() - 1, gap);
    }

    private void foldOldest() {
        if (all.size() > MOST) {
            Interruption first = all.remove(0);
            Interruption second = all.get(0);
            all.set(
                    0,
                    new Interruption(
                            first.from(),
                            first.atSeconds(),
                            second.to(),
                            requireNonNullElse(first.seconds(), 0.0) + requireNonNullElse(second.seconds(), 0.0),
                            Text.of("gap_several"),
                            null));
        }
    }
}
