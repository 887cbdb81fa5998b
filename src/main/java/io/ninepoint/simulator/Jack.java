package io.ninepoint.simulator;

/** Where a simulated instrument's cable ends. */
interface Jack extends AutoCloseable {
    /** As a station file writes it. */
    String address();

    /** Waits for bytes, through any change of client and any unplugging. Gives none once closed. */
    byte[] read();

    void write(byte[] bytes);

    void unplug();

    void plug();

    @Override
    void close();
}
