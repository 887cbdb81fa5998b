package io.ninepoint.instrument.topcon;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Validated;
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
import org.jspecify.annotations.Nullable;

@Key("topcon-bm7")
@Doc("A Topcon BM-7A or BM-7AC colorimeter.")
public record Bm7Settings(
        @Inline Connection connection,
        @Inline MeterOptions options,

        @Doc("The field angle in degrees that its selector must be set to: 2, 1, 0.2 or 0.1.") @Nullable
        Double field)
        implements MeterSettings, Validated {

    @Override
    public void validate(Findings findings) {
        Sr3Settings.validateField(field, findings);
    }

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(new LineSettings(38_400, 7, Parity.ODD, 1, FlowControl.NONE));
    }

    @Override
    public Meter create(String name, Clock clock, LinkObserver observer) {
        return new Bm7(name, this, clock, observer);
    }
}
