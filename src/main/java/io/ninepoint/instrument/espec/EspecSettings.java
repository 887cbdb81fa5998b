package io.ninepoint.instrument.espec;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Validated;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.instrument.Connection;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.time.Clock;
import io.ninepoint.time.SystemClock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Key("espec")
@Doc("A chamber with an ESPEC P-300 or SCP-220 controller.")
public record EspecSettings(
        @Inline Connection connection,

        @Doc("Its address, on RS-485 only.") @Between(min = 1, max = 16) @Nullable
        Integer address,

        @Doc("The time without commands from the host computer after which a P-300 goes to standby, in whole"
                + " minutes. It uses timer 0 and overwrites its settings.")
        @Between(min = 300, max = 86_400)
        @Nullable
        Duration watchdog)
        implements DriverSettings, Validated {

    @Override
    public void validate(Findings findings) {
        if (watchdog != null && !watchdog.equals(Duration.ofMinutes(watchdog.toMinutes()))) {
            findings.reject("watchdog", "the chamber's timer counts whole minutes", "Give a time such as 10 min");
        }
    }

    @Override
    public Endpoint endpoint() {
        Endpoint at = connection.endpoint(LineSettings.plain(19_200), Duration.ofSeconds(3));
        return address == null ? at : at.onBus("espec", address);
    }

    @Override
    public Class<Chamber> role() {
        return Chamber.class;
    }

    @Override
    public Chamber create(String name, Clock clock, LinkObserver observer) {
        return new Espec(name, this, clock, SystemClock.REAL, observer);
    }
}
