package io.ninepoint.link;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import jssc.SerialPort;
import org.jspecify.annotations.Nullable;

/**
 * Sleeps until a serial port has bytes, which jssc cannot do. It only waits: jssc still moves every byte. Where it is
 * not available, as outside Linux, the port is polled instead.
 */
final class Doorbell {
    private static final int READABLE = 1;
    private static final @Nullable Field HANDLE = link();

    private Doorbell() {}

    private static @Nullable Field link() {
        try {
            if (!Platform.isLinux()) {
                return null;
            }
            Native.register(Doorbell.class, "c");
            Field handle = SerialPort.class.getDeclaredField("portHandle");
            handle.setAccessible(true);
            return handle;
        } catch (LinkageError | NoSuchFieldException unavailable) {
            return null;
        }
    }

    private static native int poll(byte[] descriptors, NativeLong count, int millis);

    /** Whether it has waited, for bytes or for all of the time. An interrupt does not end the wait. */
    static boolean await(SerialPort port, int millis) {
        if (HANDLE == null) {
            return false;
        }
        try {
            ByteBuffer descriptor = ByteBuffer.allocate(8).order(ByteOrder.nativeOrder());
            descriptor.putInt(0, (int) HANDLE.getLong(port)).putShort(4, (short) READABLE);
            // A port in trouble rings without end, and is better polled.
            return poll(descriptor.array(), new NativeLong(1), millis) >= 0
                    && (descriptor.getShort(6) & ~READABLE) == 0;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
