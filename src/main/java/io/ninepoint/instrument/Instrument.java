package io.ninepoint.instrument;

import io.ninepoint.link.WireTrace;
import java.util.Optional;

/**
 * A device on a port. Any thread may call it, one exchange at a time. Every call opens the port and resynchronises if it
 * must, ends within a deadline, throws {@code EquipmentFault} when its retries run out, and throws {@code Cancelled}
 * when its thread is interrupted.
 */
public interface Instrument extends AutoCloseable {
    /** Its name in the station file. */
    String name();

    /** Asks the instrument who it is, now, and checks the answer against the station file. */
    Identity identify();

    /** Present where the station file asks for one. It is the same object each time. */
    default Optional<Watchdog> watchdog() {
        return Optional.empty();
    }

    /** Returns at once, without touching the port. */
    default LastKnown lastKnown() {
        return new LastKnown(null, null, null);
    }

    /** What has lately passed on its port. It is empty for an instrument that has none. */
    default WireTrace trace() {
        return new WireTrace("{}");
    }

    /** Frees the port, and ends any call in progress. A later call opens it again. */
    @Override
    void close();
}
