package io.ninepoint.steps.optical;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.RunEndedEarly;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.safeguards.BenchAudit;
import io.ninepoint.safeguards.LeasedActivity;
import io.ninepoint.safeguards.MeterSession;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Judges the bench, with a panel that is known to be good. */
public record StationCheckTask() implements Task {

    @Override
    public Text label() {
        return Text.of("step_station_check");
    }

    @Override
    public Duration planned() {
        return Duration.ofMinutes(1);
    }

    @Override
    public Duration deadline() {
        return Duration.ofHours(1);
    }

    @Override
    public List<CheckResult> declared() {
        return BenchAudit.declared();
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of(StationRequirements.Need.SIGNAL, StationRequirements.Need.METER);
    }

    @Override
    public Activity begin(StepContext context) {
        return LeasedActivity.withMeter(context, lease -> {
            List<CheckResult> checks = BenchAudit.run(MeterSession.attended(context, lease));
            checks.forEach(context.record()::add);
            if (Verdict.of(checks) == Verdict.FAIL) {
                context.record().note("station-off", Text.of("note_station_check_failed"));
                context.record().skipToEnd();
                throw RunEndedEarly.withVerdict();
            }
        });
    }
}
