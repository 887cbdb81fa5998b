package io.ninepoint.instrument.io;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import org.jspecify.annotations.Nullable;

/** Where a module keeps things: its preset, and the keys that overrule it. What neither gives, it does not have. */
public record IoMap(
        @Doc("The family of the module. If omitted, the whole map comes from the other keys.") @Nullable
        Preset preset,

        @Doc("The wire address of input 0.") @Between(min = 0, max = LAST_START) @Nullable
        Integer firstInput,

        @Doc("The Modbus function that reads inputs: 1 or 2.") @Between(min = 1, max = 2) @Nullable
        Integer inputFunction,

        @Doc("The wire address of output 0.") @Between(min = 0, max = LAST_START) @Nullable
        Integer firstOutput,

        @Doc("On an ICP DAS, the wire address of output 0's value at power-on. An M-7002 has it at 192.")
        @Between(min = 0, max = LAST_START)
        @Default("160")
        int firstPowerOnValue,

        @Doc("The wire address of the input register of thermocouple 0.") @Between(min = 0, max = LAST_START) @Nullable
        Integer firstTemperature,

        @Doc("The temperature per count, in °C.") @Between(min = 0.001, max = 10) @Default("0.1")
        double temperatureScale,

        @Doc("The wire address of the coil that shows thermocouple 0 to be open or out of range.")
        @Between(min = 0, max = LAST_START)
        @Nullable
        Integer firstOutOfRange) {
    static final int MOST_CHANNELS = 256;
    static final int LAST_START = 0x10000 - MOST_CHANNELS;
    private static final int ICP_DAS_OUT_OF_RANGE = 128;

    int channels() {
        return preset == null ? MOST_CHANNELS : preset.channels;
    }

    @Nullable
    Integer inputs() {
        return firstInput != null || preset == null ? firstInput : preset.firstInput();
    }

    boolean inputsAreCoils() {
        return requireNonNullElse(inputFunction, preset == Preset.ICP_DAS || preset == Preset.ADVANTECH_ADAM ? 1 : 2)
                == 1;
    }

    @Nullable
    Integer outputs() {
        return firstOutput != null || preset == null ? firstOutput : preset.firstOutput();
    }

    @Nullable
    Integer temperatures() {
        return firstTemperature == null && preset == Preset.ICP_DAS_THERMOCOUPLE
                ? Integer.valueOf(0)
                : firstTemperature;
    }

    @Nullable
    Integer outOfRangeFlags() {
        return firstOutOfRange == null && preset == Preset.ICP_DAS_THERMOCOUPLE
                ? Integer.valueOf(ICP_DAS_OUT_OF_RANGE)
                : firstOutOfRange;
    }
}
