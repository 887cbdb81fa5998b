package io.ninepoint.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.panel.PanelModel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedStationTest {
    @TempDir
    Path folder;

    @Test
    void anOrdinaryUnitOfEveryModelPassesThroughTheRealDrivers() {
        try (SimRig rig = new SimRig(Layout.optical("bench"), folder)) {
            for (PanelModel model : SimRig.MODELS) {
                rig.light(model, "A1");
                assertThat(rig.faultsFound()).as(model.model()).isEmpty();
            }
            assertThat(rig.retries).isEmpty();
        }
    }
}
