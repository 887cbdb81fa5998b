package io.ninepoint.engine;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.Picture;
import io.ninepoint.recipe.Inspect;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A person judges a pattern by eye. */
record InspectTask(Inspect step) implements Task {
    @Override
    public String label() {
        return "Inspect " + shade();
    }

    @Override
    public Duration planned() {
        return Duration.ofSeconds(10);
    }

    @Override
    public List<CheckResult> declared() {
        return List.of(Checks.pending(result(true, "")));
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL);
    }

    @Override
    public Activity begin(Bench bench) {
        return new Turn(bench, probe -> {
            bench.light();
            Picture picture = Picture.of(step.pattern().pattern(bench.bits()), bench.bits());
            PictureWatch pictures = new PictureWatch(bench, probe);
            Answer answer;
            int tried = 0;
            // A pass counts only under the right picture. A defect that has been seen is never asked away.
            do {
                pictures.allow(tried++);
                pictures.show(picture, false);
                answer = ask(bench);
            } while (answer.choice().equals(Prompt.PASS) && !pictures.confirm());
            boolean passed = answer.choice().equals(Prompt.PASS);
            bench.ledger.checks.add(result(
                    passed, (passed ? "judged by " : "defect " + answer.choice() + ", seen by ") + answer.signature()));
        });
    }

    private Answer ask(Bench bench) {
        bench.currents.guard();
        Answer answer = bench.ask(
                Prompt.Kind.INSPECT,
                step.question(),
                Stream.concat(Stream.of(Prompt.PASS), step.defects().stream()).toList(),
                null);
        // An unpowered panel shows a faultless black.
        bench.currents.guard();
        return answer;
    }

    private CheckResult result(boolean passed, String why) {
        return Checks.ruled("inspect-" + shade(), "Inspection of " + shade(), passed, why);
    }

    private String shade() {
        return Words.kebab(step.pattern().name());
    }
}
