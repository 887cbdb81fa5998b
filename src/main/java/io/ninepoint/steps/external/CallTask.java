package io.ninepoint.steps.external;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.ModelNeeds;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.instrument.Picture;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.PanelPictures;
import io.ninepoint.recipe.Call;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.safeguards.LeasedActivity;
import io.ninepoint.safeguards.MeterSession;
import io.ninepoint.safeguards.PictureMonitor;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Measured;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs a factory's own tool under a picture, and judges its values. */
public record CallTask(Call step, @Override Set<Pattern> pictures) implements Task {
    /** A simulated tool fails the serials that begin so. */
    private static final String DEFECTIVE = "DEFECT";

    public static void plan(Call step, PlanBuilder plan) {
        plan.add(new CallTask(step, ModelNeeds.of(plan, step).ownPictures(List.of(step.pattern()))));
    }

    /** Refuses a plan in which a tool's value has the id of another step's check, or of another tool's. */
    public static void requireOwnChecks(Job job, List<Task> tasks) {
        List<Call> calls = tasks.stream()
                .filter(CallTask.class::isInstance)
                .map(task -> ((CallTask) task).step)
                .toList();
        if (calls.isEmpty()) {
            return;
        }
        Set<String> others = tasks.stream()
                .filter(task -> !(task instanceof CallTask))
                .flatMap(task -> task.declared().stream())
                .map(CheckResult::id)
                .collect(Collectors.toSet());
        Map<String, String> toolOf = new HashMap<>();
        for (Call call : calls) {
            for (String id : call.limits().keySet()) {
                String owner = toolOf.computeIfAbsent(id, first -> call.tool());
                if (ToolChecks.isReserved(id, job.panel().value())
                        || others.contains(id)
                        || !owner.equals(call.tool())) {
                    throw new BadInput(List.of(job.recipe()
                            .problemAt(
                                    call,
                                    Text.of("plan_tool_check_taken", Words.quote(id), call.tool()),
                                    Text.of("remedy_rename_tool_value"))));
                }
            }
        }
    }

    @Override
    public Text label() {
        return Text.of("step_call", step.tool(), Pattern.wordingOf(pattern()));
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(5);
    }

    @Override
    public List<CheckResult> declared() {
        return new ToolChecks(step).declared();
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of(StationRequirements.Need.SIGNAL);
    }

    @Override
    public Set<String> tools() {
        return Set.of(step.tool());
    }

    @Override
    public Activity begin(StepContext context) {
        return LeasedActivity.withPicture(context, lease -> {
            context.panel().light();
            Picture picture = context.pictureNamed(pattern());
            Map<String, Measured> values =
                    new PictureMonitor(context, lease).under(picture, false, () -> call(context));
            new ToolChecks(step).record(values, context.model(), context.record());
        });
    }

    private Map<String, Measured> call(StepContext context) {
        CurrentMonitor currents = new CurrentMonitor(context);
        context.clock().sleep(context.generator().instrument().settleTime().plus(MeterSession.extraSettle(context)));
        // An unpowered panel shows a faultless black.
        currents.requireLit();
        Map<String, Measured> values =
                context.tools().simulated() ? simulate(context) : new ToolCall(context, step.tool(), pattern()).run();
        currents.requireLit();
        return values;
    }

    private Map<String, Measured> simulate(StepContext context) {
        context.record().note("tool-simulated", Text.of("note_tool_simulated", step.tool()));
        return new ToolChecks(step)
                .simulated(context.record()
                        .header()
                        .serial()
                        .toUpperCase(Locale.ROOT)
                        .startsWith(DEFECTIVE));
    }

    private String pattern() {
        return PanelPictures.normal(step.pattern());
    }
}
