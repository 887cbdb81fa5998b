package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.panel.Climate;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Doc("Keeps the panel in the set conditions until the required exposure time is confirmed."
        + " It resumes after a restart.")
public record Soak(
        @Doc("The required exposure time.") @Key("for") @Shorthand @Between(min = 1, max = 3.6e7)
        Duration duration,

        @Doc("Whether the panel operates.") @Default("true") boolean powered,

        @Doc("The temperature, in °C. It needs a chamber.") @Between(min = -80, max = 180) @Nullable
        Double temperature,

        @Doc("Relative humidity in %. It needs a temperature.") @Between(min = 1, max = 100) @Nullable
        Double humidity,

        @Doc("The logic supply, instead of the typical voltage.") @Between(min = 0.1, max = 500) @Nullable
        Double logicVolts,

        @Inline Pictures pictures,
        @Inline Supervision supervision,

        @Doc("How often white is measured at the centre after warm-up, if a meter can reach the slot.")
        @Between(min = 60, max = 3.6e7)
        @Nullable
        Duration luminanceEvery,

        @Doc("Limits on those readings. If they are set, the station must have a meter.") @Nullable
        DriftLimits drift)
        implements Step, Validated {

    public @Nullable Climate climate() {
        return temperature == null ? null : new Climate(temperature, humidity);
    }

    @Override
    public void validate(Findings findings) {
        if (humidity != null && (temperature == null || temperature <= 0)) {
            findings.reject("humidity", "humidity needs a temperature above 0 °C", "Give one, or remove humidity");
        }
        if (drift != null && luminanceEvery == null) {
            findings.reject("drift", "drift needs luminance readings", "Add luminance-every, such as 30 min");
        }
        if (!powered && (luminanceEvery != null || logicVolts != null)) {
            findings.reject(
                    "powered",
                    "an unpowered panel has no luminance or logic voltage",
                    "Remove luminance-every and logic-volts");
        }
    }
}
