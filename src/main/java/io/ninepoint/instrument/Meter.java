package io.ninepoint.instrument;

import io.ninepoint.optics.Light;
import org.jspecify.annotations.Nullable;

/** Reads light. */
public interface Meter extends Instrument {
    Light measure();

    /** The least luminance that it can tell, in cd/m², where the station file gives it. */
    @Nullable
    Double floor();
}
