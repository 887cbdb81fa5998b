package io.ninepoint.steps.optical;

import io.ninepoint.engine.Activity;
import io.ninepoint.engine.Checks;
import io.ninepoint.engine.StepContext;
import io.ninepoint.engine.Task;
import io.ninepoint.optics.Quantity;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.scoring.Authority;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Judges the station: what it measured of a golden sample, against what that panel is known to give. */
public record GoldenSampleTask(Map<String, SpecLimit> known) implements Task {
    @Override
    public Text label() {
        return Text.of("step_compare_with_known_values");
    }

    @Override
    public Duration planned() {
        return Duration.ZERO;
    }

    @Override
    public List<CheckResult> declared() {
        return judge(List.of()).stream().map(Checks::pending).toList();
    }

    @Override
    public Set<StationRequirements.Need> needs() {
        return Set.of();
    }

    @Override
    public Activity begin(StepContext context) {
        return () -> {
            List<CheckResult> results = judge(context.record().checks());
            results.forEach(context.record()::add);
            if (Verdict.of(results) == Verdict.FAIL) {
                context.record().note("station-off", Text.of("note_station_off"));
            }
            return OptionalLong.empty();
        };
    }

    private List<CheckResult> judge(List<CheckResult> made) {
        return known.entrySet().stream()
                .map(row -> {
                    Optional<CheckResult> check = made.stream()
                            .filter(each -> each.id().equals(row.getKey()) && !each.lowerBound())
                            .findFirst();

                    return Limit.of(row.getValue(), Authority.PLANT)
                            .judge(
                                    "reference-" + row.getKey(),
                                    Text.of(
                                            "label_reference",
                                            Quantity.byId(row.getKey())
                                                    .map(Quantity::label)
                                                    .orElse(Text.literal(row.getKey()))),
                                    check.map(CheckResult::unit).orElse(""),
                                    check.map(CheckResult::value)
                                            .map(Measured::of)
                                            .orElse(Measured.missing(Text.of("check_run_did_not"))));
                })
                .toList();
    }
}
