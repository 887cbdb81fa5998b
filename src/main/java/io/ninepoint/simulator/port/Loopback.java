package io.ninepoint.simulator.port;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.jspecify.annotations.Nullable;

/** Sockets that only this machine can reach. */
final class Loopback {
    private static final int BACKLOG = 256;

    private Loopback() {}

    static ServerSocket listen() throws IOException {
        return new ServerSocket(0, BACKLOG, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    }

    static String address(ServerSocket server) {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    static void close(@Nullable Closeable socket) {
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
