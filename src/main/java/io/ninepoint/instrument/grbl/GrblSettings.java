package io.ninepoint.instrument.grbl;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import io.ninepoint.input.Key;
import io.ninepoint.instrument.Connection;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.Stage;
import io.ninepoint.link.Endpoint;
import io.ninepoint.link.LineSettings;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.panel.Position;
import io.ninepoint.time.Clock;
import java.time.Duration;

@Key("grbl")
@Doc("An XY stage under GRBL 1.1.")
public record GrblSettings(
        @Inline Connection connection,

        @Doc("The machine position, in mm, at which the meter sees the panel's centre.")
        Position centre,

        @Doc("The maximum time for homing.") @Between(min = 0.01, max = 3600) @Default("2 min")
        Duration homingTimeout,

        @Doc("The maximum time for one move.") @Between(min = 0.01, max = 3600) @Default("2 min")
        Duration moveTimeout,

        @Doc("Whether to refuse a controller that has homing disabled, instead of trusting its position.")
        @Default("false")
        boolean requireHoming)
        implements DriverSettings {

    @Override
    public Endpoint endpoint() {
        return connection.endpoint(LineSettings.plain(115_200));
    }

    @Override
    public Class<Stage> role() {
        return Stage.class;
    }

    @Override
    public Stage create(String name, Clock clock, LinkObserver observer) {
        return new Grbl(name, this, clock, observer);
    }
}
