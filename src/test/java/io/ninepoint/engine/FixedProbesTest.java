package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.station.StationFile;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Probes that are fixed over their points, and all that can go wrong with them, through real bytes. */
class FixedProbesTest extends OnSimulatedBench {
    private static final Layout NINE = Layout.nineProbes("bench").overTcp();
    private static final String ALL = "optical-quick";
    private static final String WHITE = "steps: [measure: [luminance, uniformity]]";
    private static final String SOAK = "steps: [soak: 40 min]";

    @ParameterizedTest
    @ValueSource(strings = {"astro-vg", "quantum-data", "murideo-seven-g"})
    void aGoodPanelPassesAndOnlyTheFirstRunProvesThePlaces(String generator) {
        build(NINE.withGenerator(generator));
        Run first = bench.run(ALL, "SN-1");
        assertVerdict(first, Verdict.PASS);
        assertThat(first.validation().selfChecks()).isEqualTo(Map.of("live", 1, "aim", 1));
        assertThat(first.notes().stream().anyMatch(note -> note.code().equals("probe-places-not-proved")))
                .isEqualTo(generator.equals("murideo-seven-g"));
        Run second = bench.run(ALL, "SN-2");
        assertVerdict(second, Verdict.PASS);
        assertThat(second.validation()).isNull();
        assertThat(second.checks()).hasSize(14);
        assertThat(second.checks())
                .filteredOn(CheckResult::unmatchedProbes)
                .extracting(CheckResult::id)
                .containsExactly("uniformity");
        assertThat(second.meters()).hasSize(9).allSatisfy(use -> {
            assertThat(use.name()).isEqualTo("probe-" + use.point());
            assertThat(use.serial())
                    .isEqualTo(second.instruments().get(use.name()).serial());
        });
        assertThat(bench.prompts).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "BLOTCHY-1, uniformity",
        "DIM-1, luminance",
        "LOWCONTRAST-1, contrast",
        "GAMMA-1, gamma",
        "DEAD-1, luminance"
    })
    void aBadPanelFails(String serial, String check) {
        build(NINE);
        Run run = bench.run(ALL, serial);
        assertVerdict(run, Verdict.FAIL);
        assertThat(SimulatedBench.failed(run)).contains(check);
    }

    @ParameterizedTest
    @CsvSource({
        "probe-1, CAPPED_METER, 1, true, sees no light",
        "probe-5, CAPPED_METER, 1, true, sees no light",
        "probe-5, CAPPED_METER, 1, false, sees no light",
        "probe-9, CAPPED_METER, 1, false, sees no light",
        "probe-3, METER_GAIN, 0.03, true, sees no light",
        "probe-3, FROZEN_METER, 1, true, for every picture",
        "probe-5, FROZEN_METER, 1, true, for every picture",
        "probe-7, DRIFTING_METER, -60, true, ''"
    })
    void aFaultyProbeIsAnEquipmentFault(String probe, BenchFault fault, double size, boolean supply, String words) {
        build(supply ? NINE : NINE.withSupply(null));
        assertVerdict(bench.run(WHITE, "SN-1"), Verdict.PASS);
        bench.truth.inject(probe, fault, size);
        Run run = bench.run(ALL, "SN-2");
        assertEquipmentFault(run, words);
        assertThat(run.fault().instrument()).isEqualTo(probe);
    }

    @Test
    void aSilentProbeStopsOnlyTheRunsThatNeedIt() {
        build(NINE.withTimeout(Duration.ofSeconds(1)));
        bench.truth.inject("probe-4", LinkFault.SILENT, 1);
        assertVerdict(bench.run("steps: [measure: [luminance]]", "SN-1"), Verdict.PASS);
        Run run = bench.run(WHITE, "SN-2");
        assertEquipmentFault(run, "");
        assertThat(run.fault().instrument()).isEqualTo("probe-4");
    }

    @Test
    void aMissingPointAndAnAngleAreRefusedBeforeAnyPower() {
        build(NINE.withProbes("minolta-ca410", List.of(1, 2, 3, 4, 5, 6, 9)));
        assertThatThrownBy(() -> bench.run(ALL, "SN-1"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("a probe fixed over point 7, 8");
        assertThatThrownBy(() -> bench.run("steps: [viewing-angle]", "SN-1"))
                .hasMessageContaining("a meter that the operator can turn");
        assertThat(bench.truth.events()).isEmpty();
    }

    @Test
    void swappedCablesAreFoundAtTheNextRun() {
        build(NINE);
        assertVerdict(bench.run(WHITE, "SN-1"), Verdict.PASS);
        bench.truth.swapCables("probe-1", "probe-9");
        assertEquipmentFault(bench.run(WHITE, "SN-2"), "not at point 1");
        bench.truth.swapCables("probe-1", "probe-9");
        assertVerdict(bench.run(WHITE, "SN-2"), Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"astro-vg, probe-1, probe-2", "astro-vg, probe-3, probe-6", "murideo-seven-g, probe-5, probe-7"})
    void swappedPlacesAreFoundWithinTheHour(String generator, String one, String other) {
        build(NINE.withGenerator(generator));
        assertVerdict(bench.run(WHITE, "SN-1"), Verdict.PASS);
        bench.truth.swapPlaces(one, other);
        bench.clock.sleep(Duration.ofMinutes(61));
        assertEquipmentFault(bench.run(WHITE, "SN-2"), "not at point");
    }

    @Test
    void aProbeThatHasSlippedOffItsPointIsFoundBeforeAFailureAndByTheStationCheck() {
        build(NINE);
        assertVerdict(bench.run("station-check", "GOLD-1"), Verdict.PASS);
        bench.truth.inject("probe-4", BenchFault.SHIFTED_PROBE, 150);
        assertEquipmentFault(bench.run(WHITE, "BLOTCHY-1"), "not at point 4");
        assertThat(SimulatedBench.failed(bench.run("station-check", "GOLD-1"))).containsExactly("station-aim");
    }

    @Test
    void aProbeThatDriftsSlowlyIsFoundBeforeItFailsAGoodPanel() {
        learnUsualReadings();
        Run run = null;
        for (int percent = 1; percent < 15 && (run == null || run.state() == RunState.FINISHED); percent++) {
            bench.truth.inject("probe-7", BenchFault.METER_GAIN, 1 - percent / 100.0);
            run = bench.run(WHITE, "SN-later-" + percent);
            assertThat(run.verdict()).isNotEqualTo(Verdict.FAIL);
        }
        assertEquipmentFault(run, "3 different panels in a row");
        assertThat(run.fault().instrument()).isEqualTo("probe-7");
        assertEquipmentFault(bench.runGolden(WHITE, "GOLD-1"), "this golden sample has changed");
        bench.truth.repair("probe-7", BenchFault.METER_GAIN);
        assertVerdict(bench.runGolden(WHITE, "GOLD-1"), Verdict.PASS);
        assertVerdict(bench.run(WHITE, "SN-last"), Verdict.PASS);
    }

    @Test
    void aCentreProbeThatJumpsPassesNoDimPanel() {
        learnUsualReadings();
        bench.truth.inject("probe-5", BenchFault.METER_GAIN, 1.3);
        assertEquipmentFault(bench.run(WHITE, "DIM-1"), "higher than on earlier panels");
    }

    @Test
    void aProbeThatWasWrongFromTheStartNamesThePanelsThatItFailed() {
        build(NINE);
        bench.truth.inject("probe-2", BenchFault.METER_GAIN, 0.5);
        assertVerdict(bench.run(WHITE, "SN-1"), Verdict.FAIL);
        assertVerdict(bench.run(WHITE, "SN-2"), Verdict.FAIL);
        Run third = bench.run(WHITE, "SN-3");
        assertEquipmentFault(third, "3 different panels in a row");
        assertThat(third.fault().remedy()).containsIgnoringCase("retest SN-1, SN-2");
    }

    private void learnUsualReadings() {
        build(NINE);
        assertVerdict(bench.runGolden(WHITE, "GOLD-1"), Verdict.PASS);
        for (int i = 0; i < 8; i++) {
            assertVerdict(bench.run(WHITE, "SN-" + i), Verdict.PASS);
        }
    }

    @Test
    void aLatePictureCostsNoGoodPanelItsPass() {
        build(NINE);
        bench.inject(BenchFault.PICTURE_LAG);
        Run run = bench.run(ALL, "SN-1");
        assertVerdict(run, Verdict.PASS);
        assertThat(run.validation().settleExtended()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRackWithAMeterAtEachSlotWatchesEachPanel(int slotsPerGenerator) {
        build(rack(slotsPerGenerator));
        Execution good = bench.begin(SOAK, "SN-1", "1");
        Execution lost = bench.begin(SOAK, "SN-2", "2");
        bench.truth.inject("2", BenchFault.LOST_PICTURE, 1);
        assertVerdict(bench.finish(lost), Verdict.FAIL);
        assertVerdict(bench.finish(good), Verdict.PASS);
        assertThat(good.run().meters()).extracting(MeterUse::name).containsExactly("meter-1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aMeterThatSeesItsNeighbourJudgesNeitherPanel(int slotsPerGenerator) {
        build(rack(slotsPerGenerator));
        bench.truth.swapPlaces("meter-1", "meter-2");
        Execution good = bench.begin(SOAK, "SN-1", "1");
        Execution lost = bench.begin(SOAK, "SN-2", "2");
        bench.truth.inject("2", BenchFault.LOST_PICTURE, 1);
        assertThat(List.of(bench.finish(lost), bench.finish(good)))
                .extracting(Run::verdict)
                .containsOnly(Verdict.INCOMPLETE);
    }

    private static Layout rack(int slotsPerGenerator) {
        return Layout.rack("rack", 2)
                .withSlotsPerGenerator(slotsPerGenerator)
                .withProbes("minolta-ca410", List.of(5))
                .overTcp();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "point: 1 | point: 1 | | b may be over the same point as a",
                "point: 1 | floor: 1 | | at most one meter, unless every meter is fixed",
                "floor: 1 | point: 1 | | at most one meter, unless every meter is fixed",
                "point: 0 | point: 1 | | point",
                "slot: A | point: 1 | | there is no slot",
                "point: 1 | point: 2 | slots: [{id: A}, {id: B}] | does not specify which slot",
                "slot: A | slot: A, point: 2 | slots: [{id: A}] | b may be over the same point as a",
                "reference: true | reference: true | | at most one reference meter",
                "point: 1 | reference: true, point: 2 | | aimed at each point in turn",
                "point: 1, identity: {serial: x} | point: 2, identity: {serial: X} | | same serial number"
            })
    void aStationFileThatLeavesAMetersPlaceInDoubtIsRefused(String first, String second, String more, String words) {
        String yaml =
                "id: s\ninstruments:\n  a: {driver: minolta-ca410, port: /a, %s}\n  b: {driver: minolta-ca410, port: /b, %s}\n%s\n"
                        .formatted(first, second, more == null ? "" : more);
        assertThatThrownBy(() -> StationFile.FORMAT.read(new Source("s.yaml", yaml)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }
}
