package io.ninepoint.steps.optical;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.panel.Figure;
import io.ninepoint.recipe.ViewingAngles;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.ViewingAngle;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** An operator turns the meter or the panel, side by side, and the meter reads the contrast. */
public record ViewingAngleTask(ViewingAngle angles) implements Task {
    public static void plan(ViewingAngles step, PlanBuilder plan) {
        if (plan.model().has(Figure.VIEWING_ANGLE)) {
            plan.addWhenWarm(new ViewingAngleTask(new ViewingAngle(plan.job().specification(), step.stepDegrees())));
        }
    }

    @Override
    public Text label() {
        return Figure.VIEWING_ANGLE.label();
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(30);
    }

    @Override
    public Duration deadline() {
        return AngleReadings.DEADLINE;
    }

    @Override
    public List<CheckResult> declared() {
        return Arrays.stream(ViewingAngle.Side.values())
                .map(side -> angles.judge(side, Checks.NOT_YET))
                .toList();
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of(
                StationRequirements.Need.SIGNAL,
                StationRequirements.Need.METER,
                StationRequirements.Need.MOVABLE_METER);
    }

    @Override
    public Activity begin(StepContext context) {
        return AngleReadings.activity(
                context,
                "viewing-angle.csv",
                views -> angles.measure(view -> {
                    views.turnTo(view, context.model().optics().distance());
                    return views.whiteAndBlack();
                }));
    }
}
