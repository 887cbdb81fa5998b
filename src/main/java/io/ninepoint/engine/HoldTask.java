package io.ninepoint.engine;

import io.ninepoint.panel.Climate;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Power;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.recipe.Supervision;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.station.Demand;
import io.ninepoint.station.PictureCycle;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any long step: a soak, a rest, power cycling or thermal shock. Each is a round of phases, done some number of times.
 *
 * @param change the longest that the chamber may take from one phase to the next
 * @param operation how the panel is run in the powered phases
 */
record HoldTask(
        String label,
        List<Phase> round,
        int rounds,
        @Nullable Duration change,
        Supervision supervision,
        @Nullable Operation operation)
        implements Task {

    /**
     * @param climate absent for the room
     * @param exposure whether its time counts as exposure
     */
    record Phase(@Nullable Climate climate, boolean powered, Duration time, boolean exposure) {}

    record Operation(
            Power spec,
            double logicVolts,
            PictureCycle pictures,
            @Nullable Duration luminanceEvery,
            @Nullable DriftLimits drift) {}

    static HoldTask rest(String label, Duration time, Supervision supervision) {
        return new HoldTask(label, List.of(new Phase(null, false, time, false)), 1, null, supervision, null);
    }

    int phases() {
        return round.size() * rounds;
    }

    Phase phase(int index) {
        return round.get(index % round.size());
    }

    Duration exposure() {
        return sum(round.stream().filter(Phase::exposure)).multipliedBy(rounds);
    }

    /** Whether the next step finds the panel lit as it would light it itself. */
    boolean staysLitAtRoom(PanelModel model) {
        return operation != null
                && phases() == 1
                && phase(0).climate() == null
                && operation.logicVolts() == model.power().logic().volts().typ();
    }

    Duration leftFrom(Checkpoint.Place place) {
        Duration done = sum(round.stream())
                .multipliedBy(place.phase() / round.size())
                .plus(sum(round.stream().limit(place.phase() % round.size())));
        Duration changes = change == null ? Duration.ZERO : change.multipliedBy(phases() - 1L - place.phase());
        return sum(round.stream())
                .multipliedBy(rounds)
                .minus(done)
                .minusNanos(place.confirmedNanos())
                .plus(changes);
    }

    /** The count of cycles, for a step that has them. */
    Optional<CheckResult> cycles(Measured count) {
        Limit limit = Limit.ofRecipe(BigDecimal.valueOf(rounds), null);
        if (round.size() == 1) {
            return Optional.empty();
        }
        return Optional.of(
                change == null
                        ? limit.judge("power-cycles", "Power cycles", "", count)
                        : limit.judge("shock-cycles", "Shock cycles", "", count));
    }

    static CheckResult changeTime(Duration allowed, Measured seconds) {
        return Limit.ofRecipe(null, BigDecimal.valueOf(allowed.toSeconds()))
                .judge("shock-change", "Slowest change", "s", seconds);
    }

    @Override
    public Duration planned() {
        return leftFrom(Checkpoint.Place.START);
    }

    @Override
    public @Nullable Duration deadline() {
        return null;
    }

    @Override
    public List<CheckResult> declared() {
        List<CheckResult> checks = new ArrayList<>();
        if (operation != null) {
            checks.addAll(CurrentWatch.declared(operation.spec()));
            if (operation.drift() != null) {
                operation.drift().judge(null, null).stream()
                        .map(Checks::pending)
                        .forEach(checks::add);
            }
        }
        cycles(Checks.NOT_YET).ifPresent(checks::add);
        if (change != null) {
            checks.add(changeTime(change, Checks.NOT_YET));
        }
        return checks;
    }

    @Override
    public Set<Demand.Need> needs() {
        Set<Demand.Need> needs = EnumSet.noneOf(Demand.Need.class);
        if (operation != null) {
            needs.addAll(List.of(Demand.Need.SIGNAL, Demand.Need.SUPPLY));
            if (operation.drift() != null) {
                needs.add(Demand.Need.UNATTENDED_METER);
            }
        }
        if (round.stream().anyMatch(phase -> phase.climate() != null)) {
            needs.add(Demand.Need.CHAMBER);
        }
        return needs;
    }

    @Override
    public Optional<PictureCycle> cycle() {
        return Optional.ofNullable(operation).map(Operation::pictures);
    }

    @Override
    public boolean resumable() {
        return true;
    }

    @Override
    public Activity begin(Bench bench) {
        return new Holding(this, bench);
    }

    private static Duration sum(Stream<Phase> phases) {
        return phases.map(Phase::time).reduce(Duration.ZERO, Duration::plus);
    }
}
