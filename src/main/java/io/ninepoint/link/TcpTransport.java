package io.ninepoint.link;

import io.ninepoint.text.Text;
import io.ninepoint.time.Cancelled;
import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A serial device server, or an instrument's own network port. */
final class TcpTransport implements Transport {
    private static final int CONNECT_MILLIS = 3000;
    /** A waiting link looks this often whether it is being closed. */
    private static final long LONGEST_WAIT_MILLIS = 250;

    private final String name;
    private final SocketChannel channel;
    private final SelectionKey key;
    private final PortClaim claim;
    private final ByteBuffer buffer = ByteBuffer.allocate(4096);

    private TcpTransport(String name, SocketChannel channel, SelectionKey key, PortClaim claim) {
        this.name = name;
        this.channel = channel;
        this.key = key;
        this.claim = claim;
    }

    /** May block: see {@link Blocking#open}. */
    static Transport open(Endpoint at, String instrument) {
        InetSocketAddress named = Endpoint.tcpAddress(at.port()).orElseThrow(() -> PortFaults.missing(at.port()));
        InetAddress host;
        try {
            host = InetAddress.getByName(named.getHostString());
        } catch (UnknownHostException e) {
            throw PortFaults.unreachable(at.port(), Text.of("link_unknown_host"));
        }
        PortClaim claim = PortClaim.take(host.getHostAddress() + ":" + named.getPort(), at.port(), instrument);
        SocketChannel channel = null;
        try {
            channel = SocketChannel.open();
            channel.socket().connect(new InetSocketAddress(host, named.getPort()), CONNECT_MILLIS);
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.configureBlocking(false);
            return new TcpTransport(at.port(), channel, channel.register(Selector.open(), 0), claim);
        } catch (IOException e) {
            closeQuietly(channel);
            claim.release();
            throw PortFaults.unreachable(at.port(), describe(e));
        }
    }

    /** The system's own text is in English, so the usual causes have message keys. */
    static Text describe(IOException failure) {
        if (failure instanceof ConnectException) {
            return Text.of("link_connection_refused");
        }
        if (failure instanceof SocketTimeoutException) {
            return Text.of("link_connection_timed_out");
        }
        return failure instanceof NoRouteToHostException
                ? Text.of("link_no_route_to_host")
                : Text.literal(String.valueOf(failure.getMessage()));
    }

    @Override
    public byte[] read(long waitNanos, long quietNanos) {
        try {
            if (waitNanos > 0) {
                await(SelectionKey.OP_READ, waitNanos);
            }
            int count = channel.read(buffer.clear());
            if (count < 0) {
                throw PortFaults.lost(name);
            }
            return Arrays.copyOf(buffer.array(), count);
        } catch (IOException e) {
            throw PortFaults.lost(name);
        }
    }

    @Override
    public void write(byte[] bytes, Duration limit) {
        long start = System.nanoTime();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        try {
            for (channel.write(rest); rest.hasRemaining(); channel.write(rest)) {
                long left = limit.toNanos() - (System.nanoTime() - start);
                if (left <= 0) {
                    throw PortFaults.stuck(name, "writing");
                }
                await(SelectionKey.OP_WRITE, left);
            }
        } catch (IOException e) {
            throw PortFaults.lost(name);
        }
    }

    private void await(int operation, long nanos) throws IOException {
        key.interestOps(operation);
        key.selector().select(ready -> {}, Math.min(LONGEST_WAIT_MILLIS, nanos / 1_000_000 + 1));
        Cancelled.throwIfInterrupted();
    }

    @Override
    public void close() {
        closeQuietly(key.selector());
        closeQuietly(channel);
        claim.release();
    }

    private static void closeQuietly(@Nullable Closeable resource) {
        try {
            if (resource != null) {
                resource.close();
            }
        } catch (IOException e) {
            // The handle is dropped either way.
        }
    }
}
