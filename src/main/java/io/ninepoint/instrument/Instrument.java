package io.ninepoint.instrument;

/**
 * A device on a port. Any thread may call it, one exchange at a time. Every call opens the port and regains step if it
 * must, ends within a deadline, throws {@code EquipmentFault} when its retries run out, and throws {@code Cancelled}
 * when its thread is interrupted.
 */
public interface Instrument extends AutoCloseable {
    /** Its name in the station file. */
    String name();

    /** Asks the instrument who it is, now, and checks the answer against the station file. */
    Identity identify();

    @Override
    void close();
}
