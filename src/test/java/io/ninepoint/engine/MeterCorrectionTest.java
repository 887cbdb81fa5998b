package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.Source;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.station.Correction;
import io.ninepoint.station.CorrectionFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matching meters to a reference, and running with what comes of it, through real bytes. */
class MeterCorrectionTest extends OnSimulatedBench {
    /** With no supply to watch, a warm-up costs the test no time. */
    private static final Layout NINE =
            Layout.nineProbes("bench").withReferenceMeter().withSupply(null).overTcp();

    private static final String WARM = "steps: [warm-up: 45 min, measure: all]";

    private CorrectionFile match() {
        assertVerdict(bench.runGolden("match-meters", "GOLD-1"), Verdict.PASS);
        CorrectionFile file = CorrectionFile.FORMAT.read(corrections().get(0)).value();
        bench.station.findCorrectionsWith((model, meter) -> file.find(model, meter, 1));
        return file;
    }

    private List<Source> corrections() {
        return bench.journal.attachedFiles.stream()
                .filter(file -> file.name().endsWith(CorrectionFile.ATTACHMENT))
                .toList();
    }

    @Test
    void matchedProbesReadAnotherPanelAsAnIdealMeterOnAStageDoes() {
        build(BENCH.withSupply(null));
        Readings truth = Reading.usable(bench.run(WARM, "SN-1").readings(), null);
        build(NINE);
        Run before = bench.run(WARM, "SN-1");
        assertThat(worst(truth, before, MeterCorrectionTest::luminanceError)).isGreaterThan(0.02);
        assertThat(worst(truth, before, MeterCorrectionTest::colourError)).isGreaterThan(0.003);

        CorrectionFile file = match();
        assertThat(file.meters()).hasSize(9);
        assertThat(bench.prompts).extracting(Prompt::point).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 5);
        Run after = bench.run(WARM, "SN-1");
        assertVerdict(after, Verdict.PASS);
        assertThat(worst(truth, after, MeterCorrectionTest::luminanceError)).isLessThan(0.008);
        assertThat(worst(truth, after, MeterCorrectionTest::colourError)).isLessThan(0.001);
        assertThat(after.checks()).noneMatch(CheckResult::unmatchedProbes);
        assertThat(after.readings())
                .allMatch(reading -> reading.raw() != null && reading.raw().lv() != reading.lv());
        assertThat(after.meters()).allMatch(use -> use.correction().title().equals("bench-P650QVN05.0 v1"));

        bench.truth.configure("probe-2", "channel", "3");
        bench.reopen();
        bench.station.findCorrectionsWith((model, meter) -> file.find(model, meter, 1));
        assertEquipmentFault(bench.run("optical-quick", "SN-2"), "was made on channel 0");
        bench.model = Panels.find("T650QVJ02.0");
        Run otherModel = bench.run("optical-quick", "SN-3");
        assertThat(otherModel.readings()).allMatch(reading -> reading.raw() == null);
        assertThat(otherModel.checks()).anyMatch(CheckResult::unmatchedProbes);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMeterThatMovesIsMatchedAtTheCentre(boolean stage) {
        build(BENCH.withSupply(null).withStage(stage).withReferenceMeter());
        bench.truth.inject("meter", BenchFault.METER_GAIN, 1.1);
        CorrectionFile.Entry entry = match().meters().get(0);
        assertThat(entry.workedOut().orElseThrow().rows().get(1).get(1)).isCloseTo(1 / 1.1, within(0.01));
    }

    @Test
    void aSoakKeepsWhatItBeganWithWhenACorrectionIsReleased() {
        build(NINE.withProbes("minolta-ca410", List.of(5)).withSupply("ideal-rigol"));
        CorrectionFile file = match();
        bench.station.findCorrectionsWith(Correction.Finder.NONE);
        bench.afterMinutes(35, () -> bench.station.findCorrectionsWith((model, meter) -> file.find(model, meter, 1)));
        Run soak = bench.run("steps: [soak: 70 min]", "SN-1");
        assertVerdict(soak, Verdict.PASS);
        assertThat(soak.meters())
                .singleElement()
                .extracting(MeterUse::correction)
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "reference, METER_NOT_MOVED, 1, not at point 1",
        "reference, CAPPED_METER, 1, sees no light",
        "reference, METER_GAIN, 0.29, no usable correction",
        "probe-1, SHIFTED_PROBE, 150, not at point 1",
        "probe-1, METER_GAIN, 1.03, ''"
    })
    void whatGoesWrongWhileMatchingMakesNoCorrection(String meter, BenchFault fault, double size, String words) {
        build(NINE.withProbes("minolta-ca410", List.of(1, 5)));
        bench.when(run -> run.prompt() != null, () -> bench.truth.inject(meter, fault, size));
        Run run = bench.runGolden("steps: [warm-up: 45 min, match-meters]", "GOLD-1");
        if (words.isEmpty()) {
            assertThat(SimulatedBench.failed(run)).containsExactly("match-steadiness");
        } else {
            assertEquipmentFault(run, words);
        }
        assertThat(corrections()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[0, 0.006, 0.984]] | [0, 0.006]] | not a 3 by 3 matrix",
                "1.012 | 10.12 | out of range",
                "lv: 507.5 | lv: 148.1 | no usable correction",
                "x: 0.6432 | x: 0.9432 | no colour has this x and y",
                "00000002 | 00000001 | is given twice",
                "matrix: | # | either its colours or a matrix"
            })
    void aFaultyFileIsRefusedByLine(String right, String wrong, String words) throws IOException {
        String text = Files.readString(Path.of("docs/examples/corrections/example.yaml"))
                .replace(right, wrong);
        assertThatThrownBy(() -> CorrectionFile.FORMAT.read(new Source("c.yaml", text)))
                .hasMessageContainingAll("line", words);
    }

    private static double worst(Readings truth, Run run, ToDoubleBiFunction<Light, Light> error) {
        return Reading.usable(run.readings(), null).bySpot().entrySet().stream()
                .filter(each -> each.getValue().lv() > 10)
                .mapToDouble(each -> error.applyAsDouble(truth.at(each.getKey()).orElseThrow(), each.getValue()))
                .max()
                .orElseThrow();
    }

    private static double luminanceError(Light truth, Light read) {
        return Math.abs(read.lv() / truth.lv() - 1);
    }

    private static double colourError(Light truth, Light read) {
        return read.colour().shiftTo(truth.colour());
    }
}
