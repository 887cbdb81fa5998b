package io.ninepoint.steps.manual;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Question;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.input.Words;
import io.ninepoint.recipe.Instruct;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** An operator does something with the panel off. */
public record InstructTask(Text text) implements Task {
    public static void plan(Instruct step, PlanBuilder plan) {
        plan.addUnpowered(new InstructTask(step.text()));
    }

    @Override
    public Text label() {
        return Text.of("step_instruction");
    }

    @Override
    public Duration planned() {
        return Duration.ZERO;
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of();
    }

    @Override
    public Activity begin(StepContext context) {
        return () -> {
            context.panel().switchOff();
            Answer answer = context.askWithPanelOff(new Question(Prompt.Kind.INSTRUCT, text, List.of(Prompt.DONE)));
            context.record()
                    .note(
                            "instruction",
                            Text.of(
                                    "note_confirmed",
                                    DisplayName.of(language -> Words.quote(text.in(language))),
                                    answer.signature()));
            return OptionalLong.empty();
        };
    }
}
