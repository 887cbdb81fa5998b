package io.ninepoint.instrument.topcon;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Connection;
import io.ninepoint.instrument.Meter;
import io.ninepoint.instrument.MeterOptions;
import io.ninepoint.instrument.MeterSettings;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LineSettings.FlowControl;
import io.ninepoint.link.LineSettings.Parity;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Key("topcon-sr3")
@Doc("A Topcon SR-3AR, SR-UL1R, SR-UL2 or SR-LEDW spectroradiometer.")
public record Sr3Settings(
        @Inline Connection connection,
        @Inline MeterOptions options,

        @Doc("The field angle in degrees: 2, 1, 0.2 or 0.1. If omitted, the meter keeps its current setting.") @Nullable
        Double field,

        @Doc("The integration mode: auto, sync, a frequency such as 60 Hz, or a time such as 100 ms."
                + " If omitted, the meter keeps its current setting, which cannot be recorded.")
        @Matches(
                regex = "^(auto|sync|[1-9][0-9]{0,5} (Hz|ms))$",
                remedy = "Write auto, sync, or a whole number with Hz or ms, such as 60 Hz")
        @Nullable
        String integration,

        @Doc("The measuring speed. If omitted, the meter keeps its current setting.") @Nullable
        Speed speed)
        implements MeterSettings, Validated {
    public enum Speed {
        NORMAL,
        HIGH
    }

    /** In the order of FLD1 to FLD4. */
    static final List<Double> FIELDS = List.of(2.0, 1.0, 0.2, 0.1);

    @Override
    public void validate(Findings findings) {
        validateField(field, findings);
    }

    static void validateField(@Nullable Double field, Findings findings) {
        if (field != null && !FIELDS.contains(field)) {
            findings.reject("field", "the meter has no field of " + Words.plain(field) + "°", "Write 2, 1, 0.2 or 0.1");
        }
    }

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(new LineSettings(38_400, 7, Parity.ODD, 1, FlowControl.NONE));
    }

    @Override
    public Meter create(String name, Clock clock, LinkObserver observer) {
        return new Sr3(name, this, clock, observer);
    }
}
