package io.ninepoint.catalog.trial;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Checks;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Task;
import io.ninepoint.input.Document;
import io.ninepoint.scoring.Authority;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.Specification;
import io.ninepoint.steps.Planner;
import io.ninepoint.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Scores a finished run's stored readings again, by other internal limits. All else about it stays as it was. */
final class Rescoring {

    private final Specification specification;
    /** For each check, the steps that made it, counted from 1. */
    private final Map<String, List<Integer>> stepsOf = new HashMap<>();
    /** The checks whose range these limits would move, as the engine itself would then declare them. */
    private final Map<String, CheckResult> moved = new HashMap<>();

    /** @param ran the job as it was run, with the panel file of that day */
    Rescoring(Job ran, Document<InternalLimits> limits) {
        Job tried = new Job(ran.panel(), ran.recipe(), limits, ran.test(), ran.testTime());
        specification = tried.specification();
        Set<CheckResult> asRun = Planner.plan(ran).tasks().stream()
                .flatMap(task -> task.declared().stream())
                .collect(Collectors.toSet());
        List<Task> tasks = Planner.plan(tried).tasks();
        for (int i = 0; i < tasks.size(); i++) {
            if (!tasks.get(i).tools().isEmpty()) {
                // A tool's value rests on no reading, even if it has the id of one of the model's checks.
                continue;
            }
            for (CheckResult check : tasks.get(i).declared()) {
                stepsOf.computeIfAbsent(check.id(), id -> new ArrayList<>()).add(i + 1);
                if (!asRun.contains(check)) {
                    moved.put(check.id(), check);
                }
            }
        }
    }

    List<CheckResult> checksOf(List<CheckResult> stored, List<Reading> readings) {
        return stored.stream().map(check -> again(check, readings)).toList();
    }

    private CheckResult again(CheckResult stored, List<Reading> readings) {
        // A bound or a gap comes from the meter's floor, which the readings alone do not tell.
        if (specification.panel().check(stored.id()).isEmpty() || stored.value() == null || stored.lowerBound()) {
            return byStoredValue(stored);
        }
        List<CheckResult> made = stepsOf.getOrDefault(stored.id(), List.of()).stream()
                .map(step -> Reading.usable(
                        readings.stream().filter(each -> each.step() == step).toList(), null))
                .map(taken -> specification.score(List.of(stored.id()), taken).get(0))
                .toList();
        return made.isEmpty() ? stored : Checks.worstOf(made).get(0);
    }

    private CheckResult byStoredValue(CheckResult stored) {
        CheckResult range = moved.get(stored.id());
        Double value = stored.value();
        if (range == null || (value == null && stored.status() != CheckResult.Status.MISSING)) {
            return stored;
        }
        Authority by = requireNonNullElse(range.limitBy(), Authority.MAKER);
        Measured measured = value == null
                ? Measured.missing(requireNonNullElse(stored.reasonWording(), Text.empty()))
                : new Measured.Value(value, stored.lowerBound(), stored.noteWording());
        return new Limit(
                        range.min(),
                        range.typ(),
                        range.max(),
                        by,
                        by,
                        specification.limitOf(stored.id()).guard())
                .judge(stored.id(), stored.labelWording(), stored.unit(), measured);
    }
}
