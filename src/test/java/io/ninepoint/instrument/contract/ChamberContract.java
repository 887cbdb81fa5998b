package io.ninepoint.instrument.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.panel.Climate;
import io.ninepoint.simulator.Layout;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

final class ChamberContract extends RoleContract {
    ChamberContract() {
        super(Chamber.class);
    }

    @Override
    Layout layout(Layout plain, String driver) {
        return plain.withChamber(driver);
    }

    @Override
    void exercise(Rig rig) {
        Chamber.Status damp = settledAt(rig, new Climate(50, 80.0));
        assertThat(damp.humidity()).isCloseTo(80, within(1.5));
        settledAt(rig, new Climate(-20, null));
    }

    private Chamber.Status settledAt(Rig rig, Climate climate) {
        Chamber chamber = rig.get(name);
        chamber.hold(climate);
        rig.clock.sleep(Duration.ofHours(3));
        Chamber.Status status = chamber.read();
        assertThat(List.of(status.temperature(), rig.truth.chamber().temperature()))
                .allSatisfy(celsius -> assertThat(celsius).isCloseTo(climate.temperature(), within(0.5)));
        assertThat(status.running()).isTrue();
        assertThat(status.alarm()).isNull();
        return status;
    }

    @Override
    Map<String, Consumer<Rig>> ownCases() {
        return Map.of("a dry hold after a damp one", this::dries, "an alarm", this::alarm, "standby", this::standby);
    }

    private void dries(Rig rig) {
        settledAt(rig, new Climate(50, 80.0));
        settledAt(rig, new Climate(50, null));
        assertThat(rig.truth.chamber().humidity()).isLessThan(30);
    }

    private void alarm(Rig rig) {
        rig.truth.chamber().alarm(true);
        String alarm = rig.<Chamber>get(name).read().alarm();
        rig.truth.chamber().alarm(false);
        assertThat(alarm).isNotBlank();
    }

    private void standby(Rig rig) {
        Chamber chamber = rig.get(name);
        chamber.standby();
        assertThat(List.of(chamber.read().running(), rig.truth.chamber().running()))
                .containsOnly(false);
    }
}
