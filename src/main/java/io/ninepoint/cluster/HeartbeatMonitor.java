package io.ninepoint.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** How long each server's beat has stood still, by this server's monotonic clock alone. No two clocks are ever compared. */
final class HeartbeatMonitor {
    private Map<Beat, Long> firstSeen = Map.of();

    /** @param takeover that server's own setting */
    record Beat(String epoch, long count, Duration takeover) {}

    /** @param now taken after the beats were read */
    void note(List<Beat> beats, long now) {
        firstSeen = beats.stream().collect(Collectors.toMap(beat -> beat, beat -> firstSeen.getOrDefault(beat, now)));
    }

    /** Those that have stopped their runs, if they are alive at all. */
    List<Beat> silent(long now) {
        return stillFor(Epoch::hold, now);
    }

    /** Those that can no longer be driving anything. */
    List<Beat> dead(long now) {
        return stillFor(UnaryOperator.identity(), now);
    }

    private List<Beat> stillFor(UnaryOperator<Duration> share, long now) {
        return firstSeen.entrySet().stream()
                .filter(seen -> now - seen.getValue()
                        >= share.apply(seen.getKey().takeover()).toNanos())
                .map(Map.Entry::getKey)
                .toList();
    }
}
