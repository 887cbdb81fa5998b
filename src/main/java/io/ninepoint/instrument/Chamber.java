package io.ninepoint.instrument;

import io.ninepoint.panel.Climate;
import org.jspecify.annotations.Nullable;

/** A climate chamber. */
public interface Chamber extends Instrument {
    /**
     * @param temperature measured, in °C
     * @param humidity measured, in %; absent on a dry chamber
     * @param running whether it is controlling to its set points
     * @param alarm the controller's alarm in words, if there is one
     */
    record Status(
            double temperature,
            @Nullable Double humidity,
            boolean running,
            @Nullable String alarm) {}

    Status read();

    /** Sets the climate and runs at it. */
    void hold(Climate climate);

    /** Stops controlling. */
    void standby();
}
