package io.ninepoint.steps.soak;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.Guided;
import io.ninepoint.recipe.ReliabilityTestStep;
import io.ninepoint.recipe.Soak;
import io.ninepoint.recipe.ThermalShock;
import io.ninepoint.steps.manual.GuidedTask;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.Map;

/** Plans the row of the panel's reliability table that the job names, and its recovery. */
public final class ReliabilityPlanner {
    private static final Duration LONGEST_TEST = Duration.ofHours(10_000);

    private ReliabilityPlanner() {}

    public static void plan(ReliabilityTestStep step, PlanBuilder plan) {
        Job job = plan.job();
        PanelModel model = plan.model();
        Map<String, ReliabilityTest> tests = model.reliability().tests();
        String id = job.test();
        ReliabilityTest test = id == null ? null : tests.get(id);
        if (id == null || test == null) {
            throw new BadInput(
                    id == null
                            ? Text.of("plan_needs_test")
                            : Text.of("plan_no_such_test", model.model(), Words.quote(id)),
                    tests.isEmpty()
                            ? Text.of("remedy_add_test")
                            : Text.of("remedy_use_one_of", String.join(", ", tests.keySet())));
        }
        if (job.testTime() != null && !(test.stress() instanceof ReliabilityTest.Hold)) {
            throw new BadInput(Text.of("plan_test_has_no_length", id), Text.of("remedy_leave_out_hours"));
        }
        if (test.stress() instanceof ReliabilityTest.Guided guided) {
            GuidedTask.plan(new Guided(id, test.title(), guided.wording()), plan);
            return;
        }
        StressPlanner stresses = new StressPlanner(
                plan,
                job.panel(),
                test,
                test.overstress() != null
                        ? test.overstress()
                        : job.recipe().value().overstress());
        if (test.stress() instanceof ReliabilityTest.Hold hold) {
            Climate climate = hold.climate();
            stresses.addSoak(
                    test.title(),
                    new Soak(
                            lengthOf(id, hold, plan),
                            hold.powered(),
                            climate.temperature(),
                            climate.humidity(),
                            null,
                            step.pictures(),
                            step.supervision(),
                            null,
                            null));
        } else {
            ReliabilityTest.ThermalShock shock = (ReliabilityTest.ThermalShock) test.stress();
            stresses.addShock(new ThermalShock(
                    shock.cold(), shock.hot(), shock.dwell(), shock.change(), shock.cycles(), step.supervision()));
        }
        Duration recovery = Durations.max(
                step.recovery(), requireNonNullElse(model.reliability().recovery(), Duration.ZERO));
        plan.addStress(SoakTask.rest(Text.of("step_recovery"), recovery, step.supervision()), false);
    }

    private static Duration lengthOf(String id, ReliabilityTest.Hold hold, PlanBuilder plan) {
        Duration asked = plan.job().testTime();
        Duration length = asked != null ? asked : hold.duration();
        if (length == null) {
            throw new BadInput(Text.of("plan_length_not_given", id), Text.of("remedy_give_hours"));
        }
        if (length.compareTo(Duration.ofSeconds(1)) < 0 || length.compareTo(LONGEST_TEST) > 0) {
            throw new BadInput(
                    Text.of("plan_length_out_of_range", LONGEST_TEST.toHours()), Text.of("remedy_hours_in_range"));
        }
        if (hold.duration() != null && length.compareTo(hold.duration()) < 0) {
            plan.note("part-of-test", Text.of("note_part_of_test", length, hold.duration()));
        }
        return length;
    }
}
