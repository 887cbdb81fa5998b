package io.ninepoint.unit;

import static java.util.Objects.requireNonNull;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.UnitContext;
import io.ninepoint.scoring.Verdict;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A panel's runs and dispositions, each oldest first. Simulated runs and real ones are never in one history. */
public record UnitHistory(String serial, boolean simulated, List<Run> runs, List<Disposition> dispositions) {
    /** @param settled a verdict or an engineer has confirmed it; until then the next run replaces it */
    public record Model(String name, boolean settled) {}

    /** The runs may come in any order. The serial is shown as it was first scanned. */
    public static UnitHistory of(String scanned, boolean simulated, List<Run> runs, List<Disposition> dispositions) {
        List<Run> ordered = inOrder(runs);
        return new UnitHistory(
                ordered.isEmpty() ? scanned : ordered.get(0).header().serial(), simulated, ordered, dispositions);
    }

    /** Runs of release 0.1.0 have none, and come before all others. */
    public static int sequenceOf(Run run) {
        UnitContext unit = run.header().unit();
        return unit == null ? 0 : unit.sequence();
    }

    public Optional<Run> latest() {
        return runs.stream().reduce((earlier, later) -> later);
    }

    boolean isUnderTest() {
        return runs.stream().anyMatch(run -> !run.state().ended());
    }

    public int nextSequence() {
        return 1
                + Math.max(
                        runs.stream().mapToInt(UnitHistory::sequenceOf).max().orElse(0),
                        dispositions.stream()
                                .mapToInt(Disposition::sequence)
                                .max()
                                .orElse(0));
    }

    /** Absent for a panel that has never been tested. */
    public Optional<Model> model() {
        Optional<String> decided = dispositions.stream()
                .filter(each -> each.action() == Disposition.Action.CHANGE_MODEL)
                .map(each -> requireNonNull(each.target()))
                .reduce((earlier, later) -> later);
        return decided.or(() -> runs.stream()
                        .filter(run -> run.verdict() != Verdict.INCOMPLETE)
                        .map(run -> run.header().panel())
                        .findFirst())
                .map(name -> new Model(name, true))
                .or(() -> latest().map(run -> new Model(run.header().panel(), false)));
    }

    /** Without a sequence there is only the clock, which can be put back. Attempt numbers then correct it. */
    private static List<Run> inOrder(List<Run> runs) {
        Function<Run, List<String>> series =
                run -> List.of(run.header().serial(), run.header().recipe());
        Map<List<String>, ArrayDeque<Run>> byAttempt = runs.stream()
                .sorted(Comparator.comparingInt(run -> run.header().attempt()))
                .collect(Collectors.groupingBy(series, Collectors.toCollection(ArrayDeque::new)));
        return runs.stream()
                .sorted(Comparator.comparingInt(UnitHistory::sequenceOf)
                        .thenComparing(run -> run.header().startedAt()))
                .map(place -> requireNonNull(byAttempt.get(series.apply(place))).removeFirst())
                .toList();
    }
}
