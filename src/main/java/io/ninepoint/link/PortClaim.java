package io.ninepoint.link;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to a port, within this process and among all Ninepoint processes of the machine. Each port is one byte
 * of a shared file, and the operating system drops that byte's lock however its holder ends.
 */
final class PortClaim {
    private static final String FILE = "ninepoint-ports.lock";
    private static final Map<String, String> HOLDERS = new ConcurrentHashMap<>();
    /** Never closed: closing any descriptor of the file would drop all of this process's locks. */
    private static final Optional<FileChannel> LOCKS =
            lockFile("/run/lock").or(() -> lockFile(System.getProperty("java.io.tmpdir")));

    private final String device;
    private final @Nullable FileLock lock;

    private PortClaim(String device, @Nullable FileLock lock) {
        this.device = device;
        this.lock = lock;
    }

    /** @param device the port's canonical name, with links followed */
    static PortClaim take(String device, String port, String instrument) {
        String holder = HOLDERS.putIfAbsent(device, instrument);
        if (holder != null) {
            throw PortFaults.busy(port, Text.of("link_process_not_let", Words.quote(holder)));
        }
        try {
            if (LOCKS.isEmpty()) {
                return new PortClaim(device, null);
            }
            long place = UUID.nameUUIDFromBytes(device.getBytes(StandardCharsets.UTF_8))
                            .getMostSignificantBits()
                    >>> 2;
            FileLock lock = LOCKS.get().tryLock(place, 1, false);
            if (lock != null) {
                return new PortClaim(device, lock);
            }
        } catch (IOException noLocksHere) {
            return new PortClaim(device, null);
        }
        HOLDERS.remove(device);
        throw PortFaults.busy(port, Text.of("link_another_ninepoint_process"));
    }

    void release() {
        try {
            if (lock != null) {
                lock.release();
            }
        } catch (IOException e) {
            // The lock goes with its channel, which is the only way for this to fail.
        } finally {
            HOLDERS.remove(device);
        }
    }

    private static Optional<FileChannel> lockFile(String folder) {
        Path file = Path.of(folder, FILE);
        try {
            try {
                Files.createFile(file);
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-rw-"));
            } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
                // Another process made it, or this system has no such permissions.
            }
            return Optional.of(FileChannel.open(file, StandardOpenOption.WRITE, NOFOLLOW_LINKS));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
