package io.ninepoint.steps;

import static java.util.Objects.requireNonNull;

import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.recipe.Call;
import io.ninepoint.recipe.Currents;
import io.ninepoint.recipe.Guided;
import io.ninepoint.recipe.Inspect;
import io.ninepoint.recipe.Instruct;
import io.ninepoint.recipe.MatchMeters;
import io.ninepoint.recipe.Measure;
import io.ninepoint.recipe.PowerCycle;
import io.ninepoint.recipe.ReliabilityTestStep;
import io.ninepoint.recipe.Repeat;
import io.ninepoint.recipe.ResponseTimeStep;
import io.ninepoint.recipe.Rest;
import io.ninepoint.recipe.Retry;
import io.ninepoint.recipe.Soak;
import io.ninepoint.recipe.StationCheck;
import io.ninepoint.recipe.Step;
import io.ninepoint.recipe.Stereo;
import io.ninepoint.recipe.ThermalShock;
import io.ninepoint.recipe.ViewingAngles;
import io.ninepoint.recipe.WarmUp;
import io.ninepoint.steps.electrical.CurrentsTask;
import io.ninepoint.steps.external.CallTask;
import io.ninepoint.steps.external.ResponseTimeTask;
import io.ninepoint.steps.manual.GuidedTask;
import io.ninepoint.steps.manual.InspectTask;
import io.ninepoint.steps.manual.InstructTask;
import io.ninepoint.steps.optical.MatchMetersTask;
import io.ninepoint.steps.optical.MeasureTask;
import io.ninepoint.steps.optical.StationCheckTask;
import io.ninepoint.steps.optical.StereoTask;
import io.ninepoint.steps.optical.ViewingAngleTask;
import io.ninepoint.steps.optical.WarmUpTask;
import io.ninepoint.steps.soak.ReliabilityPlanner;
import io.ninepoint.steps.soak.StressPlanner;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Each kind of recipe step, and what plans it. */
final class StepRegistry {
    private static final Map<Class<?>, BiConsumer<Step, PlanBuilder>> PLANNERS = Map.ofEntries(
            kind(WarmUp.class, WarmUpTask::plan),
            kind(Measure.class, MeasureTask::plan),
            kind(ViewingAngles.class, ViewingAngleTask::plan),
            kind(Stereo.class, StereoTask::plan),
            kind(StationCheck.class, (step, plan) -> plan.add(new StationCheckTask())),
            kind(MatchMeters.class, (step, plan) -> plan.addWhenWarm(new MatchMetersTask())),
            kind(Currents.class, CurrentsTask::plan),
            kind(ResponseTimeStep.class, ResponseTimeTask::plan),
            kind(Call.class, CallTask::plan),
            kind(Inspect.class, InspectTask::plan),
            kind(Instruct.class, InstructTask::plan),
            kind(Guided.class, GuidedTask::plan),
            kind(Soak.class, StressPlanner::planSoak),
            kind(Rest.class, StressPlanner::planRest),
            kind(PowerCycle.class, StressPlanner::planPowerCycle),
            kind(ThermalShock.class, StressPlanner::planThermalShock),
            kind(ReliabilityTestStep.class, ReliabilityPlanner::plan),
            kind(
                    Repeat.class,
                    (step, plan) ->
                            Collections.nCopies(step.times(), step.steps()).forEach(plan::addBlock)),
            kind(Retry.class, (step, plan) -> plan.addRetryBlock(step.steps(), step.attempts())));

    private StepRegistry() {}

    static Set<Class<?>> kinds() {
        return PLANNERS.keySet();
    }

    static void plan(Step step, PlanBuilder plan) {
        requireNonNull(PLANNERS.get(step.getClass())).accept(step, plan);
    }

    private static <S extends Step> Map.Entry<Class<?>, BiConsumer<Step, PlanBuilder>> kind(
            Class<S> type, BiConsumer<S, PlanBuilder> planner) {
        return Map.entry(type, (step, plan) -> planner.accept(type.cast(step), plan));
    }
}
