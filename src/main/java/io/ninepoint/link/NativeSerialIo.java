package io.ninepoint.link;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import jssc.SerialPort;
import org.jspecify.annotations.Nullable;

/**
 * What jssc cannot do with a port that it has opened: sleep until bytes come, and move them with no risk of hanging.
 * It needs Linux. Elsewhere the port is polled, and each read and write takes a second thread.
 */
final class NativeSerialIo {
    private static final int READABLE = 1;
    private static final int WRITABLE = 4;
    /** A terminal that says it is writable has room for at least this. */
    private static final int SURELY_FITS = 256;

    /** The property lets a test name a field that is not there. */
    private static final @Nullable Field HANDLE = link(System.getProperty("ninepoint.jssc.handle", "portHandle"));

    private NativeSerialIo() {}

    /** The field is private to jssc. If a release of it renames, retypes or hides the field, its public calls are used. */
    private static @Nullable Field link(String field) {
        try {
            if (!Platform.isLinux()) {
                return null;
            }
            Native.register(NativeSerialIo.class, "c");
            Field handle = SerialPort.class.getDeclaredField(field);
            handle.setAccessible(true);
            return handle.getType() == long.class ? handle : null;
        } catch (LinkageError | NoSuchFieldException | RuntimeException unavailable) {
            return null;
        }
    }

    // The sizes are C's longs. An int is widened on its way, and spares each call a conversion by reflection.
    private static native int poll(byte[] descriptors, int count, int millis);

    private static native int read(int descriptor, byte[] buffer, int size);

    static boolean available() {
        return HANDLE != null;
    }

    /** Whether it has waited, for bytes or for all of the time. A port in trouble is not waited on. An interrupt does not end the wait. */
    static boolean await(SerialPort port, int millis) {
        return available() && (events(port, READABLE, millis) & ~READABLE) == 0;
    }

    static boolean takesAtOnce(SerialPort port, byte[] bytes) {
        return available() && bytes.length <= SURELY_FITS && events(port, WRITABLE, 0) == WRITABLE;
    }

    /** Up to this many bytes. It never waits, as jssc sets a port up to give only what has arrived. */
    static byte[] take(SerialPort port, int count) {
        byte[] buffer = new byte[count];
        return Arrays.copyOf(buffer, Math.max(0, read(of(port), buffer, count)));
    }

    private static int events(SerialPort port, int wanted, int millis) {
        ByteBuffer request = ByteBuffer.allocate(8).order(ByteOrder.nativeOrder());
        request.putInt(0, of(port)).putShort(4, (short) wanted);
        return poll(request.array(), 1, millis) < 0 ? -1 : request.getShort(6);
    }

    private static int of(SerialPort port) {
        try {
            return (int) Objects.requireNonNull(HANDLE).getLong(port);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
