package io.ninepoint.steps.optical;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.View;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.Optics;
import io.ninepoint.recipe.Stereo;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.StereoChecks;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An operator holds each lens of the 3D glasses before the meter, and tilts it, while the meter reads the line patterns. */
public record StereoTask(StereoChecks stereo) implements Task {
    public static void plan(Stereo step, PlanBuilder plan) {
        StereoChecks stereo = new StereoChecks(plan.job().specification(), step.stepDegrees());
        if (!stereo.figures().isEmpty()) {
            plan.addWhenWarm(new StereoTask(stereo));
        }
    }

    @Override
    public Text label() {
        return Text.of("step_stereo");
    }

    @Override
    public Duration planned() {
        return Duration.ofMinutes(2);
    }

    @Override
    public Duration deadline() {
        return AngleReadings.DEADLINE;
    }

    @Override
    public List<CheckResult> declared() {
        return stereo.figures().stream()
                .map(figure -> stereo.specification().judge(figure, Checks.NOT_YET))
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
    public Set<String> storedPatterns() {
        return stereo.figures().equals(List.of(Figure.STEREO_LUMINANCE))
                ? Set.of()
                : Set.of(StereoChecks.LEFT_LIT, StereoChecks.RIGHT_LIT);
    }

    @Override
    public Activity begin(StepContext context) {
        Optics optics = context.model().optics();
        return AngleReadings.activity(context, "3d.csv", views -> {
            List<CheckResult> checks = new ArrayList<>();
            if (context.model().has(Figure.STEREO_LUMINANCE)) {
                checks.add(stereo.luminance(view -> {
                    views.turnTo(view, optics.distance());
                    return views.read(Pattern.WHITE).lv();
                }));
            }
            if (!storedPatterns().isEmpty()) {
                checks.addAll(stereo.crosstalk(view -> {
                    views.turnTo(
                            view, optics.crosstalkDistance() == null ? optics.distance() : optics.crosstalkDistance());
                    return leak(views, view.eye());
                }));
            }
            return checks;
        });
    }

    private static StereoChecks.Leak leak(AngleReadings views, View.Eye eye) {
        double black = views.read(Pattern.BLACK).lv();
        double left = views.readStored(StereoChecks.LEFT_LIT).lv();
        double right = views.readStored(StereoChecks.RIGHT_LIT).lv();
        return eye == View.Eye.LEFT
                ? new StereoChecks.Leak(black, left, right)
                : new StereoChecks.Leak(black, right, left);
    }
}
