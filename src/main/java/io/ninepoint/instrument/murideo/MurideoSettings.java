package io.ninepoint.instrument.murideo;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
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

@Key("murideo-seven-g")
@Doc("A Murideo SEVEN-G video generator.")
public record MurideoSettings(
        @Inline Connection connection,

        @Doc(TIMINGS) @Between(min = 0, max = 255) @Default("{}")
        Map<String, Integer> timings,

        @Doc(PATTERNS) @Between(min = 0, max = 65535) @Default("{}")
        Map<String, Integer> patterns,

        @Doc(SETTLE) @Between(min = 0, max = 60) @Default("300 ms")
        Duration settle,

        @Doc(SIGNAL_WAIT) @Between(min = 0, max = 60) @Default("2 s")
        Duration signalWait,

        @Inline GeneratorOptions options,

        @Doc("The pause after a setting.") @Between(min = 0, max = 5) @Default("300 ms")
        Duration pause,

        @Doc("The bit depth of the video link: 8, 10 or 12.") @Between(min = 8, max = 12) @Default("10")
        int bits)
        implements GeneratorSettings {

    @Override
    public void validate(Findings findings) {
        GeneratorSettings.super.validate(findings);
        if (bits % 2 != 0) {
            findings.reject("bits", "the link does not support " + bits + " bits", "Write 8, 10 or 12");
        }
    }

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(LineSettings.plain(115_200));
    }

    @Override
    public Generator create(String name, Clock clock, LinkObserver observer) {
        return new SevenG(name, this, clock, observer);
    }
}
