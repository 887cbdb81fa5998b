package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Words;
import org.jspecify.annotations.Nullable;

@Doc("The temperature and humidity in a chamber.")
public record Climate(
        @Doc("The temperature, in °C.") @Between(min = -80, max = 180)
        double temperature,

        @Doc("Relative humidity in %. If omitted, it is not controlled.") @Between(min = 1, max = 100) @Nullable
        Double humidity) {
    public static final Climate ROOM = new Climate(25, null);

    @Override
    public String toString() {
        return Words.plain(temperature) + " °C" + (humidity == null ? "" : ", " + Words.plain(humidity) + " %");
    }
}
