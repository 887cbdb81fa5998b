package io.ninepoint.simulator.port;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Takes lines of text on loopback, and answers each with one line. */
public final class ControlPort implements AutoCloseable {
    private static final int LONGEST_LINE = 4096;
    private static final int IDLE_MILLIS = 60_000;

    private final ServerSocket server = Loopback.listen();
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

    public ControlPort() throws IOException {}

    public String address() {
        return Loopback.address(server);
    }

    public void serve(String name, UnaryOperator<String> answer) {
        Background.start(name + " control", () -> {
            try {
                while (true) {
                    Socket client = server.accept();
                    clients.add(client);
                    Background.start(name + " control client", () -> converse(client, answer));
                }
            } catch (IOException closed) {
                clients.forEach(Loopback::close);
            }
        });
    }

    private void converse(Socket client, UnaryOperator<String> answer) {
        try (client) {
            client.setSoTimeout(IDLE_MILLIS);
            InputStream in = new BufferedInputStream(client.getInputStream());
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int value = in.read(); value >= 0; value = in.read()) {
                if (value == '\n') {
                    String reply = line.size() > LONGEST_LINE
                            ? "ERR\tthe line is longer than " + LONGEST_LINE + " bytes"
                            : answer.apply(line.toString(StandardCharsets.UTF_8));
                    client.getOutputStream().write((reply + "\n").getBytes(StandardCharsets.UTF_8));
                    line.reset();
                } else if (value != '\r' && line.size() <= LONGEST_LINE) {
                    line.write(value);
                }
            }
        } catch (IOException clientGone) {
            // There is nobody left to tell.
        } finally {
            clients.remove(client);
        }
    }

    @Override
    public void close() {
        Loopback.close(server);
    }
}
