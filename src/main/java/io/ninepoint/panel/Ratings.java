package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("What the panel is rated to bear. No panel may see condensation.")
public record Ratings(
        Envelope operating,
        Envelope storage,

        @Doc("The highest wet-bulb temperature, in °C.") @Between(min = 0, max = 100) @Nullable
        Double wetBulbMax,

        @Doc("The highest humidity allowed up to each temperature, in rising order.") @Default("[]")
        List<HumidityStep> humidityByTemperature,

        @Doc("The highest surface temperature, in °C.") @Between(min = 0, max = 200)
        double surfaceMax) {

    public record Envelope(
            @Doc("In °C.") Span temperature,
            @Doc("Relative humidity, in %.") Span humidity) {}

    public record Span(
            @Between(min = -100, max = 200) double min,
            @Between(min = -100, max = 200) double max) {
        public boolean holds(double value) {
            return value >= min && value <= max;
        }
    }

    public record HumidityStep(
            @Doc("In °C.") @Between(min = -100, max = 200) double upTo,
            @Doc("In %.") @Between(min = 0, max = 100) double max) {}
}
