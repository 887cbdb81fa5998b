package io.ninepoint.campaign;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.optics.LifeProjection;
import io.ninepoint.optics.Light;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One sample's way through a campaign. A sample that fails a stage goes no further, and no later run can undo that.
 *
 * @param comparisons each optical check at the baseline, and at the latest optics after it
 * @param drift against the baseline; of the read points and the end, the worst
 * @param checks all that its verdict rests on
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SampleProgress(
        String serial,
        boolean done,
        Verdict verdict,
        List<StageProgress> stages,
        List<Comparison> comparisons,
        List<CheckResult> drift,
        @Nullable LifeProjection life,
        @JsonIgnore List<CheckResult> checks,
        @JsonIgnore Campaign.@Nullable Due due) {

    public enum Status {
        LATER,
        DUE,
        UNDER_WAY,
        PASSED,
        FAILED
    }

    /** @param runs every try, oldest first */
    public record StageProgress(String stage, Status status, List<Try> runs) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Try(
            String id,
            String station,
            RunState state,
            Verdict verdict,
            @Nullable Double exposureSeconds,
            double secondsLeft) {
        static Try of(Run run) {
            return new Try(
                    run.header().id(),
                    run.header().station(),
                    run.state(),
                    run.verdict(),
                    run.exposureSeconds(),
                    run.progress().secondsLeft());
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Comparison(CheckResult before, @Nullable CheckResult after) {}

    /** The checks that failed, in any stage. */
    public List<CheckResult> failures() {
        return checks.stream().filter(CheckResult::failed).toList();
    }

    static SampleProgress of(CampaignPlan plan, CampaignPlan.Place place, List<Run> runs) {
        Walk walk = new Walk(plan, place);
        plan.stages()
                .forEach(stage -> walk.take(
                        stage,
                        runs.stream()
                                .filter(run -> stage.id().equals(run.header().stage()))
                                .toList()));
        return walk.result();
    }

    private static final class Walk {
        private static final double LEAST_SECONDS = 60;

        private final CampaignPlan plan;
        private final CampaignPlan.Place place;
        private final List<StageProgress> stages = new ArrayList<>();
        private final List<CheckResult> checks = new ArrayList<>();
        private final List<Run> optics = new ArrayList<>();
        private final List<LifeProjection.Point> ageing = new ArrayList<>();
        private double exposure;
        private Campaign.@Nullable Due due;

        Walk(CampaignPlan plan, CampaignPlan.Place place) {
            this.plan = plan;
            this.place = place;
        }

        void take(CampaignPlan.Stage stage, List<Run> tries) {
            boolean reached = stages.stream().allMatch(each -> each.status() == Status.PASSED);
            stages.add(new StageProgress(
                    stage.id(),
                    reached ? judge(stage, tries) : Status.LATER,
                    tries.stream().map(Try::of).toList()));
        }

        private Status judge(CampaignPlan.Stage stage, List<Run> tries) {
            double confirmed = tries.stream()
                    .mapToDouble(run -> requireNonNullElse(run.exposureSeconds(), 0.0))
                    .sum();
            exposure += confirmed;
            if (tries.stream().anyMatch(run -> !run.state().ended())) {
                return Status.UNDER_WAY;
            }
            Optional<Run> judged = tries.stream()
                    .filter(run -> run.verdict() != Verdict.INCOMPLETE)
                    .findFirst();
            if (judged.isEmpty()) {
                Double left = stage.seconds() == null
                        ? null
                        : (Double) Math.max(Math.min(LEAST_SECONDS, stage.seconds()), stage.seconds() - confirmed);
                due = stage.stress()
                        ? new Campaign.Due(place.serial(), stage, plan.stressStation(), place.slot(), left, null)
                        : new Campaign.Due(
                                place.serial(),
                                stage,
                                plan.opticalStation(),
                                null,
                                null,
                                optics.isEmpty()
                                        ? null
                                        : Reading.centreWhite(optics.get(0).readings()));
                return Status.DUE;
            }
            checks.addAll(judged.get().checksMade());
            if (!stage.stress()) {
                compare(judged.get());
            }
            return checks.stream().anyMatch(CheckResult::failed) ? Status.FAILED : Status.PASSED;
        }

        private void compare(Run run) {
            Light white = Reading.centreWhite(run.readings());
            if (white != null) {
                ageing.add(new LifeProjection.Point(exposure / 3600, white.lv()));
            }
            optics.add(run);
        }

        SampleProgress result() {
            boolean passedAll = stages.stream().allMatch(each -> each.status() == Status.PASSED);
            if (!passedAll) {
                checks.add(Limit.ofRecipe(BigDecimal.valueOf(stages.size()), null)
                        .judge(
                                "stages",
                                Text.of("label_stages"),
                                "",
                                Measured.missing(Text.of("check_stages_not_done"))));
            }
            Verdict verdict = Verdict.of(checks);
            List<CheckResult> after = optics.size() < 2
                    ? List.of()
                    : optics.get(optics.size() - 1).checks();
            List<Comparison> comparisons = optics.stream()
                    .limit(1)
                    .flatMap(baseline -> baseline.checks().stream())
                    .map(before -> new Comparison(
                            before,
                            after.stream()
                                    .filter(each -> each.id().equals(before.id()))
                                    .findFirst()
                                    .orElse(null)))
                    .toList();
            LifeProjection life = plan.operating() && ageing.size() > 1 ? LifeProjection.of(ageing, 0) : null;
            return new SampleProgress(
                    place.serial(),
                    passedAll || verdict == Verdict.FAIL,
                    verdict,
                    stages,
                    comparisons,
                    Checks.worstOf(checks.stream().filter(DriftLimits::isDrift).toList()),
                    life,
                    checks,
                    due);
        }
    }
}
