package io.ninepoint.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A scripted instrument on a loopback port. A byte is a character from 0 to 255. */
public final class Peer implements AutoCloseable {
    /** What it says to a request: null or nothing for silence. */
    public interface Script extends Function<String, String> {}

    public final List<String> heard = new CopyOnWriteArrayList<>();
    public final AtomicInteger connections = new AtomicInteger();

    private final ServerSocket server;
    private final Framer requests;
    private final Script script;
    private volatile Socket client;
    private volatile int chunk = Integer.MAX_VALUE;

    public Peer(Framer requests, Script script) {
        this.requests = requests;
        this.script = script;
        try {
            server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Blocking.daemon("peer", this::serve).start();
    }

    /** One whose requests end in this text. The script sees them without it. */
    public static Peer lines(String end, Script script) {
        return new Peer(
                pending -> pending.contains(end) ? pending.indexOf(end) + end.length() : 0,
                request -> script.apply(request.substring(0, request.length() - end.length())));
    }

    public String port() {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    /** The requests so far, without their line ends. */
    public List<String> commands() {
        return heard.stream().map(String::strip).toList();
    }

    public void writeInChunksOf(int bytes) {
        chunk = bytes;
    }

    public synchronized void say(String bytes) {
        try {
            for (int at = 0; client != null && at < bytes.length(); at += Math.min(chunk, bytes.length())) {
                client.getOutputStream().write(Escapes.bytes(bytes.substring(at, (int)
                        Math.min(bytes.length(), (long) at + chunk))));
            }
        } catch (IOException e) {
            // The driver has hung up, which it may.
        }
    }

    public void hangUp() {
        try {
            if (client != null) {
                client.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                socket.setTcpNoDelay(true);
                client = socket;
                connections.incrementAndGet();
                converse(socket.getInputStream());
            } catch (IOException e) {
                // One end hung up.
            }
        }
    }

    private void converse(InputStream in) throws IOException {
        ReceiveBuffer received = new ReceiveBuffer();
        byte[] buffer = new byte[4096];
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            received.add(Escapes.chars(Arrays.copyOf(buffer, count)));
            for (String request = received.take(requests); request != null; request = received.take(requests)) {
                heard.add(request);
                say(Objects.requireNonNullElse(script.apply(request), ""));
            }
        }
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        hangUp();
    }
}
