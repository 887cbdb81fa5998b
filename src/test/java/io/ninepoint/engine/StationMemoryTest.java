package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Busy;
import io.ninepoint.station.MeterLease;
import io.ninepoint.steps.Planner;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StationMemoryTest {
    private static final String LUMINANCE = "steps: [measure: [luminance]]";

    private final Rig rig = new Rig();

    private Verdict test(double brightness) {
        rig.unit().brightness = brightness;
        return rig.run(LUMINANCE).verdict();
    }

    @Test
    void failuresInARowStopAStationThroughARestartUntilAGoldenSamplePasses() {
        rig.stopAfterFailures = 2;

        assertThat(Stream.of(0.5, 1.0, 0.6, 0.7).map(this::test))
                .containsExactly(Verdict.FAIL, Verdict.PASS, Verdict.FAIL, Verdict.FAIL);
        rig.reopen();
        assertThatThrownBy(() -> test(1)).isInstanceOf(Busy.class).hasMessageContaining("golden sample");

        Plan golden = Planner.planGoldenSample(
                rig.plan(LUMINANCE).job(), rig.station().file(), "SN1");
        rig.unit().brightness = 0.5;
        assertThat(rig.finish(rig.begin(golden)).verdict()).isEqualTo(Verdict.FAIL);
        assertThatThrownBy(() -> test(1)).isInstanceOf(Busy.class);
        assertThat(rig.finish(rig.begin(golden)).verdict()).isEqualTo(Verdict.PASS);
        assertThat(test(1.01)).isEqualTo(Verdict.PASS);
    }

    @Test
    void aStationThatIsNotSetToStopNeverDoes() {
        assertThat(Stream.generate(() -> test(0.5)).limit(5)).containsOnly(Verdict.FAIL);
    }

    @Test
    void aMeterLeftAtAnAngleIsRememberedThroughAKill() {
        rig.person = prompt -> {
            throw new World.Killed();
        };
        assertThatThrownBy(() -> rig.run("steps: [viewing-angle]")).isInstanceOf(World.Killed.class);
        rig.reopen();
        rig.prompts.clear();
        rig.person = prompt -> Prompt.DONE;
        assertThat(test(1)).isEqualTo(Verdict.PASS);
        assertThat(rig.prompts)
                .singleElement()
                .extracting(Prompt::text)
                .asString()
                .contains("centre at 0°");
    }

    @Test
    void aRunThatWaitsSaysWhatFor() {
        Rig rack = new Rig(Rig.AUO, 2);
        MeterLease held = rack.station().leaseMeter(rack.station().slots().get(1));
        Execution waiting = rack.begin(rack.plan(LUMINANCE), "1", null);
        rack.pass(Duration.ofSeconds(1));
        assertThat(waiting.run().progress().waitingFor()).isEqualTo("Waiting for the meter, which slot 2 is using.");
        held.close();
        assertThat(rack.finish(waiting).progress().waitingFor()).isNull();

        Rig oven = new Rig().withChamber();
        Execution heating = oven.begin(oven.plan("steps: [soak: {for: 1 h, temperature: 45}]"));
        oven.pass(Duration.ofMinutes(1));
        assertThat(heating.run().progress().waitingFor()).contains("temperature");
    }
}
