package io.ninepoint.engine;

import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** Judges a run's white against its campaign's baseline. Nothing else does: the campaign only gathers its runs' checks. */
record DriftTask(Baseline baseline) implements Task {
    @Override
    public String label() {
        return "Compare with the baseline";
    }

    @Override
    public Duration planned() {
        return Duration.ZERO;
    }

    @Override
    public List<CheckResult> declared() {
        return baseline.limits().judge(null, null).stream().map(Checks::pending).toList();
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of();
    }

    @Override
    public Activity begin(Bench bench) {
        return () -> {
            baseline.limits()
                    .judge(baseline.white(), Reading.centreWhite(bench.ledger.readings()))
                    .forEach(bench.ledger.checks::add);
            return OptionalLong.empty();
        };
    }
}
