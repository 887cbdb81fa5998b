package io.ninepoint.instrument.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.instrument.Meter;
import io.ninepoint.optics.Light;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.port.LinkFault;
import java.util.Map;
import java.util.function.Consumer;

final class MeterContract extends RoleContract {
    MeterContract() {
        super(Meter.class);
    }

    @Override
    Layout layout(Layout plain, String driver) {
        return plain.withMeter(driver);
    }

    @Override
    void prepare(Rig rig) {
        rig.startSignal();
    }

    /** The data sheet: at least 400 cd/m², typically 500, and a contrast of at least 3200. */
    @Override
    void exercise(Rig rig) {
        rig.showGrey(1023);
        Light white = rig.measure();
        rig.showGrey(0);
        Light black = rig.measure();

        assertThat(white.lv()).isBetween(400.0, 600.0);
        assertThat(white.colour().x()).isCloseTo(0.28, within(0.03));
        assertThat(white.lv() / black.lv()).isBetween(3200.0, 6000.0);
    }

    @Override
    Map<String, Consumer<Rig>> ownCases() {
        return Map.of("a changed digit", rig -> noticing(rig, LinkFault.CHANGED_DIGIT, 1));
    }
}
