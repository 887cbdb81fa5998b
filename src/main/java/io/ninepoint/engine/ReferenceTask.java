package io.ninepoint.engine;

import io.ninepoint.optics.Quantity;
import io.ninepoint.panel.MakerLimit;
import io.ninepoint.scoring.Authority;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Judges the station: what it measured of a reference panel, against what that panel is known to give. */
record ReferenceTask(Map<String, MakerLimit> known) implements Task {
    @Override
    public String label() {
        return "Compare with the known values";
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
    public Set<Demand.Need> needs() {
        return Set.of();
    }

    @Override
    public Activity begin(Bench bench) {
        return () -> {
            List<CheckResult> results = judge(bench.ledger.checks.list());
            results.forEach(bench.ledger.checks::add);
            if (Verdict.of(results) == Verdict.FAIL) {
                bench.ledger.note(
                        "station-off",
                        "The station does not read this reference panel as it is known to be. Check the meter and its aim before testing more panels.");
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
                    MakerLimit value = row.getValue();
                    return new Limit(
                                    value.lowest(),
                                    value.typ(),
                                    value.highest(),
                                    Authority.PLANT,
                                    Authority.PLANT,
                                    null)
                            .judge(
                                    "reference-" + row.getKey(),
                                    Quantity.byId(row.getKey()).orElseThrow().label() + " of the reference",
                                    check.map(CheckResult::unit).orElse(""),
                                    check.map(CheckResult::value)
                                            .map(Measured::of)
                                            .orElse(Measured.missing("this run did not measure it")));
                })
                .toList();
    }
}
