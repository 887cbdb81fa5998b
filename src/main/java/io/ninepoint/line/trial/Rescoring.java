package io.ninepoint.line.trial;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Planner;
import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.Task;
import io.ninepoint.scoring.Authority;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.OpticalChecks;
import io.ninepoint.scoring.PlantLimits;
import io.ninepoint.scoring.Specification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Scores a finished run's stored readings again, by other plant limits. All else about it stays as it was. */
final class Rescoring {
    private static final List<CheckResult.Status> WORST_LAST = List.of(CheckResult.Status.REPORTED, CheckResult.Status.PASS, CheckResult.Status.MISSING, CheckResult.Status.FAIL);

    private final Specification specification;
    /** For each check, the steps that made it, counted from 1. */
    private final Map<String, List<Integer>> stepsOf = new HashMap<>();

    /** @param ran the job as it was run, with the panel file of that day */
    Rescoring(Job ran, PlantLimits limits) {
        specification = new Specification(ran.panel().value(), limits);
        List<Task> tasks = Planner.plan(ran).tasks();
        for (int i = 0; i < tasks.size(); i++) {
            for (CheckResult check : tasks.get(i).declared()) {
                stepsOf.computeIfAbsent(check.id(), id -> new ArrayList<>()).add(i + 1);
            }
        }
    }

    List<CheckResult> checksOf(Run run) {
        return run.checks().stream().map(check -> again(check, run.readings())).toList();
    }

    private CheckResult again(CheckResult stored, List<Reading> readings) {
        boolean optical = OpticalChecks.ids().contains(stored.id());
        Double value = stored.value();
        if (stored.limitBy() == Authority.RECIPE || (value == null && stored.status() != CheckResult.Status.MISSING)) {
            return stored;
        }
        // A bound or a gap comes from the meter's floor, which the readings alone do not tell.
        if (!optical || value == null || stored.lowerBound()) {
            Measured measured = value == null ? Measured.missing(requireNonNullElse(stored.reason(), "")) : new Measured.Value(value, stored.lowerBound(), stored.note());
            return specification.limitOf(stored.id()).judge(stored.id(), stored.label(), stored.unit(), measured);
        }
        return stepsOf.getOrDefault(stored.id(), List.of()).stream()
                .map(step -> Reading.usable(readings.stream().filter(each -> each.step() == step).toList(), null))
                .map(taken -> specification.score(List.of(stored.id()), taken).get(0))
                .max(Comparator.comparing((CheckResult check) -> WORST_LAST.indexOf(check.status())).thenComparing(CheckResult::marginal))
                .orElse(stored);
    }
}
