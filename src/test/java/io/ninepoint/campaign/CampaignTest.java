package io.ninepoint.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.Source;
import io.ninepoint.panel.Panels;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Busy;
import io.ninepoint.steps.Planner;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CampaignTest {
    private static final DriftLimits LIMITS = new DriftLimits(new BigDecimal("90"), new BigDecimal("0.01"));
    private static final List<CampaignPlan.Stage> STAGES = CampaignPlan.Stage.around(
            "Hot",
            Duration.ofHours(500),
            List.of(Duration.ofHours(168), Duration.ofHours(500), Duration.ofHours(1000)));
    private static final CampaignPlan PLAN = planFor("A");

    private final List<Run> runs = new ArrayList<>();

    private static CampaignPlan planFor(String serial) {
        return new CampaignPlan(
                "c",
                "model",
                "lot",
                "reliability",
                "hot",
                "Hot",
                List.of(new CampaignPlan.Place(serial, "3")),
                STAGES,
                "optical",
                "chamber",
                LIMITS,
                new Job.Fingerprints("", "", null),
                "",
                true,
                false,
                false,
                List.of(),
                "engineer",
                Instant.EPOCH,
                null,
                null);
    }

    private void optics(String stage, double lv) {
        add(
                stage,
                RunState.FINISHED,
                Limit.ofRecipe(new BigDecimal(400), null)
                        .judge("luminance", Text.literal("Luminance"), "", Measured.of(lv)),
                List.of(new Reading(
                        "white", null, null, 5, lv, 0.3, 0.3, 1, Instant.EPOCH, null, null, null, null, null)),
                null);
    }

    private void stress(String stage, RunState state, double hours) {
        Measured exposure = state == RunState.FINISHED ? Measured.of(hours) : Measured.missing(Text.literal("not yet"));
        add(
                stage,
                state,
                Limit.ofRecipe(BigDecimal.ONE, null).judge("exposure", Text.literal("Exposure"), "h", exposure),
                List.of(),
                hours * 3600);
    }

    private void add(String stage, RunState state, CheckResult check, List<Reading> readings, Double exposure) {
        RunHeader header = new RunHeader(
                "run" + runs.size(),
                "A",
                "s",
                "1",
                "model",
                "r",
                runs.size(),
                null,
                null,
                null,
                null,
                "c",
                stage,
                false,
                false,
                PLAN.documents(),
                Instant.EPOCH);
        runs.add(new Run(
                header,
                state,
                Verdict.of(List.of(check)),
                null,
                new Run.Progress(1, 1, "", 0, 0, 0, null, null, null),
                List.of(check),
                readings,
                exposure,
                null,
                Map.of(),
                null,
                List.of(),
                null,
                null,
                null,
                List.of(),
                null,
                null));
    }

    private Campaign campaign() {
        return Campaign.of(PLAN, runs, null, null);
    }

    private void upToFinal() {
        optics("baseline", 500);
        stress("stress-1", RunState.FINISHED, 168);
        optics("read-1", 480);
        stress("stress-2", RunState.FINISHED, 332);
    }

    private static void drawUp(String steps) {
        Source recipe = new Source("own.yaml", "name: own\nsteps: " + steps);
        Plan plan = Planner.plan(
                new Job(Panels.find("P650QVN05.0"), Recipe.FORMAT.read(recipe), null, "hot-operation", null));
        CampaignPlanner.requireNoOtherExposure(plan, Duration.ofHours(500));
    }

    @Test
    void aPanelIsInOneOpenCampaignInAnyLetterCase() {
        Campaigns.requireApart(planFor("sn-2"), planFor("SN-1"));
        assertThatThrownBy(() -> Campaigns.requireApart(planFor("sn-1"), planFor("SN-1")))
                .isInstanceOf(Busy.class)
                .hasMessageContaining("sn-1");
        assertThatThrownBy(() -> Campaigns.requireApart(planFor("SN-1"), planFor("sn-1")))
                .isInstanceOf(Busy.class);
    }

    @Test
    void hoursOfAnotherSoakCannotCountTowardsTheTest() {
        drawUp("[rest: 4 h, reliability-test]");
        assertThatThrownBy(() -> drawUp("[soak: 4 h, reliability-test]")).hasMessageContaining("exposure in addition");
    }

    @Test
    void readPointsInsideTheStressSplitIt() {
        assertThat(STAGES)
                .extracting(CampaignPlan.Stage::id, CampaignPlan.Stage::seconds)
                .containsExactly(
                        tuple("baseline", null),
                        tuple("stress-1", 168 * 3600.0),
                        tuple("read-1", null),
                        tuple("stress-2", 332 * 3600.0),
                        tuple("final", null));
    }

    @Test
    void itPassesOnlyAfterItsLastStage() {
        upToFinal();
        assertThat(campaign().verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(campaign().due())
                .extracting(
                        due -> due.stage().id(),
                        Campaign.Due::station,
                        due -> due.baseline().lv())
                .containsExactly(tuple("final", "optical", 500.0));
        optics("final", 490);
        assertThat(campaign().verdict()).isEqualTo(Verdict.PASS);
        SampleProgress sample = campaign().samples().get(0);
        assertThat(sample.comparisons())
                .extracting(pair -> pair.before().value(), pair -> pair.after().value())
                .containsExactly(tuple(500.0, 490.0));
    }

    @Test
    void aSampleThatFailedGoesNoFurtherAndNoRetestClearsIt() {
        optics("baseline", 300);
        optics("baseline", 500);
        assertThat(campaign().state()).isEqualTo(Campaign.State.FINISHED);
        assertThat(campaign().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(campaign().due()).isEmpty();
    }

    @Test
    void aStoppedStressIsDueAgainForOnlyWhatIsLeft() {
        optics("baseline", 500);
        stress("stress-1", RunState.STOPPED, 100);
        assertThat(campaign().due())
                .extracting(Campaign.Due::slot, Campaign.Due::secondsLeft)
                .containsExactly(tuple("3", 68 * 3600.0));
        stress("stress-1", RunState.INTERRUPTED, 1);
        assertThat(campaign().due()).isEmpty();
    }
}
