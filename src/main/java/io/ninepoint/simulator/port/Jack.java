package io.ninepoint.simulator.port;

import java.util.List;

/** The port at which the host reaches a simulated instrument: a pseudo-terminal or a TCP socket. */
public interface Jack extends AutoCloseable {
    /** As a station file writes it. */
    String address();

    /** Waits for bytes, through any change of client and any unplugging. Gives none once closed. */
    byte[] read();

    void write(byte[] bytes);

    /** How many bytes each of the latest clients has sent, oldest first. A serial line cannot tell its clients apart. */
    default List<Long> heard() {
        return List.of();
    }

    void unplug();

    void plug();

    @Override
    void close();
}
