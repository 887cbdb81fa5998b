package io.ninepoint.instrument.scpi;

import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.instrument.Connection;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.Supply;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.time.Clock;

@Key("rigol-dp800")
@Doc("A Rigol DP800 family supply.")
public record RigolSettings(
        @Inline Connection connection,
        @Doc("The command terminator.") @Default("crlf") LineEnd lineEnd) implements DriverSettings {

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(LineSettings.plain(9600));
    }

    @Override
    public Class<Supply> role() {
        return Supply.class;
    }

    @Override
    public Supply create(String name, Clock clock, LinkObserver observer) {
        return new RigolDp800(name, this, clock, observer);
    }
}
