package io.ninepoint.instrument.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Picture;
import io.ninepoint.instrument.Stage;
import io.ninepoint.panel.Position;
import io.ninepoint.simulator.Layout;
import java.util.Map;
import java.util.function.Consumer;

final class StageContract extends RoleContract {
    StageContract() {
        super(Stage.class);
    }

    @Override
    Layout layout(Layout plain, String driver) {
        return plain.withStage(true);
    }

    /** Only the top right quarter is lit, so the meter tells where the stage really is. */
    @Override
    void prepare(Rig rig) {
        rig.startSignal();
        rig.show(new Picture(255, 255, 255, 8, new Picture.Area(0.5, 0, 0.5, 0.5)));
    }

    @Override
    void exercise(Rig rig) {
        assertThat(lightAt(rig, new Position(100, 50))).isGreaterThan(300);
        assertThat(lightAt(rig, new Position(100, -50))).isLessThan(1);
    }

    private double lightAt(Rig rig, Position fromCentre) {
        Stage stage = rig.get(name);
        Position target = stage.centre().plus(fromCentre);
        stage.startMove(target);
        stage.awaitArrival();
        assertThat(stage.position()).contains(target);
        return rig.measure().lv();
    }

    @Override
    Map<String, Consumer<Rig>> ownCases() {
        return Map.of("a halt", rig -> {
            Stage stage = rig.get(name);
            stage.startMove(new Position(-10, -10));
            stage.halt();
            assertThat(stage.position()).isEmpty();
            exercise(rig);
        });
    }
}
