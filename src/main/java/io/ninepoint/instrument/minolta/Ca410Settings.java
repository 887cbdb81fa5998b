package io.ninepoint.instrument.minolta;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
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

@Key("minolta-ca410")
@Doc("A Konica Minolta CA-410 colour analyser.")
public record Ca410Settings(
        @Inline Connection connection,
        @Inline MeterOptions options,

        @Doc("The frame rate to synchronise to, in Hz. If omitted, the probe keeps its current sync mode.")
        @Between(min = 0.5, max = 240)
        @Nullable
        Double sync,

        @Doc("The calibration channel. If omitted, the probe keeps its current setting.")
        @Between(min = 0, max = 99)
        @Nullable
        Integer channel,

        @Doc("The measuring speed. If omitted, the probe keeps its current setting, which cannot be recorded.")
        @Nullable
        Speed speed)
        implements MeterSettings {

    public enum Speed {
        SLOW(0),
        FAST(1),
        LIMITED_AUTO(2),
        AUTO(3),
        ORG_AUTO(4);

        final int code;

        Speed(int code) {
            this.code = code;
        }
    }

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(new LineSettings(38_400, 7, Parity.EVEN, 2, FlowControl.RTS_CTS));
    }

    @Override
    public Meter create(String name, Clock clock, LinkObserver observer) {
        return new Ca410(name, this, clock, observer);
    }
}
