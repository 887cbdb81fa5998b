package io.ninepoint.instrument.drivers;

import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.instrument.astro.AstroSettings;
import io.ninepoint.instrument.grbl.GrblSettings;
import io.ninepoint.instrument.scpi.RigolSettings;
import io.ninepoint.instrument.scpi.ScpiSettings;
import io.ninepoint.instrument.topcon.Sr3Settings;
import java.util.List;

/** Every driver that a station file may name. */
public final class Drivers {
    public static final List<Class<? extends InstrumentSettings>> ALL = List.of(
            Sr3Settings.class, AstroSettings.class, GrblSettings.class, RigolSettings.class, ScpiSettings.class);

    private Drivers() {}
}
