package io.ninepoint.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Raw bytes to and from a simulated port on loopback. */
final class Terminal implements AutoCloseable {
    private final Socket socket;

    Terminal(String address) throws IOException {
        URI uri = URI.create(address);
        socket = new Socket(uri.getHost(), uri.getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(20_000);
    }

    static String hex(String bytes) {
        return new String(HexFormat.ofDelimiter(" ").parseHex(bytes), StandardCharsets.ISO_8859_1);
    }

    void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    void expect(String command, String reply) throws IOException {
        send(command);
        assertThat(new String(socket.getInputStream().readNBytes(reply.length()), StandardCharsets.ISO_8859_1))
                .as(command)
                .isEqualTo(reply);
    }

    /** Everything up to and including the ending. */
    String ask(String command, String ending) throws IOException {
        send(command);
        StringBuilder reply = new StringBuilder();
        while (reply.indexOf(ending, Math.max(0, reply.length() - ending.length())) < 0) {
            int value = socket.getInputStream().read();
            assertThat(value).as("the next byte after " + reply).isNotNegative();
            reply.append((char) value);
        }
        return reply.toString();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
