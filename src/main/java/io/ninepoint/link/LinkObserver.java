package io.ninepoint.link;

import java.time.Duration;

/** Hears of every exchange on a link, for metrics and for a run's record. Called on the thread that asked. */
public interface LinkObserver {
    LinkObserver NONE = new LinkObserver() {};

    /** Asked before each send. While it is false the port is as good as closed, as another program may have the instrument. */
    default boolean mayDrive() {
        return true;
    }

    default void answered(String instrument, Duration roundTrip) {}

    /** One attempt failed, whether or not another follows. */
    default void failed(EquipmentFault fault) {}
}
