package io.ninepoint.simulator.port;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A serial device server on loopback, with one client at a time. Unplugged, it keeps its number and hangs up on all. */
public final class TcpJack implements Jack {
    private static final int CLIENTS_KEPT = 100;

    private final Deque<AtomicLong> heard = new ConcurrentLinkedDeque<>();
    private final ServerSocket server = Loopback.listen();
    private volatile @Nullable Socket client;
    private volatile boolean unplugged;

    public TcpJack() throws IOException {}

    @Override
    public String address() {
        return Loopback.address(server);
    }

    @Override
    public byte[] read() {
        byte[] buffer = new byte[1024];
        while (!server.isClosed()) {
            try {
                Socket current = client;
                if (current == null) {
                    current = server.accept();
                    client = current;
                    heard.add(new AtomicLong());
                    if (heard.size() > CLIENTS_KEPT) {
                        heard.removeFirst();
                    }
                    current.setTcpNoDelay(true);
                }
                int count = unplugged ? -1 : current.getInputStream().read(buffer);
                if (count > 0) {
                    heard.getLast().addAndGet(count);
                    return Arrays.copyOf(buffer, count);
                }
                hangUp();
            } catch (IOException clientGone) {
                hangUp();
            }
        }
        return new byte[0];
    }

    @Override
    public List<Long> heard() {
        return heard.stream().map(AtomicLong::get).toList();
    }

    private void hangUp() {
        Loopback.close(client);
        client = null;
    }

    @Override
    public void write(byte[] bytes) {
        Socket current = client;
        try {
            if (current != null) {
                current.getOutputStream().write(bytes);
            }
        } catch (IOException clientGone) {
            Loopback.close(current);
        }
    }

    @Override
    public void unplug() {
        unplugged = true;
        Loopback.close(client);
    }

    @Override
    public void plug() {
        unplugged = false;
    }

    @Override
    public void close() {
        Loopback.close(server);
        unplug();
    }
}
