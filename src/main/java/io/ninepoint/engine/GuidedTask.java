package io.ninepoint.engine;

import io.ninepoint.recipe.Guided;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** A person does a test on other equipment, which may take days, and records its result. */
record GuidedTask(Guided step) implements Task {
    @Override
    public String label() {
        return step.title();
    }

    @Override
    public Duration planned() {
        return Duration.ZERO;
    }

    @Override
    public List<CheckResult> declared() {
        return List.of(Checks.pending(Checks.ruled(step.id(), step.title(), true, "")));
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of();
    }

    @Override
    public boolean resumable() {
        return true;
    }

    @Override
    public Activity begin(Bench bench) {
        return () -> {
            bench.darken();
            Answer answer = bench.ask(Prompt.Kind.GUIDED, step.instructions(), List.of(Prompt.PASS, Prompt.FAIL), null);
            bench.ledger.checks.add(Checks.ruled(
                    step.id(), step.title(), answer.choice().equals(Prompt.PASS), "recorded by " + answer.signature()));
            return OptionalLong.empty();
        };
    }
}
