package io.ninepoint.instrument;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A fixture's contacts and thermocouples. Channels count from 0, as the manufacturers print them. */
public interface IoModule extends Instrument {
    boolean input(int channel);

    /** It is read back before the call returns. */
    void setOutput(int channel, boolean on);

    /** In °C. Absent for an open or out-of-range thermocouple. */
    OptionalDouble temperature(int channel);

    /** The output that is on only while the watchdog is armed and fed. It holds a contactor, and is not set by hand. */
    OptionalInt contactor();
}
