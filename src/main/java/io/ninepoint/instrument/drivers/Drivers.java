package io.ninepoint.instrument.drivers;

import io.ninepoint.instrument.InstrumentSettings;
import java.util.List;

/** Every driver that a station file may name. */
public final class Drivers {
    public static final List<Class<? extends InstrumentSettings>> ALL = List.of();

    private Drivers() {}
}
