package io.ninepoint.steps.optical;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Question;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.safeguards.CurrentMonitor;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** Ends a warm-up that is made for another station: it judges the time, and leaves it for the panel's next run to count. */
record TransferTask(Duration time, boolean holds) implements Task {
    @Override
    public Text label() {
        return Text.of("step_transfer");
    }

    @Override
    public Duration planned() {
        return Duration.ZERO;
    }

    /** Only the backlight's current shows that a panel with no meter was lit. */
    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of(StationRequirements.Need.SIGNAL, StationRequirements.Need.SUPPLY);
    }

    @Override
    public List<CheckResult> declared() {
        return List.of(check(Checks.NOT_YET));
    }

    @Override
    public Activity begin(StepContext context) {
        return () -> {
            CurrentMonitor currents = new CurrentMonitor(context);
            if (holds) {
                context.ask(
                        new Question(Prompt.Kind.INSTRUCT, Text.of("prompt_take_warm_panel"), List.of(Prompt.DONE)),
                        currents::requireLit);
                currents.requireLit();
            }
            Duration lit = context.panel().litFor();
            // A warm-up that was too short is not the panel's failure.
            context.record()
                    .add(check(
                            lit.compareTo(time) < 0
                                    ? Measured.missing(Text.of("check_warm_up_broken"))
                                    : Measured.of(Durations.seconds(lit) / 60)));
            context.record().exposure().setLitFor(lit);
            return OptionalLong.empty();
        };
    }

    private CheckResult check(Measured minutes) {
        BigDecimal least = BigDecimal.valueOf(time.toSeconds())
                .divide(BigDecimal.valueOf(60), 2, RoundingMode.DOWN)
                .stripTrailingZeros();
        return Limit.ofRecipe(least.setScale(Math.max(0, least.scale())), null)
                .judge("warm-up", Text.of("label_warm_up"), "min", minutes);
    }
}
