package io.ninepoint.catalog.trial;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.Document;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.Archiver;
import io.ninepoint.store.Documents;
import io.ninepoint.store.Page;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** "What would these limits have done?" It only reads. */
@ApplicationScoped
public class WhatIf {
    /** The newest so many of each model are looked at. */
    public static final int MOST_RUNS = 1000;

    private final Runs runs;
    private final Documents documents;

    /** @param checks those whose status would change, as they would then stand */
    public record Flip(
            String run,
            String serial,
            String panel,
            Instant startedAt,
            Verdict before,
            Verdict after,
            List<CheckResult> checks) {}

    /** Counts of runs. */
    public record Tally(String panel, int runs, int passedBefore, int passedAfter, int marginalAfter) {}

    /**
     * @param simulated there were no real runs, so these are simulated ones
     * @param capped a model had more than {@link #MOST_RUNS}
     */
    public record Report(List<Tally> models, List<Flip> flips, boolean simulated, boolean capped) {}

    private record Ran(Job.Fingerprints documents, @Nullable String test) {}

    WhatIf(Runs runs, Documents documents) {
        this.runs = runs;
        this.documents = documents;
    }

    /** Over finished production runs: golden samples and campaigns' samples are left out. */
    public Report of(Document<InternalLimits> limits, List<String> models, Instant since) {
        Map<Ran, Rescoring> scorers = new HashMap<>();
        List<Flip> judged = new ArrayList<>();
        Set<String> real = new HashSet<>();
        Set<String> marginal = new HashSet<>();
        boolean capped = false;
        for (String model : models) {
            capped |= each(new RunSearch().panel(model).state(RunState.FINISHED).from(since), run -> {
                RunHeader header = run.header();
                List<CheckResult> checks = scorers.computeIfAbsent(
                                new Ran(header.documents(), header.test()),
                                key -> new Rescoring(
                                        documents
                                                .jobOf(header.documents())
                                                .with(header.test(), header.testTime(), null),
                                        limits))
                        .checksOf(run.checks(), run.readings());
                List<CheckResult> changed = IntStream.range(0, checks.size())
                        .filter(i -> differs(run.checks().get(i), checks.get(i)))
                        .mapToObj(checks::get)
                        .toList();
                judged.add(new Flip(
                        header.id(),
                        header.serial(),
                        model,
                        header.startedAt(),
                        run.verdict(),
                        Verdict.of(checks),
                        changed));
                if (!header.simulated()) {
                    real.add(header.id());
                }
                if (Verdict.of(checks) == Verdict.PASS && checks.stream().anyMatch(CheckResult::marginal)) {
                    marginal.add(header.id());
                }
            });
        }
        List<Flip> counted = judged.stream()
                .filter(each -> real.isEmpty() || real.contains(each.run()))
                .toList();
        return new Report(
                models.stream()
                        .map(model -> tally(model, counted, marginal))
                        .filter(tally -> tally.runs() > 0)
                        .toList(),
                counted.stream()
                        .filter(each -> each.before() != each.after())
                        .sorted(Comparator.comparing(Flip::startedAt).reversed())
                        .toList(),
                real.isEmpty(),
                capped);
    }

    /** Says whether more were left. */
    private boolean each(RunSearch search, Consumer<Run> visit) {
        Set<String> seen = new HashSet<>();
        for (int page = 0; page < MOST_RUNS / Runs.LARGEST_PAGE; page++) {
            Page<Run> found = runs.search(search, page, Runs.LARGEST_PAGE);
            found.items().stream()
                    .filter(run -> !run.header().reference()
                            && run.header().campaign() == null
                            && !Archiver.isSummary(run)
                            && seen.add(run.header().id()))
                    .forEach(visit);
            if (!found.more()) {
                return false;
            }
        }
        return true;
    }

    private static boolean differs(CheckResult before, CheckResult after) {
        return holdsBack(before) != holdsBack(after) || (holdsBack(after) && before.status() != after.status());
    }

    private static boolean holdsBack(CheckResult check) {
        return Verdict.of(List.of(check)) != Verdict.PASS;
    }

    private static Tally tally(String model, List<Flip> all, Set<String> marginal) {
        List<Flip> own = all.stream().filter(each -> each.panel().equals(model)).toList();
        return new Tally(
                model,
                own.size(),
                count(own, each -> each.before() == Verdict.PASS),
                count(own, each -> each.after() == Verdict.PASS),
                count(own, each -> marginal.contains(each.run())));
    }

    private static int count(List<Flip> runs, Predicate<Flip> test) {
        return (int) runs.stream().filter(test).count();
    }
}
