package io.ninepoint.engine;

import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.ViewingAngle;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A person turns the meter or the panel, side by side, and the meter reads the contrast. */
record ViewingAngleTask(ViewingAngle angles) implements Task {
    @Override
    public String label() {
        return "Viewing angle";
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(30);
    }

    @Override
    public Duration deadline() {
        return Views.DEADLINE;
    }

    @Override
    public List<CheckResult> declared() {
        return Arrays.stream(ViewingAngle.Side.values())
                .map(side -> angles.judge(side, Checks.NOT_YET))
                .toList();
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL, Demand.Need.METER);
    }

    @Override
    public Activity begin(Bench bench) {
        return Views.turn(
                bench,
                "viewing-angle.csv",
                views -> angles.measure(view -> {
                    views.turnTo(view, bench.model.optics().distance());
                    return views.whiteAndBlack();
                }));
    }
}
