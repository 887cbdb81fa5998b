package io.ninepoint.instrument.io;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A family of modules with one map. Addresses are those on the wire. */
public enum Preset {
    WAVESHARE("Waveshare I/O", 32, WaveshareWatchdog.MODES, 0x7FFF),
    ICP_DAS("ICP DAS I/O", 32, IcpDasWatchdog.TIME, 255),
    ADVANTECH_ADAM("Advantech ADAM", 16, AdamWatchdog.MODULE_NAME, 9999),
    CREVIS("Crevis coupler", IoMap.MOST_CHANNELS, CrevisWatchdog.TIME, 0xFFFF),
    ICP_DAS_THERMOCOUPLE("ICP DAS thermocouple module", 8, IcpDasWatchdog.TIME, 0);

    final String model;
    /** A higher channel would reach another part of the map. */
    final int channels;

    final int probeRegister;
    private final int mostTicks;

    Preset(String model, int channels, int probeRegister, int mostTicks) {
        this.model = model;
        this.channels = channels;
        this.probeRegister = probeRegister;
        this.mostTicks = mostTicks;
    }

    /** Zero for a module without outputs. */
    Duration longestWatchdog() {
        return WatchdogProtocol.TICK.multipliedBy(mostTicks);
    }

    @Nullable
    Integer firstInput() {
        return switch (this) {
            case WAVESHARE, ADVANTECH_ADAM -> 0;
            case ICP_DAS -> 32;
            case CREVIS, ICP_DAS_THERMOCOUPLE -> null;
        };
    }

    @Nullable
    Integer firstOutput() {
        return switch (this) {
            case WAVESHARE, ICP_DAS -> 0;
            case ADVANTECH_ADAM -> 16;
            case CREVIS, ICP_DAS_THERMOCOUPLE -> null;
        };
    }
}
