package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.port.LinkFault;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.simulator.world.PanelTruth;
import io.ninepoint.simulator.world.PowerEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Burn-in with a picture that dies, a supply that trips and a panel that is taken out. */
class FaultyBurnInTest extends OnSimulatedBench {
    private static final Layout RACK = Layout.rack("rack", 3)
            .withSlotsPerGenerator(3)
            .withMeter("minolta-ca410")
            .withStage(true)
            .overTcp();
    private static final String SOAK = "steps: [soak: {for: 2 h, sample-every: 5 min, dwell: 4 min}]";

    private long backlightSwitchOns() {
        return bench.truth.events().stream()
                .filter(event -> event.kind() == PowerEvent.Kind.BACKLIGHT_ON)
                .count();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "soak: {for: 2 h, sample-every: 5 min} | 115",
                "soak: {for: 10 min, sample-every: 5 min} | 5",
                "soak: {for: 2 h, sample-every: 5 min, luminance-every: 30 min} | 60",
                "soak: {for: 2 h, sample-every: 5 min, luminance-every: 30 min, drift: {luminance-kept: 95}} | 10",
                "power-cycle: {times: 6} | 2"
            })
    void aLostPictureFailsEveryKindOfSoak(String step, double minutes) {
        for (BenchFault fault : List.of(BenchFault.LOST_PICTURE, BenchFault.STUCK_PICTURE)) {
            build(RACK);
            bench.afterMinutes(minutes, () -> bench.inject(fault));
            Run run = bench.run("steps: [" + step + "]", "SN-1");
            assertVerdict(run, Verdict.FAIL);
            assertThat(SimulatedBench.failed(run)).containsExactly("picture");
        }
    }

    @Test
    void aLostPictureFailsOnlyItsOwnSlot() {
        build(RACK);
        List<Execution> runs = Stream.of("1", "2", "3")
                .map(slot -> bench.begin(SOAK, "SN-" + slot, slot))
                .toList();
        bench.afterMinutes(40, () -> bench.truth.inject("2", BenchFault.LOST_PICTURE, 1));
        assertThat(runs.stream().map(bench::finish).map(Run::verdict))
                .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.PASS);
    }

    @ParameterizedTest
    @EnumSource(names = {"HUNG_GENERATOR", "CAPPED_METER", "FROZEN_METER", "STALL_X"})
    void aFaultOfWhatSlotsShareFailsNoneOfThem(BenchFault fault) {
        build(RACK);
        List<Execution> runs = Stream.of("1", "2", "3")
                .map(slot -> bench.begin(SOAK, "SN-" + slot, slot))
                .toList();
        bench.afterMinutes(40, () -> bench.inject(fault));
        List<Run> ended = runs.stream().map(bench::finish).toList();
        assertThat(ended)
                .noneMatch(run -> run.verdict() == Verdict.FAIL)
                .anyMatch(run -> !run.interruptions().isEmpty());
        if (fault != BenchFault.HUNG_GENERATOR) {
            assertThat(ended.get(1).verdict()).isEqualTo(Verdict.INCOMPLETE);
        }
    }

    @Test
    void aStalledStageDoesNotPassAPanelOnItsNeighboursLight() {
        build(RACK);
        Execution neighbour = bench.begin("steps: [soak: {for: 9 h, sample-every: 5 min}]", "SN-1", "1");
        assertVerdict(
                bench.finish(
                        bench.begin("steps: [soak: {for: 10 min, sample-every: 5 min}, rest: 25 min]", "SN-3", "3")),
                Verdict.PASS);
        bench.inject(BenchFault.STALL_X);
        assertEquipmentFault(
                bench.finish(bench.begin("steps: [measure: [luminance]]", "DIM-2", "2")), "the meter is not at point");
        assertThat(neighbour.isOver()).isFalse();
    }

    @Test
    void aPictureThatComesBackAfterARestartGivesNoVerdict() {
        build(RACK);
        bench.afterMinutes(40, () -> bench.inject(BenchFault.HUNG_GENERATOR));
        Run run = bench.run(SOAK, "SN-1");
        assertVerdict(run, Verdict.INCOMPLETE);
        assertThat(Rig.check(run, "picture").reason()).contains("returned after a restart");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal-rigol", "ideal-scpi"})
    void aCurrentThatDropsOutOnceInTenSamplesNeverPasses(String supply) {
        build(Layout.rack("rack", 1).withSupply(supply).overTcp());
        bench.truth.inject("1", BenchFault.INTERMITTENT_BACKLIGHT, 10);
        Run run = bench.run("steps: [soak: 2 min]", "SN-1");
        assertVerdict(run, Verdict.INCOMPLETE);
        assertThat(run.validation().dropouts()).isGreaterThan(2);
    }

    @ParameterizedTest
    @CsvSource({
        "0, panel-failure, FINISHED FAIL",
        "0, equipment-fault, ERROR INCOMPLETE",
        "600, panel-failure, FINISHED FAIL"
    })
    void aShortGetsOneMoreTryAndThenAPersonRecordsIt(double tripsAfter, String choice, String end) {
        build(Layout.rack("rack", 1).overTcp());
        bench.afterMinutes(20, () -> bench.truth.inject("1", BenchFault.SHORT_CIRCUIT, tripsAfter));
        bench.person = prompt -> bench.truth.panel("1").logic() ? "asked with the panel on" : choice;
        Run run = bench.run(SOAK, "SN-1");
        assertThat(run.state() + " " + run.verdict()).isEqualTo(end);
        assertThat(backlightSwitchOns()).isEqualTo(2);
        assertThat(run.interruptions())
                .last()
                .extracting(Interruption::decision)
                .isEqualTo(choice + ", decided by operator");
    }

    @Test
    void aPanelThatDiesOutrightIsNotLitAgainAndCanBeRecordedAsFailed() {
        build(Layout.rack("rack", 1).overTcp());
        bench.afterMinutes(20, () -> bench.inject(BenchFault.OPEN_CIRCUIT));
        bench.person = prompt -> Prompt.PANEL_FAILURE;
        Run run = bench.run(SOAK, "SN-1");
        assertVerdict(run, Verdict.FAIL);
        assertThat(Rig.check(run, "power").reason()).contains("draws no current", "operator");
        assertThat(backlightSwitchOns()).isEqualTo(1);
    }

    @Test
    void aSwappedPanelGetsNoPowerAndNoExposure() {
        build(Layout.rack("rack", 1).overTcp());
        bench.afterMinutes(20, () -> bench.truth.unload("1"));
        bench.when(run -> run.state() == RunState.INTERRUPTED, () -> bench.truth.load("1", Rig.AUO, "OTHER"));
        List<PanelTruth> whenAsked = new ArrayList<>();
        bench.when(run -> run.prompt() != null, () -> whenAsked.add(bench.truth.panel("1")));
        Run run = bench.run(SOAK, "SN-1");

        assertVerdict(run, Verdict.PASS);
        assertThat(whenAsked)
                .singleElement()
                .extracting(PanelTruth::serial, PanelTruth::logic, PanelTruth::litTime)
                .containsExactly("OTHER", false, Duration.ZERO);
        assertThat(bench.truth.panel("1").litTime()).isGreaterThanOrEqualTo(Duration.ofHours(2));
        assertThat(bench.truth.powerUpsIntoFault("1")).isZero();
    }

    @Test
    void oneLossOfTheSupplysMainsResumesByItself() {
        build(Layout.rack("rack", 1).overTcp());
        bench.afterMinutes(20, () -> bench.truth.inject("supply-1", LinkFault.RESET, 1));
        assertVerdict(bench.run(SOAK, "SN-1"), Verdict.PASS);
        assertThat(bench.prompts).isEmpty();
    }

    @Test
    void anUnansweredInspectionHoldsNoMeter() {
        build(RACK.withSlotsPerGenerator(1));
        Execution inspected = bench.begin("steps: [inspect: black]", "SN-1", "1");
        List<Run> measured = new ArrayList<>();
        bench.person = prompt -> {
            measured.add(bench.begin("optical-quick", "SN-2", "2").complete());
            return Prompt.PASS;
        };
        assertVerdict(bench.finish(inspected), Verdict.PASS);
        assertVerdict(measured.get(0), Verdict.PASS);
    }
}
