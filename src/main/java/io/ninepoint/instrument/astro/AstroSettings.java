package io.ninepoint.instrument.astro;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.input.Matches;
import io.ninepoint.instrument.Connection;
import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.GeneratorOptions;
import io.ninepoint.instrument.GeneratorSettings;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.time.Clock;
import java.time.Duration;
import java.util.Map;

@Key("astro-vg")
@Doc("An Astrodesign VG-870 family video generator.")
public record AstroSettings(
        @Inline Connection connection,

        @Doc(TIMINGS) @Between(min = 1, max = 9998) @Default("{}")
        Map<String, Integer> timings,

        @Doc(PATTERNS + " That is a stored program with the panel's timing, or checker for the checker"
                + " pattern in the timing's program.")
        @Matches(
                regex = "^((?!9999)[1-9][0-9]{0,3}|checker)$",
                remedy = "Write a program's number, 1 to 9998, or checker")
        @Default("{}")
        Map<String, String> patterns,

        @Doc(SETTLE) @Between(min = 0, max = 60) @Default("300 ms")
        Duration settle,

        @Doc(SIGNAL_WAIT) @Between(min = 0, max = 60) @Default("2.5 s")
        Duration signalWait,

        @Inline GeneratorOptions options,

        @Doc("The pause between two commands.") @Between(min = 0, max = 5) @Default("30 ms")
        Duration pause)
        implements GeneratorSettings {

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(LineSettings.plain(38_400));
    }

    @Override
    public Generator create(String name, Clock clock, LinkObserver observer) {
        return new AstroVg(name, this, clock, observer);
    }
}
