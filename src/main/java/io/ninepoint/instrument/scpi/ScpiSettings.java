package io.ninepoint.instrument.scpi;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.instrument.Connection;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.Supply;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LineSettings.FlowControl;
import io.ninepoint.link.LineSettings.Parity;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Key("scpi-supply")
@Doc("A supply that accepts the standard SCPI commands.")
public record ScpiSettings(
        @Inline Connection connection,
        @Doc("The command terminator.") @Default("lf") LineEnd lineEnd,

        @Doc("How a channel is named: in a list, as (@2); by selecting it first; or not at all, on a single output.")
        @Default("auto")
        Addressing addressing,

        @Doc("The supply switches its outputs off when it has received no command for this long."
                + " The supply must have a built-in watchdog.")
        @Between(min = 3, max = 3600)
        @Nullable
        Duration watchdog)
        implements DriverSettings {

    public enum Addressing {
        AUTO,
        LIST,
        SELECT,
        SINGLE
    }

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(new LineSettings(9600, 8, Parity.NONE, 2, FlowControl.NONE));
    }

    @Override
    public Class<Supply> role() {
        return Supply.class;
    }

    @Override
    public Supply create(String name, Clock clock, LinkObserver observer) {
        return new ScpiSupply(name, this, clock, observer);
    }
}
