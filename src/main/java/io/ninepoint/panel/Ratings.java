package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc("The panel's environmental ratings. Condensation is never allowed.")
public record Ratings(
        Envelope operating,
        Envelope storage,

        @Doc("The highest wet-bulb temperature, in °C.") @Between(min = 0, max = 100) @Nullable
        Double wetBulbMax,

        @Doc("The highest humidity allowed up to each temperature, in ascending order.") @Default("[]")
        List<HumidityStep> humidityByTemperature,

        @Doc("The highest surface temperature, in °C. A slot with a thermocouple is powered off above it.")
        @Between(min = 0, max = 200)
        double surfaceMax)
        implements Validated {

    public record Envelope(
            @Doc("Temperature, in °C.") Span temperature,
            @Doc("Relative humidity, in %.") Span humidity) implements Validated {
        @Override
        public void validate(Findings findings) {
            if (humidity.min() < 0 || humidity.max() > 100) {
                findings.reject("humidity", "this is not a valid relative humidity", "Give 0 to 100 %");
            }
        }
    }

    public record Span(
            @Between(min = -100, max = 200) double min,
            @Between(min = -100, max = 200) double max) implements Validated {
        @Override
        public void validate(Findings findings) {
            Ascending.require(findings, "min and max", min, max);
        }

        public boolean holds(double value) {
            return value >= min && value <= max;
        }
    }

    public record HumidityStep(
            @Doc("Temperature, in °C.") @Between(min = -100, max = 200)
            double upTo,

            @Doc("Relative humidity, in %.") @Between(min = 0, max = 100)
            double max) {}

    /** Each rating that this climate exceeds, as a clause in plain words. Uncontrolled humidity exceeds none. */
    public List<Text> breaches(Climate climate, boolean powered) {
        Envelope envelope = powered ? operating : storage;
        Text rating = powered ? Text.of("rating_operating") : Text.of("rating_storage");
        double celsius = climate.temperature();
        List<Text> breaches = new ArrayList<>();
        outside(celsius, envelope.temperature(), Text.literal("°C"), rating).ifPresent(breaches::add);
        Double humidity = climate.humidity();
        if (humidity == null) {
            return breaches;
        }
        outside(humidity, envelope.humidity(), Text.of("rating_percent_humidity"), rating)
                .ifPresent(breaches::add);
        humidityStepAt(celsius)
                .filter(step -> humidity > step.max()
                        && step.max() < envelope.humidity().max())
                .ifPresent(step -> breaches.add(Text.of(
                        "rating_humidity_above_allowed",
                        Words.plain(humidity),
                        Words.plain(step.max()),
                        Words.plain(celsius))));
        // Rounded up, so that the words never show a breach as equal to its rating.
        double wetBulb = Math.ceil(Psychrometrics.wetBulb(celsius, humidity) * 100 - 1e-4) / 100;
        if (wetBulbMax != null && wetBulb > wetBulbMax) {
            breaches.add(Text.of("rating_wet_bulb_c", Words.plain(wetBulb), Words.plain(wetBulbMax)));
        }
        return breaches;
    }

    /** The last step also holds for anything hotter. */
    private Optional<HumidityStep> humidityStepAt(double celsius) {
        return humidityByTemperature.stream()
                .filter(step -> celsius <= step.upTo())
                .findFirst()
                .or(() -> humidityByTemperature.stream().max(Comparator.comparingDouble(HumidityStep::upTo)));
    }

    private static Optional<Text> outside(double value, Span span, Text unit, Text rating) {
        if (span.holds(value)) {
            return Optional.empty();
        }
        return Optional.of(
                value < span.min()
                        ? Text.of("rating_below", Words.plain(value), unit, rating, Words.plain(span.min()))
                        : Text.of("rating_above", Words.plain(value), unit, rating, Words.plain(span.max())));
    }

    @Override
    public void validate(Findings findings) {
        for (int i = 1; i < humidityByTemperature.size(); i++) {
            if (humidityByTemperature.get(i).upTo()
                    <= humidityByTemperature.get(i - 1).upTo()) {
                findings.reject(
                        "humidity-by-temperature/" + i,
                        "the temperatures do not increase here",
                        "List them from lowest to highest");
            }
        }
    }
}
