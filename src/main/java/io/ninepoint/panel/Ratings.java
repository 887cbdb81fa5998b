package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc("What the panel is rated to bear. No panel may see condensation.")
public record Ratings(
        Envelope operating,
        Envelope storage,

        @Doc("The highest wet-bulb temperature, in °C.") @Between(min = 0, max = 100) @Nullable
        Double wetBulbMax,

        @Doc("The highest humidity allowed up to each temperature, in rising order.") @Default("[]")
        List<HumidityStep> humidityByTemperature,

        @Doc("The highest surface temperature, in °C. Nothing measures it, so it is not enforced.")
        @Between(min = 0, max = 200)
        double surfaceMax)
        implements Validated {

    public record Envelope(
            @Doc("In °C.") Span temperature,
            @Doc("Relative humidity, in %.") Span humidity) implements Validated {
        @Override
        public void validate(Findings findings) {
            if (humidity.min() < 0 || humidity.max() > 100) {
                findings.reject("humidity", "this is no relative humidity", "Give 0 to 100 %");
            }
        }
    }

    public record Span(
            @Between(min = -100, max = 200) double min,
            @Between(min = -100, max = 200) double max) implements Validated {
        @Override
        public void validate(Findings findings) {
            Rising.require(findings, "min and max", min, max);
        }

        public boolean holds(double value) {
            return value >= min && value <= max;
        }
    }

    public record HumidityStep(
            @Doc("In °C.") @Between(min = -100, max = 200) double upTo,
            @Doc("In %.") @Between(min = 0, max = 100) double max) {}

    /** Each rating that this climate exceeds, as a clause in plain words. Uncontrolled humidity exceeds none. */
    public List<String> breaches(Climate climate, boolean powered) {
        Envelope envelope = powered ? operating : storage;
        String rating = powered ? "the operating rating" : "the storage rating";
        double celsius = climate.temperature();
        List<String> breaches = new ArrayList<>();
        outside(celsius, envelope.temperature(), " °C", rating).ifPresent(breaches::add);
        Double humidity = climate.humidity();
        if (humidity == null) {
            return breaches;
        }
        outside(humidity, envelope.humidity(), " % humidity", rating).ifPresent(breaches::add);
        humidityStepAt(celsius)
                .filter(step -> humidity > step.max()
                        && step.max() < envelope.humidity().max())
                .ifPresent(step -> breaches.add(Words.plain(humidity) + " % humidity is above the "
                        + Words.plain(step.max()) + " % allowed at " + Words.plain(celsius) + " °C"));
        // Rounded up, so that the words never show a breach as equal to its rating.
        double wetBulb = Math.ceil(Psychrometrics.wetBulb(celsius, humidity) * 100 - 1e-4) / 100;
        if (wetBulbMax != null && wetBulb > wetBulbMax) {
            breaches.add("the wet bulb of " + Words.plain(wetBulb) + " °C is above the rating of "
                    + Words.plain(wetBulbMax) + " °C");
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

    private static Optional<String> outside(double value, Span span, String unit, String rating) {
        if (span.holds(value)) {
            return Optional.empty();
        }
        boolean below = value < span.min();
        return Optional.of(Words.plain(value) + unit + (below ? " is below " : " is above ") + rating + " of "
                + Words.plain(below ? span.min() : span.max()) + unit);
    }

    @Override
    public void validate(Findings findings) {
        for (int i = 1; i < humidityByTemperature.size(); i++) {
            if (humidityByTemperature.get(i).upTo()
                    <= humidityByTemperature.get(i - 1).upTo()) {
                findings.reject(
                        "humidity-by-temperature/" + i,
                        "the temperatures do not rise here",
                        "List them from cool to hot");
            }
        }
    }
}
