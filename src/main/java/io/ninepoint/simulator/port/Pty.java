package io.ninepoint.simulator.port;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** The instrument's end of a raw Linux pseudo-terminal. Clients may open and close the other end as often as they like. */
public final class Pty implements AutoCloseable {
    private static final int READ_WRITE = 2;
    private static final int NO_CONTROLLING_TERMINAL = 0x100;
    private static final int NON_BLOCKING = 0x800;
    private static final int CLOSE_ON_EXEC = 0x80000;
    private static final short READABLE = 1;
    private static final short WRITABLE = 4;
    private static final NativeLong NOT_EXCLUSIVE = new NativeLong(0x540D);
    private static final int PATIENCE_MILLIS = 1000;
    /** Thousands of quiet terminals must cost next to nothing. */
    private static final int IDLE_MILLIS = 10_000;

    private static final @Nullable Libc LIBC = load();

    private final Libc libc;
    private final Path link;
    private final int master;

    /** Held open, because the master reports a hang-up for as long as nobody has the other end. */
    private final int slave;

    private final int wakeUp;

    /** Keeps a descriptor from being closed, and its number reused, under a read or a write. */
    private final ReadWriteLock inUse = new ReentrantReadWriteLock();

    private final AtomicBoolean closed = new AtomicBoolean();

    interface Libc extends Library {
        int open(String path, int flags);

        int unlockpt(int fd);

        /** Not safe in two threads at once. */
        String ptsname(int fd);

        int tcgetattr(int fd, byte[] termios);

        void cfmakeraw(byte[] termios);

        int tcsetattr(int fd, int when, byte[] termios);

        int ioctl(int fd, NativeLong request);

        int eventfd(int start, int flags);

        int poll(byte[] fds, NativeLong count, int millis);

        NativeLong read(int fd, byte[] buffer, NativeLong size);

        NativeLong write(int fd, byte[] buffer, NativeLong size);

        int close(int fd);
    }

    private Pty(Libc libc, Path link, int master, int slave, int wakeUp) {
        this.libc = libc;
        this.link = link;
        this.master = master;
        this.slave = slave;
        this.wakeUp = wakeUp;
    }

    private static @Nullable Libc load() {
        try {
            return Platform.isLinux() && Files.isWritable(Path.of("/dev/ptmx")) ? Native.load("c", Libc.class) : null;
        } catch (LinkageError noNativeLibrary) {
            return null;
        }
    }

    public static boolean available() {
        return LIBC != null;
    }

    /** Opens one, and makes {@code link} a symbolic link to the client's end, in place of an older link. */
    public static synchronized Pty open(Path link) throws IOException {
        Libc libc = LIBC;
        if (libc == null) {
            throw new IOException("this system has no pseudo-terminals");
        }
        List<Integer> opened = new ArrayList<>();
        try {
            int flags = READ_WRITE | NO_CONTROLLING_TERMINAL | NON_BLOCKING | CLOSE_ON_EXEC;
            int master = checked(libc.open("/dev/ptmx", flags));
            opened.add(master);
            checked(libc.unlockpt(master));
            String name = libc.ptsname(master);
            int slave = checked(libc.open(name, flags));
            opened.add(slave);
            byte[] termios = new byte[256];
            checked(libc.tcgetattr(slave, termios));
            libc.cfmakeraw(termios);
            checked(libc.tcsetattr(slave, 0, termios));
            int wakeUp = checked(libc.eventfd(0, CLOSE_ON_EXEC));
            opened.add(wakeUp);
            if (Files.isSymbolicLink(link)) {
                Files.delete(link);
            }
            Files.createSymbolicLink(link, Path.of(name));
            return new Pty(libc, link, master, slave, wakeUp);
        } catch (IOException e) {
            opened.forEach(libc::close);
            throw e;
        }
    }

    private static int checked(int result) throws IOException {
        if (result < 0) {
            throw new IOException("no pseudo-terminal could be opened (errno " + Native.getLastError() + ")");
        }
        return result;
    }

    /** What a client opens. */
    public Path path() {
        return link;
    }

    /** Waits for the client's next bytes. Gives none once this end is closed. */
    public byte[] read() {
        byte[] buffer = new byte[1024];
        inUse.readLock().lock();
        try {
            for (int millis = PATIENCE_MILLIS; !closed.get(); millis = IDLE_MILLIS) {
                waitUntil(READABLE, millis);
                // A client that is killed leaves its exclusive flag behind, which would lock the next one out.
                libc.ioctl(slave, NOT_EXCLUSIVE);
                int count =
                        libc.read(master, buffer, new NativeLong(buffer.length)).intValue();
                if (count > 0) {
                    return Arrays.copyOf(buffer, count);
                }
            }
            return new byte[0];
        } finally {
            inUse.readLock().unlock();
        }
    }

    /** As on a real line, bytes that nobody takes are lost. */
    public void write(byte[] bytes) {
        inUse.readLock().lock();
        try {
            byte[] rest = bytes;
            while (rest.length > 0 && !closed.get()) {
                int count =
                        libc.write(master, rest, new NativeLong(rest.length)).intValue();
                if (count > 0) {
                    rest = Arrays.copyOfRange(rest, count, rest.length);
                } else if (!waitUntil(WRITABLE, PATIENCE_MILLIS)) {
                    return;
                }
            }
        } finally {
            inUse.readLock().unlock();
        }
    }

    private boolean waitUntil(short event, int millis) {
        ByteBuffer fds = ByteBuffer.allocate(16).order(ByteOrder.nativeOrder());
        fds.putInt(0, master).putShort(4, event).putInt(8, wakeUp).putShort(12, READABLE);
        return libc.poll(fds.array(), new NativeLong(2), millis) != 0;
    }

    /** To a client, this is an unplugged adapter: its calls fail, and the name is gone. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        libc.write(wakeUp, ByteBuffer.allocate(Long.BYTES).putLong(1).array(), new NativeLong(Long.BYTES));
        inUse.writeLock().lock();
        try {
            Files.deleteIfExists(link);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            List.of(master, slave, wakeUp).forEach(libc::close);
            inUse.writeLock().unlock();
        }
    }
}
