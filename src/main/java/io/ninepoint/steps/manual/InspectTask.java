package io.ninepoint.steps.manual;

import static java.util.Objects.requireNonNull;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.ModelNeeds;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Question;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.PanelPictures;
import io.ninepoint.recipe.Inspect;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.safeguards.LeasedActivity;
import io.ninepoint.safeguards.PictureMonitor;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An operator judges a pattern by eye. */
public record InspectTask(Inspect step, @Override Set<Pattern> pictures) implements Task {
    public static void plan(Inspect step, PlanBuilder plan) {
        plan.add(new InspectTask(step, ModelNeeds.of(plan, step).ownPictures(List.of(step.pattern()))));
    }

    @Override
    public Text label() {
        return Text.of("step_inspect", wording());
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(10);
    }

    @Override
    public List<CheckResult> declared() {
        return List.of(Checks.pending(result(true, Text.empty())));
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of(StationRequirements.Need.SIGNAL);
    }

    @Override
    public Activity begin(StepContext context) {
        return LeasedActivity.withPicture(context, lease -> {
            context.panel().light();
            Picture picture = context.pictureNamed(name());
            PictureMonitor monitor = new PictureMonitor(context, lease);
            Answer answer;
            int tried = 0;
            // A pass counts only under the right picture. A defect stands, even under the wrong one.
            do {
                monitor.allow(tried++);
                monitor.show(picture, false);
                answer = ask(context);
            } while (answer.choice().equals(Prompt.PASS) && !monitor.confirm());
            String choice = answer.choice();
            context.record()
                    .add(
                            choice.equals(Prompt.PASS)
                                    ? result(true, Text.of("check_judged_by", answer.signature()))
                                    : result(false, Text.empty())
                                            .withDefect(
                                                    choice, requireNonNull(titles().get(choice)), answer.signature()));
        });
    }

    private Answer ask(StepContext context) {
        new CurrentMonitor(context).guard();
        Answer answer = new CurrentMonitor(context)
                .watchWhileAsking(new Question(
                                Prompt.Kind.INSPECT,
                                step.question().equals(DisplayName.literal(Inspect.USUAL_QUESTION))
                                        ? Text.of("prompt_inspect")
                                        : step.question(),
                                Stream.concat(Stream.of(Prompt.PASS), titles().keySet().stream())
                                        .toList())
                        .titled(titles()));
        // An unpowered panel shows a faultless black.
        new CurrentMonitor(context).requireLit();
        return answer;
    }

    private Map<String, DisplayName> titles() {
        Map<String, DisplayName> byCode = new LinkedHashMap<>();
        step.defects().forEach(defect -> byCode.put(defect.code(), defect.displayName()));
        return byCode;
    }

    private CheckResult result(boolean passed, Text why) {
        return Checks.ruled("inspect-" + name(), Text.of("label_inspection", wording()), passed, why);
    }

    private String name() {
        return PanelPictures.normal(step.pattern());
    }

    private Text wording() {
        return Pattern.wordingOf(name());
    }
}
