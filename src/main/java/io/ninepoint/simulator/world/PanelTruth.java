package io.ninepoint.simulator.world;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What is really so in a slot, whatever the instruments say.
 *
 * @param serial absent while the slot is empty
 * @param logic its logic supply is switched on
 * @param signal video reaches it; a generator that cannot switch off keeps this true, with {@code blank}
 * @param blank there is no signal, or the whole picture is black
 * @param backlight its backlight supply is switched on
 * @param litTime how long this unit has given light, in any slot
 */
public record PanelTruth(
        @Nullable String serial,
        PanelFault fault,
        boolean logic,
        boolean signal,
        boolean blank,
        boolean backlight,

        Duration litTime) {}
