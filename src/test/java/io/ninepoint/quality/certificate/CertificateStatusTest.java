package io.ninepoint.quality.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.ninepoint.engine.RunState;
import io.ninepoint.quality.Selection;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.unit.Disposition.Action;
import io.ninepoint.unit.Histories;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CertificateStatusTest {
    private final Histories unit = new Histories();

    @Test
    void aRealPassIsACertificateEvenAfterAFailureThatItMadeGood() {
        assertThat(against(unit.fail("optical").pass("optical"), 1)).isEmpty();
    }

    @Test
    void aLaterFailureOrOneNeverMadeGoodWithdrawsIt() {
        assertThat(against(unit.pass("optical").fail("optical").pass("optical"), 0))
                .isEqualTo("FAILED ANOTHER RUN");
        assertThat(against(new Histories().fail("burn-in").pass("optical"), 1)).isEqualTo("FAILED ANOTHER RUN");
    }

    @Test
    void nothingButAFinishedPassIsOne() {
        for (RunState state : RunState.values()) {
            for (Verdict verdict : Verdict.values()) {
                assertThat(against(new Histories().run("optical", verdict, state), 0)
                                .isEmpty())
                        .isEqualTo(state == RunState.FINISHED && verdict == Verdict.PASS);
            }
        }
    }

    @Test
    void passingAnotherReliabilityTestMakesNoFailureGood() {
        unit.fail("reliability", "test", "hot-storage").pass("reliability", "test", "cold-storage");
        assertThat(against(unit, 1)).isEqualTo("FAILED ANOTHER RUN");
    }

    @Test
    void aPassAsAnotherModelCertifiesNothing() {
        assertThat(against(unit.fail("optical").pass("optical", "panel", "LC650EGY"), 1))
                .isEqualTo("FAILED ANOTHER RUN · TESTED AS ANOTHER MODEL");
    }

    @Test
    void itNeedsTheWholeRoute() {
        assertThat(CertificateStatus.of(unit.pass("burn-in").get(0), unit.on(Histories.ROUTE))
                        .wording()
                        .english())
                .isEqualTo("ROUTE NOT COMPLETE");
        assertThat(CertificateStatus.of(unit.pass("optical").get(0), unit.on(Histories.ROUTE))
                        .sound())
                .isTrue();
    }

    @Test
    void anEngineersDecisionWithdrawsIt() {
        assertThat(against(unit.pass("optical").decide(Action.HOLD, null), 0)).isEqualTo("ON HOLD");
        assertThat(against(unit.decide(Action.RELEASE, null), 0)).isEmpty();
        assertThat(against(unit.decide(Action.SCRAP, null), 0)).isEqualTo("SCRAPPED");
        assertThat(against(unit.decide(Action.REWORK, null).pass("optical"), 0)).isEqualTo("REWORKED AFTER THIS TEST");
        assertThat(against(unit, 1)).isEmpty();
    }

    @Test
    void aPanelWhoseOtherTestIsUnfinishedOrThatWasStressedHasNone() {
        assertThat(against(unit.pass("optical").run("burn-in", Verdict.INCOMPLETE, RunState.STOPPED), 0))
                .isEqualTo("TESTING NOT COMPLETE");
        assertThat(against(new Histories().pass("optical").run("optical", Verdict.INCOMPLETE, RunState.RUNNING), 0))
                .isEqualTo("TESTING NOT COMPLETE");
        assertThat(against(new Histories().pass("optical").pass("reliability", "campaign", "c"), 0))
                .isEqualTo("RELIABILITY SAMPLE");
        assertThat(against(new Histories().pass("optical", "reference", true), 0))
                .isEqualTo("GOLDEN SAMPLE");
        assertThat(against(new Histories().pass("optical", "simulated", true), 0))
                .isEqualTo("SIMULATED");
    }

    @Test
    void aPassThatJudgedNothingIsNone() {
        assertThat(against(unit.pass("optical", "checks", List.of(Map.of("id", "cct", "status", "REPORTED"))), 0))
                .isEqualTo("NO CHECK HAS A LIMIT");
    }

    @Test
    void aCalibrationHoldsToTheEndOfItsDayAndAMissingOneIsNeverAssumed() {
        assertThat(CalibrationStatus.of(
                        measured(unit, "optical", Map.of("due", "2026-03-31")).get(0)))
                .isEqualTo(CalibrationStatus.IN_DATE);
        assertThat(against(unit, 0)).isEmpty();
        assertThat(CalibrationStatus.of(
                        measured(new Histories(), "optical", Map.of()).get(0)))
                .isEqualTo(CalibrationStatus.NOT_RECORDED);
        assertThat(CalibrationStatus.of(new Histories()
                        .pass("optical", "readings", List.of(Map.of("pattern", "white")))
                        .get(0)))
                .as("a run of release 0.1.0")
                .isEqualTo(CalibrationStatus.NOT_RECORDED);
        assertThat(against(new Histories().pass("optical", "notes", List.of(Map.of("code", "calibration-overdue"))), 0))
                .isEqualTo("CALIBRATION OVERDUE");
    }

    @Test
    void anOverdueMeterAtAnyStageWithholdsItUntilThatStageIsRepeated() {
        assertThat(against(
                        measured(unit, "optical", Map.of("due", "2026-03-30")).pass("burn-in"), 1))
                .isEqualTo("CALIBRATION OVERDUE");
        assertThat(against(measured(unit, "optical", Map.of("due", "2027-03-30")), 1))
                .isEmpty();
        assertThat(against(unit, 0)).isEqualTo("CALIBRATION OVERDUE");
    }

    @Test
    void aLotCoversOnlyThePanelsThatCouldHaveTheirOwnCertificate() {
        LotRecord lot = LotRecord.of(
                "L",
                false,
                Stream.of(
                        bright(new Histories(), 480).on(null),
                        bright(new Histories().pass("burn-in").fail("optical"), 520)
                                .on(Histories.ROUTE),
                        bright(new Histories(), 900).decide(Action.HOLD, null).on(null),
                        bright(new Histories(), 900).decide(Action.SCRAP, null).on(null),
                        bright(new Histories().fail("burn-in"), 900).on(null),
                        bright(new Histories(), 900).decide(Action.REWORK, null).on(null),
                        new Histories()
                                .fail("optical")
                                .pass("optical", "reference", true)
                                .on(null),
                        new Histories().pass("burn-in").on(Histories.ROUTE),
                        measured(new Histories(), "optical", Map.of("due", "2026-03-30"))
                                .on(null)));

        assertThat(lot.others())
                .extracting(each -> each.reason().english())
                .containsExactly(
                        "ON HOLD",
                        "SCRAPPED",
                        "FAILED",
                        "TESTING NOT COMPLETE",
                        "FAILED",
                        "ROUTE NOT COMPLETE",
                        "CALIBRATION OVERDUE");
        assertThat(lot.panels())
                .extracting(LotRecord.Covered::testNumbers, LotRecord.Covered::retested)
                .containsExactly(tuple("1", false), tuple("1, 2", true));
        LotRecord.Range luminance = lot.tests().get(0).checks().get(0);
        assertThat(List.of(luminance.lowest().value(), luminance.highest().value()))
                .containsExactly(480.0, 520.0);
        assertThat(lot.status().sound()).isTrue();
        assertThat(LotRecord.of(
                                "L",
                                false,
                                Stream.of(new Histories().fail("optical").on(null)))
                        .status()
                        .sound())
                .isFalse();
    }

    @Test
    void reworkAtALaterStageLeavesTheEarlierPassInTheLot() {
        unit.pass("burn-in").fail("optical").decide(Action.REWORK, "optical").pass("optical");

        LotRecord.Covered panel = LotRecord.of("L", false, Stream.of(unit.on(Histories.ROUTE)))
                .panels()
                .get(0);
        assertThat(panel.runs()).containsExactly("run-1", "run-4");
        assertThat(panel.reworked()).isTrue();
    }

    @Test
    void aLotSaysWhatItsPassesDidNotProve() {
        for (String code : List.of(
                "meter-slot-not-proved",
                "probe-places-not-proved",
                "generator-depth",
                "luminance-skipped",
                "surface-not-judged",
                "surface-not-measured",
                "surface-sensor-loose")) {
            Histories panel = new Histories().pass("optical", "notes", List.of(Map.of("code", code, "text", code)));

            assertThat(LotRecord.of("L", false, Stream.of(panel.on(null)))
                            .tests()
                            .get(0)
                            .deviations())
                    .extracting(each -> each.wording().english())
                    .containsExactly(code);
        }
    }

    @Test
    void aMistypedLotDoesNotCoverThePanelOfAnother() {
        unit.run("optical", Verdict.INCOMPLETE, RunState.STOPPED, "lot", "L").pass("optical", "lot", "M");
        Histories retested = new Histories().fail("optical", "lot", "L").pass("optical", "lot", "M");
        Histories unnamed = new Histories()
                .run("optical", Verdict.INCOMPLETE, RunState.STOPPED, "lot", "L")
                .pass("optical");

        assertThat(LotRecord.of("L", false, Stream.of(unit.on(null))).tested()).isZero();
        assertThat(LotRecord.of("M", false, Stream.of(unit.on(null))).covered()).isOne();
        assertThat(LotRecord.of("L", false, Stream.of(retested.on(null), unnamed.on(null)))
                        .covered())
                .isEqualTo(2);
    }

    private static Histories bright(Histories history, double value) {
        return history.pass(
                "optical",
                "checks",
                // A lot can hold runs of two releases, which word a check's label differently.
                List.of(Map.of(
                        "id",
                        "luminance",
                        "label",
                        "Luminance " + value,
                        "status",
                        "PASS",
                        "limitBy",
                        "maker",
                        "value",
                        value)));
    }

    private static Histories measured(Histories history, String recipe, Map<String, String> calibration) {
        return history.pass(
                recipe,
                "endedAt",
                Selection.startOf(LocalDate.of(2026, 4, 1)).minusSeconds(1),
                "instruments",
                Map.of("meter", Map.of("model", "SR-3", "calibration", calibration)));
    }

    private static String against(Histories history, int run) {
        return CertificateStatus.of(history.get(run), history.on(null))
                .wording()
                .english();
    }
}
