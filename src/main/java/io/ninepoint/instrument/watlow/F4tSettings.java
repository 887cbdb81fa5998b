package io.ninepoint.instrument.watlow;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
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
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Key("watlow-f4t")
@Doc("A chamber with a Watlow F4T in data map 1.")
public record F4tSettings(
        @Inline Connection connection,
        @Inline WatlowOptions options,

        @Doc("The word order of a float. If omitted, it is detected from the controller's own values.") @Nullable
        WordOrder wordOrder,

        @Doc("The controller's alarms that are monitored. Each one adds one request per sample.")
        @Between(min = 1, max = 14)
        @Default("[1, 2, 3, 4]")
        List<Integer> alarms,

        @Doc("The slots of the limit controllers that are monitored."
                + " If omitted, all installed ones are monitored.")
        @Between(min = 1, max = 6)
        @Nullable
        List<Integer> limitModules,

        @Doc("Whether it controls in cascade.") @Default("false")
        boolean cascade,

        @Doc("Whether the front key starts and stops the chamber."
                + " start-event is then only read, to detect whether the chamber is running.")
        @Default("false")
        boolean startKey,

        @Doc("With start-key, the slot of the module whose output shows that the chamber is running; 0 for none.")
        @Between(min = 0, max = 6)
        @Default("1")
        int runningModule,

        @Doc("The number of that output on the module.") @Between(min = 1, max = 6) @Default("1")
        int runningOutput)
        implements DriverSettings, Validated {
    private static final int EVENTS = 4;

    @Override
    public void validate(Findings findings) {
        if (Math.max(options.startEvent(), options.humidityEvent()) > EVENTS) {
            findings.reject(
                    options.startEvent() > EVENTS ? "start-event" : "humidity-event",
                    "only events 1 to 4 of an F4T are known",
                    "Give one of those, or 0 for none");
        }
        if (startKey && options.startEvent() == 0 && runningModule == 0) {
            findings.reject(
                    "start-key",
                    "the same key starts and stops the chamber, so a signal must show whether the"
                            + " chamber is running",
                    "Give the output that shows it as running-module and running-output, or the event as start-event");
        }
    }

    @Override
    public Endpoint endpoint() {
        return options.placed(connection.endpoint(LineSettings.plain(9600), Duration.ofSeconds(3)));
    }

    @Override
    public Class<Chamber> role() {
        return Chamber.class;
    }

    @Override
    public Chamber create(String name, Clock clock, LinkObserver observer) {
        return new F4t(name, this, clock, observer);
    }
}
