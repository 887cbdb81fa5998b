package io.ninepoint.engine;

import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.recipe.Measure;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.OpticalChecks;
import io.ninepoint.scoring.Specification;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Measure steps that follow each other, sharing their readings. */
record MeasureTask(Specification specification, List<Measure> steps) implements Task {
    private static final Duration USUAL_READING = Duration.ofMillis(2500);
    private static final Duration SLOWEST_READING = Duration.ofMinutes(3);

    MeasureTask with(Measure step) {
        return new MeasureTask(specification, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    @Override
    public String label() {
        return "Measure";
    }

    @Override
    public Duration planned() {
        return USUAL_READING.multipliedBy(spots(specification.panel().bits()).size());
    }

    @Override
    public Duration deadline() {
        return SLOWEST_READING.multipliedBy(spots(specification.panel().bits()).size()).plus(SPARE);
    }

    @Override
    public List<CheckResult> declared() {
        return specification.score(checkIds(), new Readings(Map.of(), null)).stream().map(Checks::pending).toList();
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL, Demand.Need.METER);
    }

    @Override
    public Activity begin(Bench bench) {
        if (bench.bits() < bench.model.bits() && checkIds().contains("gamma")) {
            bench.ledger.note("generator-depth", "The generator shows " + bench.bits() + "-bit greys on this " + bench.model.bits() + "-bit panel. Gamma is fitted to the levels shown.");
        }
        return new Turn(bench, probe -> specification.score(checkIds(), new Photometry(bench, probe).survey(spots(bench.bits()))).forEach(bench.ledger.checks::add));
    }

    private List<String> checkIds() {
        return steps.stream().flatMap(step -> step.checkIds().stream()).distinct().toList();
    }

    private List<Spot> spots(int bits) {
        return steps.stream().flatMap(step -> step.checkIds().stream().flatMap(id -> OpticalChecks.needs(id, step.greys(bits)).stream())).distinct().toList();
    }
}
