package io.ninepoint.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * An instant that outlives its process. Until the machine restarts, its monotonic clock still measures from it.
 *
 * @param boot empty where the system does not say
 * @param nanos the machine's monotonic clock
 */
public record Moment(String process, String boot, long nanos, Instant wall) {
    static final String THIS_PROCESS = UUID.randomUUID().toString();
    static final String THIS_BOOT = bootId();

    /** A simulated line runs faster only while its process lives. */
    Optional<Duration> since(Moment earlier, double speed) {
        Duration elapsed;
        if (process.equals(earlier.process)) {
            elapsed = Duration.ofNanos((long) ((nanos - earlier.nanos) * speed));
        } else if (!boot.isEmpty() && boot.equals(earlier.boot)) {
            elapsed = Duration.ofNanos(nanos - earlier.nanos);
        } else {
            elapsed = Duration.between(earlier.wall, wall);
        }
        return elapsed.isNegative() ? Optional.empty() : Optional.of(elapsed);
    }

    private static String bootId() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
        } catch (IOException notLinux) {
            return "";
        }
    }
}
