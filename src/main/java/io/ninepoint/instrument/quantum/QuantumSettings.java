package io.ninepoint.instrument.quantum;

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

@Key("quantum-data")
@Doc("A Quantum Data 801, 802, 881 or 882 video generator.")
public record QuantumSettings(
        @Inline Connection connection,
        @Doc(TIMINGS) @Matches @Default("{}") Map<String, String> timings,

        @Doc(PATTERNS) @Matches @Default("{}") Map<String, String> patterns,

        @Doc(SETTLE) @Between(min = 0, max = 60) @Default("300 ms")
        Duration settle,

        @Doc(SIGNAL_WAIT) @Between(min = 0, max = 60) @Default("1 s")
        Duration signalWait,

        @Inline GeneratorOptions options,

        @Doc("The generator's name for a solid fill.") @Matches @Default("dither100")
        String fill,

        @Doc("Whether a rectangle shows only after ALLU, as on the 801.") @Default("false")
        boolean redraw,

        @Doc("Whether to send DVST 10, for formats that load as analogue.") @Default("false")
        boolean digital)
        implements GeneratorSettings {

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(LineSettings.plain(9600));
    }

    @Override
    public Generator create(String name, Clock clock, LinkObserver observer) {
        return new QuantumData(name, this, clock, observer);
    }
}
