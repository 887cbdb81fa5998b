package io.ninepoint.instrument.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Picture;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.port.LinkFault;
import java.util.Map;
import java.util.function.Consumer;

final class GeneratorContract extends RoleContract {
    GeneratorContract() {
        super(Generator.class);
    }

    @Override
    Layout layout(Layout plain, String driver) {
        return plain.withGenerator(driver);
    }

    @Override
    void prepare(Rig rig) {
        rig.startSignal();
    }

    /** A limited range of codes would lift black far above 0.2 cd/m². */
    @Override
    void exercise(Rig rig) {
        rig.show(new Picture(1023, 0, 0, 10, Picture.Area.FULL));
        assertThat(rig.measure().colour().x()).isGreaterThan(0.6);
        rig.showGrey(0);
        assertThat(rig.measure().lv()).isBetween(0.05, 0.2);
    }

    @Override
    Map<String, Consumer<Rig>> ownCases() {
        return Map.of(
                "half grey in a window",
                this::halfGrey,
                "stops with no start",
                this::stops,
                "owns up to a reset",
                this::ownsUp,
                "is asked who it is after a reset",
                this::identifiedAfterReset);
    }

    /** Half of full scale at a gamma of 2.2 is 21.8 % of white. */
    private void halfGrey(Rig rig) {
        rig.showGrey(1023);
        double white = rig.measure().lv();
        rig.show(new Picture(512, 512, 512, 10, new Picture.Area(0.25, 0.25, 0.5, 0.5)));

        assertThat(rig.measure().lv() / white).isCloseTo(0.218, within(0.025));
    }

    /** As after a crash: another process left a picture up. */
    private void stops(Rig rig) {
        rig.showGrey(1023);
        rig.<Generator>get(name).close();
        Generator fresh = rig.lab.create(rig.settings(name), rig.clock);
        fresh.stopSignal();

        assertThat(rig.truth.panel("1").blank()).isTrue();
        assertThat(rig.truth.panel("1").signal()).isEqualTo(!fresh.canStopSignal());
    }

    private void ownsUp(Rig rig) {
        rig.showGrey(1023);
        long before = rig.<Generator>get(name).restarts();
        rig.truth.inject(name, LinkFault.RESET, 1);
        rig.showGrey(1023);

        assertThat(rig.<Generator>get(name).restarts()).isGreaterThan(before);
    }

    /** As when a run starts in another slot of a rack. */
    private void identifiedAfterReset(Rig rig) {
        rig.showGrey(1023);
        rig.truth.inject(name, LinkFault.RESET, 1);
        rig.<Generator>get(name).identify();
        rig.showGrey(1023);

        assertThat(rig.measure().lv()).isGreaterThan(400);
    }
}
