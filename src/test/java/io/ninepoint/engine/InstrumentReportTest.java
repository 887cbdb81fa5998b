package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import io.ninepoint.instrument.Identity;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.store.StoredJson;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Instruments as their owners have set them, and what a run records of that. */
class InstrumentReportTest extends OnSimulatedBench {
    private static final String QUICK = "optical-quick";

    private static List<String> notes(Run run, String code) {
        return run.notes().stream()
                .filter(note -> note.code().equals(code))
                .map(Run.Note::text)
                .toList();
    }

    private static Map<String, String> meterSettings(Run run) {
        return run.instruments().get("meter").settings();
    }

    @Test
    void aStageWithAStartupLineHomesOnce() {
        build(BENCH);
        bench.truth.configure("stage", "startup-line", "G21G54");
        Run run = bench.run(QUICK, "SN-1");

        assertVerdict(run, Verdict.PASS);
        assertThat(bench.trace("stage")).contains(">G21G54:ok").containsOnlyOnce("> $H");
        assertThat(run.notes()).extracting(Run.Note::code).doesNotContain("link-retry", "homing-off");
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aStageWithHomingOffIsNotedAndMovesUnlessHomingIsRequired(boolean required) {
        bench = new SimulatedBench(
                ports, BENCH, yaml -> yaml.replace("driver: grbl", "driver: grbl\n    require-homing: " + required));
        bench.truth.configure("stage", "startup-line", "G21G54");
        bench.truth.configure("stage", "homing", "off");
        Run run = bench.run(QUICK, "SN-1");

        assertThat(notes(run, "homing-off")).singleElement().asString().startsWith("stage: Homing is disabled");
        assertThat(bench.truth.stageTravel() > 0).isEqualTo(!required);
        assertThat(run.readings().isEmpty()).isEqualTo(required);
    }

    @Test
    void aProbesChannelIsAskedOnceAndAnotherProbesCalibrationIsNoted() {
        build(BENCH.withMeter("minolta-ca410"));
        bench.truth.configure("meter", "channel", "2");
        assertThat(notes(bench.run(QUICK, "SN-1"), "other-probe")).isEmpty();
        bench.truth.configure("meter", "calibrated-with", "other-probe");
        Run run = bench.run(QUICK, "SN-2");

        assertVerdict(run, Verdict.PASS);
        assertThat(meterSettings(run)).isEqualTo(Map.of("channel", "2"));
        assertThat(notes(run, "other-probe")).hasSize(1);
        assertThat(bench.trace("meter")).containsOnlyOnce("> STR,3");
        Identity meter = run.instruments().get("meter");
        assertThat(StoredJson.read(StoredJson.write(meter), Identity.class)).isEqualTo(meter);
    }

    @Test
    void aProbeThatLosesPowerGetsItsChannelAndSpeedAgain() {
        bench = new SimulatedBench(
                ports,
                BENCH.withMeter("minolta-ca410"),
                yaml -> yaml.replace(
                        "driver: minolta-ca410", "driver: minolta-ca410\n    channel: 9\n    speed: limited-auto"));
        bench.afterReadings(2, () -> bench.truth.inject("meter", LinkFault.RESET, 1));
        Run run = bench.run(QUICK, "SN-1");
        Run next = bench.run(QUICK, "SN-2");

        assertThat(List.of(run, next)).allSatisfy(each -> {
            assertThat(meterSettings(each)).isEqualTo(Map.of("channel", "9", "speed", "limited-auto"));
            assertThat(notes(each, "setting-changed")).isEmpty();
        });
        assertThat(bench.trace("meter").lines())
                .filteredOn(line -> line.contains("> MCH,9") || line.contains("> FSC,2"))
                .hasSize(4);
    }

    @Test
    void aColorimetersCorrectionsAreStoredAndOnlyAChangeWithinARunIsNoted() {
        build(BENCH.withMeter("topcon-bm7"));
        assertThat(meterSettings(bench.run(QUICK, "SN-1"))).containsEntry("correction", "K0");
        bench.truth.configure("meter", "correction", "K3");
        bench.truth.configure("meter", "area-correction", "FG10");
        bench.afterReadings(2, () -> bench.truth.configure("meter", "correction", "K4"));
        Run run = bench.run(QUICK, "SN-2");

        assertThat(meterSettings(run))
                .isEqualTo(Map.of("correction", "K4", "area-correction", "FG10", "field", "2", "speed", "slow"));
        assertThat(notes(run, "setting-changed"))
                .containsExactly("meter: its correction changed from K3 to K4 between readings.");
        assertThat(notes(run, "instrument-changed")).isEmpty();
    }

    @Test
    void aSpectroradiometersSpeedFieldAndFactorsAreStored() {
        build(BENCH);
        bench.truth.configure("meter", "speed", "3");
        bench.truth.configure("meter", "xyz-factor", "1.05");

        assertThat(meterSettings(bench.run(QUICK, "SN-1")))
                .isEqualTo(Map.of("speed", "high-3", "field", "2", "stored-xyz-factors", "1.05 1.05 1.05"));
        assertThatThrownBy(() -> bench.truth.configure("meter", "speed", "4")).isInstanceOf(BadInput.class);
    }

    @Test
    void anInstrumentStoredByTheFirstReleaseReadsAndIsWrittenAlike() {
        String json = "{\"model\":\"SR-3AR\",\"serial\":\"1\"}";

        assertThat(StoredJson.read(json, Identity.class)).isEqualTo(new Identity("SR-3AR", "1", null));
        assertThat(StoredJson.write(new Identity("SR-3AR", "1", null))).isEqualTo(json);
    }

    /** 594 MHz at 8 bits, and 742.5 at 10. */
    @ParameterizedTest
    @CsvSource({"8, true", "10, false"})
    void aLinkBeyondHdmi2IsNoted(int bits, boolean fits) {
        bench = new SimulatedBench(
                ports,
                BENCH.withGenerator("murideo-seven-g"),
                yaml -> yaml.replace("driver: murideo-seven-g", "driver: murideo-seven-g\n    bits: " + bits));
        bench.truth.configure("generator", "link", "hdmi-2.0");
        Run run = bench.run(QUICK, "SN-1");

        assertThat(run.verdict() == Verdict.PASS).isEqualTo(fits);
        assertThat(notes(run, "link-too-fast"))
                .hasSize(fits ? 0 : 1)
                .allMatch(note -> note.startsWith("generator: 3840x2160@60 at 10 bits needs 743 MHz or more, but"));
    }

    @ParameterizedTest
    @CsvSource({"astro-vg, P0650VGF2MA30, true", "murideo-seven-g, P0650VGF2MA30, true", "astro-vg, P650QVN05.0, false"
    })
    void aSignalThatTheModelForbidsIsNotedWithItsRemedy(String generator, String model, boolean forbidden) {
        build(BENCH.withGenerator(generator));
        bench.model = Panels.find(model);

        assertThat(notes(bench.run(QUICK, "SN-1"), "signal-not-stopped"))
                .singleElement()
                .matches(note -> note.contains("signal-follows-logic") == forbidden);
    }
}
