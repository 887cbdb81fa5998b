package io.ninepoint.engine;

import static io.ninepoint.engine.Rig.check;
import static io.ninepoint.engine.Rig.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.instrument.Picture;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.panel.Position;
import io.ninepoint.panel.Power;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Busy;
import io.ninepoint.station.StationFile;
import io.ninepoint.steps.Planner;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpticalRunTest {
    private final Rig rig = new Rig();

    @Test
    void aTypicalPanelPassesAfterItsWarmUp() {
        Run run = rig.run("optical");
        assertThat(run.state()).isEqualTo(RunState.FINISHED);
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        assertThat(run.checks()).hasSize(14);
        assertThat(check(run, "contrast").value()).isCloseTo(4000, within(0.01));
        assertThat(check(run, "gamma").value()).isCloseTo(2.2, within(1e-6));
        assertThat(run.instruments()).containsOnlyKeys("meter", "stage", "generator", "supply");
        assertThat(Duration.between(
                        run.header().startedAt(), run.readings().get(0).at()))
                .isGreaterThan(rig.panel.value().optics().warmUp());
        assertThat(notes(run)).isEmpty();
    }

    @Test
    void aRunWithoutWarmUpIsMarked() {
        assertThat(notes(rig.run("optical-quick"))).containsExactly("no-warm-up");
        assertThat(notes(rig.run("steps: [warm-up: 1 min, measure: [luminance]]")))
                .containsExactly("short-warm-up");
    }

    @Test
    void eachReadingIsTakenOnceHoweverManyChecksAndStepsNeedIt() {
        Run run = rig.run(
                "steps: [measure: [luminance, contrast, uniformity], measure: [gamma, chromaticity, ntsc, cct]]");
        assertThat(rig.meter.readings).isEqualTo(9 + 1 + 3 + 7);
        assertThat(run.readings().stream().map(Reading::spot))
                .doesNotHaveDuplicates()
                .hasSize(20);
    }

    @Test
    void theStageTakesTheShortestWayFromWhereItStands() {
        Position corner = rig.panel.value().offsetOf(3);
        rig.run("optical-quick");
        assertThat(rig.stage.travel).as("from the centre").isCloseTo(3 * corner.x() + 5 * corner.y(), within(1e-6));
        rig.stage.travel = 0;
        rig.run("optical-quick");
        assertThat(rig.stage.travel).as("from a corner").isCloseTo(2 * corner.x() + 6 * corner.y(), within(1e-6));
    }

    @Test
    void thePictureSettlesWhileTheStageMoves() {
        List<Reading> readings = rig.run("optical-quick").readings();
        Duration moveAndReading = Duration.ofSeconds(2);
        assertThat(readings.get(11).pattern()).isNotEqualTo("white");
        assertThat(Duration.between(readings.get(11).at(), readings.get(12).at()))
                .isEqualTo(moveAndReading);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P650QVN05.0", "P650HVN02.5", "T650QVJ02.0", "LC650EGY", "P0650VGF2MA30"})
    void powerComesAndGoesInTheModelsOrderWithItsDelays(String model) {
        Rig own = new Rig(model, 1);
        own.run("steps: [measure: [contrast]]");
        long firstOff = own.world.at("logic off");
        own.world.events.clear();
        own.run("steps: [measure: [contrast]]");
        World world = own.world;
        Power.Sequence delays = own.panel.value().power().sequence();
        assertThat(world.log())
                .containsExactly("logic on", "signal on", "backlight on", "backlight off", "signal off", "logic off");
        assertThat(world.at("logic on") - firstOff)
                .isGreaterThanOrEqualTo(delays.offTime().min().toNanos());
        assertThat(world.at("signal on") - world.at("logic on"))
                .isGreaterThanOrEqualTo(delays.logicToSignal().min().toNanos());
        assertThat(world.at("backlight on") - world.at("signal on"))
                .isGreaterThanOrEqualTo(delays.signalToBacklight().min().toNanos());
        assertThat(world.at("signal off") - world.at("backlight off"))
                .isGreaterThanOrEqualTo(delays.backlightOffToSignalOff().min().toNanos());
    }

    @Test
    void anAllZeroReplyIsSetAsideAndCannotPassALowContrastPanel() {
        rig.meter.distortion = light ->
                rig.meter.readings == 2 ? new Light(0, null) : light.lv() < 1 ? new Light(light.lv() * 2, null) : light;
        Run run = rig.run("steps: [measure: [contrast]]");
        assertThat(check(run, "contrast").value()).isCloseTo(2000, within(0.01));
        assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(besideSelfChecks(run))
                .extracting(each -> each.discarded() != null)
                .containsExactly(false, true, false);
    }

    @Test
    void aGeneratorThatResetsBeforeAnyOneReadingChangesNoCheck() {
        List<CheckResult> sound = rig.run("optical-quick").checks();
        for (int reading = 0; reading < 20; reading++) {
            Rig own = new Rig();
            int resetAt = reading;
            own.meter.before = () -> own.world.picture =
                    own.meter.readings == resetAt ? new Picture(0, 0, 0, 10, Picture.Area.FULL) : own.world.picture;
            assertThat(own.run("optical-quick").checks())
                    .as("reading %d", reading)
                    .isEqualTo(sound);
        }
    }

    /** From x = 0.30 to 0.32 at y = 0.3, u' goes from 0.2 to 0.21477 and v' from 0.45 to 0.45302. */
    @ParameterizedTest
    @CsvSource({"449, 0.30, luminance-kept, 89.8", "500, 0.32, colour-shift, 0.01507"})
    void driftFromACampaignsBaselineFailsAPanelThatStillMeetsItsDataSheet(
            double lv, double x, String id, double value) {
        rig.meter.distortion = light -> new Light(lv, new Chromaticity(x, 0.3));
        Baseline baseline = new Baseline(
                new Light(500, new Chromaticity(0.3, 0.3)),
                new DriftLimits(new BigDecimal("90"), new BigDecimal("0.01")));
        Run run = rig.finish(rig.begin(Planner.plan(
                new Job(rig.panel, Rig.recipe("steps: [measure: [luminance]]"), null, null, null, baseline))));
        assertThat(run.checks())
                .filteredOn(check -> check.status() == Status.FAIL)
                .extracting(CheckResult::id)
                .containsExactly(id);
        assertThat(check(run, id).value()).isCloseTo(value, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1.01, luminance, PASS", "1.03, luminance, FAIL", "0.97, luminance, FAIL", "1.0, contrast, INCOMPLETE"})
    void aReferencePanelChecksTheStationAgainstItsKnownValues(double gain, String measured, Verdict verdict) {
        String station =
                "{id: s, instruments: {meter: {driver: topcon-sr3, port: /dev/ttyS0}}, references: {SN1: {luminance: {typ: 500, tolerance: 10}}}}";
        rig.references =
                StationFile.FORMAT.read(new Source("s.yaml", station)).value().references();
        rig.unit().brightness = gain;
        Run run = rig.run("steps: [measure: [" + measured + "]]");
        assertThat(run.verdict()).isEqualTo(verdict);
        assertThat(notes(run).contains("station-off")).isEqualTo(verdict == Verdict.FAIL);
    }

    @Test
    void aTrueBlackBelowTheFloorGivesALowerBound() {
        rig.meter.distortion = light -> light.lv() < 1 ? new Light(0, null) : light;
        CheckResult contrast = check(rig.run("steps: [measure: [contrast]]"), "contrast");
        assertThat(contrast.lowerBound()).isTrue();
        assertThat(contrast.status()).isEqualTo(Status.PASS);
    }

    @Test
    void aDeadPanelFailsButAnImpossibleReadingIsTheEquipments() {
        rig.unit().backlightAmpsFactor = 0;
        Run dead = rig.run("optical-quick");
        assertThat(dead.state()).isEqualTo(RunState.FINISHED);
        assertThat(check(dead, "luminance").status()).isEqualTo(Status.FAIL);

        rig.unit().backlightAmpsFactor = 1;
        rig.meter.distortion = light -> light.lv() < 1 ? new Light(900, null) : light;
        Run impossible = rig.run("optical-quick");
        assertThat(impossible.state()).isEqualTo(RunState.ERROR);
        assertThat(impossible.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(impossible.fault().kind()).isEqualTo(EquipmentFault.Kind.IMPLAUSIBLE);
        assertThat(rig.attachments).contains("meter.trace");
    }

    @Test
    void aSupplyThatTripsDuringTheReadingsFailsNoPanel() {
        rig.world.onCall = () -> rig.unit().backlight &= rig.meter.readings < 3;
        Run run = rig.run("steps: [measure: [uniformity]]");
        assertThat(run.state()).isEqualTo(RunState.ERROR);
        assertThat(run.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(run.readings()).isNotEmpty().allMatch(reading -> reading.discarded() != null);
    }

    @Test
    void anOverCurrentInWarmUpCutsAndFailsThePanel() {
        rig.unit().logicAmpsFactor = 3;
        Run run = rig.run("optical");
        assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(check(run, "logic-current").status()).isEqualTo(Status.FAIL);
        assertThat(rig.world.at("logic off") - rig.world.at("backlight on"))
                .isLessThan(Duration.ofSeconds(1).toNanos());
    }

    @Test
    void withNoStageAPersonIsAskedToMoveTheMeter() {
        rig.instruments.remove("stage");
        assertThat(rig.run("optical-quick").verdict()).isEqualTo(Verdict.PASS);
        assertThat(rig.prompts).extracting(Prompt::point).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9);
    }

    @Test
    void aDefectSeenByEyeFailsThePanel() {
        rig.person = prompt -> prompt.text().contains("black") ? "line" : "pass";
        Run run = rig.run("optical-visual");
        assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(check(run, "inspect-black").reason()).contains("line", "operator");
        assertThat(check(run, "inspect-grey").status()).isEqualTo(Status.PASS);
    }

    @Test
    void anAnswerMustBeOneOfThoseAskedForNow() {
        Execution execution = rig.begin(rig.plan("steps: [inspect: black]"));
        rig.person = prompt -> {
            assertThatThrownBy(() -> execution.answer(new Answer(prompt.id() + 1, "pass", "x")))
                    .isInstanceOf(BadInput.class);
            assertThatThrownBy(() -> execution.answer(new Answer(prompt.id(), "fine", "x")))
                    .hasMessageContaining("Use one of");
            return "mura";
        };
        assertThat(rig.finish(execution).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anEightBitGeneratorIsScoredOnTheLevelsThatItShows() {
        rig.generator.bits = 8;
        Run run = rig.run("steps: [measure: [gamma]]");
        assertThat(check(run, "gamma").value()).isCloseTo(2.2, within(1e-6));
        assertThat(run.readings())
                .filteredOn(each -> each.level() != null)
                .extracting(Reading::level)
                .containsExactly(31, 63, 95, 127, 159, 191, 223);
        assertThat(notes(run)).contains("generator-depth");
    }

    @Test
    void ofACheckMadeTwiceTheWorseStands() {
        rig.onShown = shown -> rig.unit().brightness = shown.progress().step() == 2 ? 0.5 : 1;
        Run run = rig.run("steps: [repeat: {times: 3, steps: [measure: [luminance]]}]");
        assertThat(besideSelfChecks(run)).hasSize(3);
        assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aRetryRepeatsItsStepsAfterAnEquipmentFaultAndKeepsEachTry() {
        AtomicInteger failures = new AtomicInteger(1);
        rig.meter.distortion = light -> {
            if (rig.meter.readings == 2 && failures.getAndDecrement() > 0) {
                throw new EquipmentFault("meter", EquipmentFault.Kind.TIMEOUT, "it does not answer", "Check it");
            }
            return light;
        };
        Run run = rig.run("steps: [retry: {attempts: 2, steps: [warm-up: 1 min, measure: [contrast]]}]");
        assertThat(run.verdict()).isEqualTo(Verdict.PASS);
        assertThat(run.fault()).isNull();
        assertThat(besideSelfChecks(run))
                .extracting(each -> each.discarded() != null)
                .containsExactly(true, false, false);
        assertThat(rig.world.log()).filteredOn("logic on"::equals).hasSize(2);
    }

    @Test
    void aFailedPanelIsNeverMeasuredAgainByARetry() {
        rig.unit().brightness = 0.5;
        assertThat(rig.run("steps: [retry: {attempts: 5, steps: [measure: [luminance]]}]")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(rig.world.log()).filteredOn("logic on"::equals).hasSize(1);
    }

    @Test
    void aStepThatOutlastsItsDeadlineIsAnEquipmentFault() {
        rig.meter.time = Duration.ofMinutes(10);
        Run run = rig.run("optical-quick");
        assertThat(run.fault().cause()).contains("exceeded its time limit");
        assertThat(rig.world.allOff()).isTrue();
    }

    @Test
    void anOverdueCalibrationFlagsOrBlocksAsThePlantChooses() {
        assertThat(notes(calibrated("2026-01-06, overdue: block").run("optical-quick")))
                .doesNotContain("calibration-overdue");
        Run late = calibrated("2026-01-01").run("optical-quick");
        assertThat(notes(late)).contains("calibration-overdue");
        assertThat(late.instruments().get("meter").calibration().due()).isEqualTo("2026-01-01");
        assertThat(late.instruments().get("generator").calibration()).isNull();
        assertThatThrownBy(() -> calibrated("2026-01-01, overdue: block").run("optical-quick"))
                .isInstanceOf(Busy.class)
                .hasMessageContaining("2026-01-01");
    }

    private static List<Reading> besideSelfChecks(Run run) {
        return run.readings().stream()
                .filter(each -> !String.valueOf(each.discarded()).startsWith("self-check"))
                .toList();
    }

    private static Rig calibrated(String due) {
        Rig own = new Rig();
        own.settings = StationFile.FORMAT
                .read(new Source(
                        "s.yaml",
                        "{id: s, instruments: {meter: {driver: topcon-sr3, port: /dev/ttyS0, calibration-due: " + due
                                + "}}}"))
                .value()
                .instruments();
        return own;
    }
}
