package io.ninepoint.engine;

import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.recipe.Measure;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.GreyTable;
import io.ninepoint.scoring.OpticalChecks;
import io.ninepoint.scoring.Specification;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Measure steps that follow each other, sharing their readings. */
final class MeasureTask implements Task {
    private static final Duration USUAL_READING = Duration.ofMillis(2500);
    private static final Duration SLOWEST_READING = Duration.ofMinutes(3);

    private final Specification specification;
    private final List<Measure> steps;
    private final List<String> checkIds;
    /** At the panel's own depth. */
    private final List<Spot> plannedSpots;

    MeasureTask(Specification specification, List<Measure> steps) {
        this.specification = specification;
        this.steps = steps;
        checkIds = steps.stream()
                .flatMap(step -> step.checkIds().stream())
                .distinct()
                .toList();
        plannedSpots = spots(specification.panel().bits());
    }

    MeasureTask with(Measure step) {
        return new MeasureTask(
                specification, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    @Override
    public String label() {
        return "Measure";
    }

    @Override
    public Duration planned() {
        return USUAL_READING.multipliedBy(plannedSpots.size());
    }

    @Override
    public Duration deadline() {
        return SLOWEST_READING.multipliedBy(plannedSpots.size()).plus(SPARE);
    }

    @Override
    public List<CheckResult> declared() {
        return score(new Readings(Map.of(), null), specification.panel().bits()).stream()
                .map(Checks::pending)
                .toList();
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL, Demand.Need.METER);
    }

    @Override
    public Activity begin(Bench bench) {
        if (bench.bits() < bench.model.bits() && checkIds.contains("gamma")) {
            bench.ledger.note(
                    "generator-depth",
                    "The generator shows " + bench.bits() + "-bit greys on this " + bench.model.bits()
                            + "-bit panel. Gamma is fitted to the levels shown.");
        }
        List<Spot> spots = bench.bits() == bench.model.bits() ? plannedSpots : spots(bench.bits());
        return new Turn(
                bench,
                probe -> score(new Photometry(bench, probe).survey(spots), bench.bits())
                        .forEach(bench.ledger.checks::add));
    }

    private List<CheckResult> score(Readings readings, int bits) {
        return Stream.concat(
                        specification.score(checkIds, readings).stream(),
                        greyTable(bits).flatMap(table -> table.score(readings).stream()))
                .toList();
    }

    private Stream<GreyTable> greyTable(int bits) {
        return steps.stream()
                .filter(Measure::greyTable)
                .limit(1)
                .map(step -> new GreyTable(specification.panel(), bits));
    }

    private List<Spot> spots(int bits) {
        Stream<Spot> optical = steps.stream()
                .flatMap(step ->
                        step.checkIds().stream().flatMap(id -> OpticalChecks.needs(id, step.greys(bits)).stream()));
        return Stream.concat(optical, greyTable(bits).flatMap(table -> table.needs().stream()))
                .distinct()
                .toList();
    }
}
