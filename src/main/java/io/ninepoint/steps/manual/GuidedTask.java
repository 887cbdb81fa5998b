package io.ninepoint.steps.manual;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Question;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.recipe.Guided;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** An operator does a test on other equipment, which may take days, and records its result. */
public record GuidedTask(Guided step) implements Task {
    public static void plan(Guided step, PlanBuilder plan) {
        plan.addUnpowered(new GuidedTask(step));
    }

    @Override
    public Text label() {
        return step.title();
    }

    @Override
    public Duration planned() {
        return Duration.ZERO;
    }

    @Override
    public List<CheckResult> declared() {
        return List.of(Checks.pending(Checks.ruled(step.id(), label(), true, Text.empty())));
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of();
    }

    @Override
    public boolean resumable() {
        return true;
    }

    @Override
    public Activity begin(StepContext context) {
        return () -> {
            context.panel().switchOff();
            Answer answer = context.askWithPanelOff(
                    new Question(Prompt.Kind.GUIDED, step.instructions(), List.of(Prompt.PASS, Prompt.FAIL)));
            context.record()
                    .add(Checks.ruled(
                            step.id(),
                            label(),
                            answer.choice().equals(Prompt.PASS),
                            Text.of("check_recorded", answer.signature())));
            return OptionalLong.empty();
        };
    }
}
