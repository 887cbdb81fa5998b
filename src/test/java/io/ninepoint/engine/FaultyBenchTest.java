package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.Document;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.world.BenchFault;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Optical runs on a bench whose instruments answer properly and still mislead. */
class FaultyBenchTest extends OnSimulatedBench {
    private static final String ALL = "optical-quick";
    private static final String UNIFORMITY = "steps: [measure: [uniformity]]";
    private static final String CONTRAST = "steps: [measure: [contrast]]";

    @Test
    void aNormalPassTakesNoExtraReading() {
        build(BENCH);
        for (Document<PanelModel> model : SimulatedBench.MODELS) {
            bench.model = model;
            Run run = bench.run(ALL, "SN-1");
            assertVerdict(run, Verdict.PASS);
            assertThat(run.readings()).hasSize(20);
            assertThat(run.validation()).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({"astro-vg, STALL_X", "astro-vg, STALL_Y", "murideo-seven-g, STALL_X", "murideo-seven-g, STALL_Y"})
    void anAxisThatStallsBeforeAnyMoveIsFound(String generator, BenchFault axis) {
        int found = 0;
        for (int readings = 1; readings < 9; readings++) {
            build(BENCH.withGenerator(generator));
            bench.afterReadings(readings, () -> bench.inject(axis));
            Run run = bench.run(UNIFORMITY, "BLOTCHY-" + readings);
            if (run.state() == RunState.FINISHED) {
                // It stalled after its last move.
                assertVerdict(run, Verdict.FAIL);
            } else {
                assertEquipmentFault(run, "the meter is not at point");
                found++;
            }
        }
        assertThat(found).isGreaterThanOrEqualTo(6);
    }

    @Test
    void aStageThatLostStepsIsHomedForTheNextPanel() {
        build(BENCH);
        bench.afterReadings(1, () -> bench.truth.inject("1", BenchFault.LOST_STEPS_Y, 200));
        assertEquipmentFault(bench.run(UNIFORMITY, "SN-1"), "no light from the panel");
        assertVerdict(bench.run(UNIFORMITY, "SN-1"), Verdict.PASS);
    }

    @Test
    void aStationThatAlwaysChecksItsAimFindsLostStepsThatLeaveNoSign() {
        build(BENCH, "always-check-aim: true\n");
        assertVerdict(bench.run(UNIFORMITY, "SN-1"), Verdict.PASS);
        bench.truth.inject("1", BenchFault.LOST_STEPS_X, 120);
        assertEquipmentFault(bench.run(UNIFORMITY, "SN-1"), "the meter is not at point");
    }

    @ParameterizedTest
    @ValueSource(strings = {"astro-vg", "murideo-seven-g"})
    void anOperatorWhoDoesNotMoveTheMeterIsFound(String generator) {
        build(BENCH.withStage(false).withGenerator(generator));
        bench.inject(BenchFault.METER_NOT_MOVED);
        assertEquipmentFault(bench.run(UNIFORMITY, "BLOTCHY-1"), "the meter is not at point");
    }

    @ParameterizedTest
    @CsvSource({
        "astro-vg, true",
        "quantum-data, true",
        "murideo-seven-g, true",
        "astro-vg, false",
        "murideo-seven-g, false"
    })
    void aFlatPanelPassesOnceTheAimIsProved(String generator, boolean stage) {
        build(BENCH.withGenerator(generator).withStage(stage));
        bench.inject(BenchFault.FLAT_PANEL);
        Run run = bench.run(ALL, "SN-1");
        assertVerdict(run, Verdict.PASS);
        assertThat(run.validation().selfChecks()).containsKeys("aim", "live");
        assertThat(Rig.check(run, "uniformity").value()).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMeterThatFreezesAfterAnyReadingGivesNoVerdict(boolean supply) {
        for (int readings = 1; readings < 20; readings += 2) {
            build(supply ? BENCH : BENCH.withSupply(null));
            bench.afterReadings(readings, () -> bench.inject(BenchFault.FROZEN_METER));
            assertEquipmentFault(bench.run(ALL, "SN-1"), "meter: ");
        }
    }

    @Test
    void aMeterThatFrozeOnThePanelBeforePassesNoDimOne() {
        build(BENCH);
        assertVerdict(bench.run("steps: [measure: [luminance]]", "SN-1"), Verdict.PASS);
        bench.inject(BenchFault.FROZEN_METER);
        assertEquipmentFault(bench.run("steps: [measure: [luminance]]", "DIM-1"), "for every picture");
    }

    @ParameterizedTest
    @ValueSource(strings = {"topcon-sr3", "topcon-bm7", "minolta-ca410"})
    void aCappedMeterIsTheEquipmentsFaultAndADeadBacklightThePanels(String meter) {
        build(BENCH.withMeter(meter));
        assertVerdict(bench.run(ALL, "DEAD-1"), Verdict.FAIL);
        bench.inject(BenchFault.CAPPED_METER);
        assertEquipmentFault(bench.run(ALL, "SN-1"), "no light from the panel");
    }

    @Test
    void aMeterThatIsCappedForBlackAlonePassesNoContrast() {
        build(BENCH.withMeter("minolta-ca410"));
        bench.afterReadings(1, () -> bench.inject(BenchFault.CAPPED_METER));
        assertEquipmentFault(bench.run(CONTRAST, "LOWCONTRAST-1"), "no light from the panel");
    }

    @ParameterizedTest
    @CsvSource({
        "DEAD-1, FLAT_PANEL, true",
        "DEAD-1, FLAT_PANEL, false",
        "SN-1, LOST_PICTURE, true",
        "SN-1, LOST_PICTURE, false"
    })
    void aPanelWithNoLightFailsEvenWhereNoCheckHasALimit(String serial, BenchFault fault, boolean supply) {
        build(supply ? BENCH : BENCH.withSupply(null));
        bench.model = Panels.find(Rig.LG);
        bench.inject(fault);
        Run run = bench.run("steps: [measure: [luminance, gamma, cct]]", serial);
        assertVerdict(run, Verdict.FAIL);
        assertThat(Rig.check(run, "picture").reason()).contains("no light");
    }

    @Test
    void aPanelThatStaysWhiteFailsAndAHungGeneratorFailsNone() {
        build(BENCH);
        bench.inject(BenchFault.STUCK_PICTURE);
        assertVerdict(bench.run(ALL, "SN-1"), Verdict.FAIL);
        bench.truth.repair("1", BenchFault.STUCK_PICTURE);
        bench.afterReadings(3, () -> bench.inject(BenchFault.HUNG_GENERATOR));
        assertEquipmentFault(bench.run(ALL, "SN-2"), "generator: the picture was lost");
    }

    @Test
    void anUnpluggedPanelIsNotADeadOne() {
        build(BENCH);
        bench.inject(BenchFault.OPEN_CIRCUIT);
        assertEquipmentFault(bench.run(ALL, "SN-1"), "has no load");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void anIntermittentBacklightNeverPassesAndItsCountIsOnTheRecord(int oneIn) {
        // Without a supply, only the meter can see it.
        build(BENCH.withSupply(null));
        bench.truth.inject("1", BenchFault.INTERMITTENT_BACKLIGHT, oneIn);
        Run run = bench.run(ALL, "SN-1");
        assertVerdict(run, Verdict.INCOMPLETE);
        assertThat(run.validation().dropouts()).isGreaterThan(2);
        assertThat(Rig.check(run, "dropouts").reason())
                .contains(run.validation().dropouts() + " times");
    }

    @Test
    void oneBadReplyIsCountedAndCostsNoVerdict() {
        build(BENCH);
        bench.afterReadings(1, () -> bench.truth.inject("meter", LinkFault.ZERO_READING, 1));
        Run run = bench.run(ALL, "SN-1");
        assertVerdict(run, Verdict.PASS);
        assertThat(run.validation().dropouts()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0.35, minolta-ca410", "0.55, minolta-ca410", "0.55, topcon-sr3", "1.5, topcon-sr3"})
    void aPictureThatLagsIsReadAgainAndGivesTheTrueValues(double seconds, String meter) {
        build(BENCH.withMeter(meter));
        double gamma = Rig.check(bench.run(ALL, "GAMMA-1"), "gamma").value();
        bench.truth.inject("1", BenchFault.PICTURE_LAG, seconds);
        Run good = bench.run(ALL, "SN-1");
        assertVerdict(good, Verdict.PASS);
        assertThat(good.notes()).anyMatch(note -> note.text().contains("Increase settle"));
        assertThat(Rig.check(bench.run("steps: [measure: [gamma]]", "GAMMA-1"), "gamma")
                        .value())
                .isCloseTo(gamma, within(0.01));
    }

    @Test
    void aBacklightThatDimsOnBlackPassesNoContrast() {
        build(BENCH);
        bench.inject(BenchFault.SELF_DIMMING);
        Run run = bench.run(ALL, "LOWCONTRAST-1");
        assertVerdict(run, Verdict.INCOMPLETE);
        assertThat(Rig.check(run, "contrast").reason()).contains("dims dynamically", "A on black");
        assertThat(Rig.notes(run)).contains("contrast-implausible");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 20})
    void roomLightFailsNoGoodPanelAndSavesNoBadOne(double stray) {
        build(BENCH);
        bench.truth.inject("1", BenchFault.ROOM_LIGHT, stray);
        assertEquipmentFault(bench.run(ALL, "SN-1"), "stray light");
        Run dim = bench.run(ALL, "DIM-1");
        assertVerdict(dim, Verdict.FAIL);
        assertThat(SimulatedBench.failed(dim)).containsExactly("luminance");
    }

    @Test
    void roomLightThatHasGoneAgainFailsNoPanel() {
        build(BENCH);
        bench.truth.inject("1", BenchFault.ROOM_LIGHT, 0.08);
        bench.afterReadings(2, () -> bench.truth.repair("1", BenchFault.ROOM_LIGHT));
        assertEquipmentFault(bench.run(CONTRAST, "SN-1"), "not stable");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.45, 0.75, 1.5})
    void aSlowBacklightPassesWithNothingCountedAgainstIt(double seconds) {
        build(BENCH.withMeter("minolta-ca410"));
        bench.truth.inject("1", BenchFault.SLOW_BACKLIGHT, seconds);
        Run optical = bench.run(ALL, "SN-1");
        assertVerdict(optical, Verdict.PASS);
        assertThat(optical.validation()).isNull();
        Run cycled = bench.run("steps: [power-cycle: {times: 5}]", "SN-2");
        assertVerdict(cycled, Verdict.PASS);
        assertThat(cycled.validation().dropouts()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "ROOM_LIGHT, station-stray-light",
        "CAPPED_METER, station-meter",
        "FROZEN_METER, station-meter",
        "STALL_X, station-aim",
        "STALL_Y, station-aim",
        "LOST_STEPS_X, station-aim",
        "PICTURE_LAG, station-settle"
    })
    void theStationCheckNamesWhatIsWrong(BenchFault fault, String check) {
        build(BENCH);
        assertVerdict(bench.run("station-check", "GOLDEN-1"), Verdict.PASS);
        bench.inject(fault);
        Run run = bench.run("station-check", "GOLDEN-1");
        assertVerdict(run, Verdict.FAIL);
        assertThat(SimulatedBench.failed(run)).containsExactly(check);
    }

    @Test
    void aViewingAngleIsNotFailedByAFrozenMeter() {
        build(BENCH);
        bench.model = Panels.find(Rig.LG);
        bench.when(run -> run.prompt() != null, () -> bench.inject(BenchFault.FROZEN_METER));
        assertEquipmentFault(bench.run("steps: [viewing-angle]", "SN-1"), "self-check");
    }

    @Test
    void noFaultOfAnySizeAtAnyMomentGivesAWrongVerdict() {
        Random random = new Random(20261224);
        List<BenchFault> faults = List.of(
                BenchFault.STALL_X,
                BenchFault.STALL_Y,
                BenchFault.LOST_STEPS_X,
                BenchFault.LOST_STEPS_Y,
                BenchFault.CAPPED_METER,
                BenchFault.FROZEN_METER,
                BenchFault.ROOM_LIGHT,
                BenchFault.PICTURE_LAG,
                BenchFault.HUNG_GENERATOR,
                BenchFault.SLOW_BACKLIGHT);
        List<String> serials = List.of("SN", "SN", "SN", "DIM", "BLOTCHY", "BLOTCHY", "LOWCONTRAST", "GAMMA", "TINTED");
        for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
            build(
                    BENCH.withMeter(List.of("topcon-sr3", "topcon-bm7", "minolta-ca410")
                                    .get(random.nextInt(3)))
                            .withGenerator(List.of("astro-vg", "quantum-data", "murideo-seven-g")
                                    .get(random.nextInt(3))),
                    "always-check-aim: true\n");
            BenchFault fault = faults.get(trial % faults.size());
            double size =
                    switch (fault) {
                        case LOST_STEPS_X, LOST_STEPS_Y -> random.nextDouble(-400, 400);
                        case ROOM_LIGHT -> Math.pow(10, random.nextDouble(-2.5, 1));
                        default -> random.nextDouble(0.1, fault == BenchFault.PICTURE_LAG ? 2 : 1);
                    };
            int moment = random.nextInt(21);
            String serial = serials.get(random.nextInt(serials.size())) + "-" + trial;
            bench.afterReadings(moment, () -> bench.truth.inject("1", fault, size));
            assertThat(bench.run(ALL, serial).verdict())
                    .as("%s: %s of %s after %d readings", serial, fault, size, moment)
                    .isNotEqualTo(serial.startsWith("SN") ? Verdict.FAIL : Verdict.PASS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"astro-vg", "murideo-seven-g"})
    void aBadPanelFailsByHandWithOnePromptForEachPointHoweverSlowly(String generator) {
        build(BENCH.withStage(false).withGenerator(generator));
        bench.person = prompt -> {
            bench.clock.sleep(Duration.ofMinutes(3));
            return Prompt.DONE;
        };
        Run run = bench.run(ALL, "BLOTCHY-1");
        assertVerdict(run, Verdict.FAIL);
        assertThat(run.validation().selfChecks()).containsKey("live");
        assertThat(bench.prompts).hasSize(9);
    }

    @Test
    void aColdBacklightsDriftDoesNotHideAMeterThatWasNotMoved() {
        build(BENCH.withStage(false));
        bench.inject(BenchFault.METER_NOT_MOVED);
        bench.person = prompt -> {
            bench.clock.sleep(Duration.ofMinutes(2));
            return Prompt.DONE;
        };
        assertEquipmentFault(bench.run(UNIFORMITY, "BLOTCHY-1"), "the meter is not at point");
        assertThat(bench.prompts).hasSize(2);
    }

    @Test
    void aLagThatAnEarlierStepFoundFailsNoViewingAngle() {
        build(BENCH.withMeter("minolta-ca410"));
        bench.model = Panels.find(Rig.LG);
        bench.truth.inject("1", BenchFault.PICTURE_LAG, 0.55);
        assertVerdict(bench.run("steps: [measure: [contrast], viewing-angle]", "SN-1"), Verdict.PASS);
    }
}
