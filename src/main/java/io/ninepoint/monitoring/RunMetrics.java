package io.ninepoint.monitoring;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.Words;
import io.ninepoint.line.live.RunEnded;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.Documents;
import io.ninepoint.store.Unavailable;
import io.ninepoint.time.Durations;
import io.ninepoint.time.TimeLog;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What ended runs add: verdicts, failing checks, cycle times and measured values. */
@Singleton
final class RunMetrics {
    private static final Duration[] BUCKETS = LongStream.of(
                    5, 10, 15, 30, 45, 60, 90, 120, 300, 900, 1800, 3600, 4 * 3600 + 600, 25 * 3600)
            .mapToObj(Duration::ofSeconds)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Documents documents;
    /** By station, then by the labels of the value. */
    private final Map<Tags, Map<Tags, CheckResult>> latest = new ConcurrentHashMap<>();

    RunMetrics(MeterRegistry registry, Documents documents) {
        this.documents = documents;
        this.registry = registry;
    }

    /** A counter that first appears at 1 shows Prometheus no increase. */
    void startAtZero(Tags station) {
        Labels.CHECKS.forEach(check -> panelFailures(station, check));
        Stream.of(TimeLog.Part.values()).forEach(part -> spent(station, part));
        for (Tags kind : List.of(Labels.run(station, false), Labels.run(station, true))) {
            cycle(kind);
            Labels.CHECKS.forEach(check -> failures(kind, check));
            for (RunState state : RunState.values()) {
                for (Verdict verdict : Verdict.values()) {
                    if (state.ended() && (verdict != Verdict.PASS || state == RunState.FINISHED)) {
                        runs(kind, state, verdict);
                    }
                }
            }
        }
    }

    void count(@Observes RunEnded ended) {
        Run run = ended.run();
        Tags station = Labels.station(run.header().station(), run.header().simulated());
        Tags kind = Labels.run(station, run.header().reference());
        Set<String> own = ownChecks(run);
        for (String check : own) {
            failures(kind, check);
            panelFailures(station, check);
        }
        List<String> failed = run.checks().stream()
                .filter(CheckResult::failed)
                .map(check -> own.contains(check.id()) ? check.id() : Labels.check(check.id()))
                .distinct()
                .toList();
        if (run.failed()) {
            failed.forEach(check -> panelFailures(station, check).increment());
        }
        if (run.state() == RunState.FINISHED) {
            cycle(kind).record(Durations.ofSeconds(run.progress().elapsedSeconds()));
            if (run.secondsSpent() != null && !run.header().reference()) {
                run.secondsSpent()
                        .forEach((part, seconds) -> spent(station, part).increment(seconds));
            }
            failed.forEach(check -> failures(kind, check).increment());
            Map<Tags, CheckResult> values = latest.computeIfAbsent(station, first -> new ConcurrentHashMap<>());
            run.checksMade().stream()
                    .filter(check -> Labels.CHECKS.contains(check.id()) || own.contains(check.id()))
                    .forEach(check -> values.put(kind.and("panel", run.header().panel(), "check", check.id()), check));
        }
        runs(kind, run.state(), run.verdict()).increment();
    }

    /** Those that its panel's file defines, which are few and known beforehand. */
    private Set<String> ownChecks(Run run) {
        try {
            return documents.model(run.header().documents()).checkSpecs().keySet();
        } catch (Unavailable outage) {
            return Set.of();
        }
    }

    /** A lower bound is no measured value, and is left out. */
    Map<GaugeName.Series, Double> latestValues(Tags station) {
        Map<GaugeName.Series, Double> series = new HashMap<>();
        latest.getOrDefault(station, Map.of()).forEach((labels, check) -> {
            if (check.value() != null && !check.lowerBound()) {
                series.put(GaugeName.CHECK_VALUE.of(labels), check.value());
            }
            if (check.min() != null) {
                series.put(
                        GaugeName.CHECK_LIMIT.of(labels.and("bound", "min")),
                        check.min().doubleValue());
            }
            if (check.max() != null) {
                series.put(
                        GaugeName.CHECK_LIMIT.of(labels.and("bound", "max")),
                        check.max().doubleValue());
            }
        });
        return series;
    }

    private Counter runs(Tags kind, RunState state, Verdict verdict) {
        return Counter.builder("ninepoint.runs")
                .description("Runs that have ended")
                .tags(kind)
                .tags("state", state.name(), "verdict", verdict.name())
                .register(registry);
    }

    private Counter failures(Tags kind, String check) {
        return Counter.builder("ninepoint.check.failures")
                .description("Finished runs that failed the check")
                .tags(kind)
                .tag("check", check)
                .register(registry);
    }

    private Counter panelFailures(Tags station, String check) {
        return Counter.builder("ninepoint.panel.failures")
                .description("Runs in which the panel failed the check, in any end state")
                .tags(station)
                .tag("check", check)
                .register(registry);
    }

    private Counter spent(Tags station, TimeLog.Part part) {
        return Counter.builder("ninepoint.spent.seconds")
                .description("Line time of finished production runs, by activity")
                .tags(station)
                .tag("part", Words.kebab(part.name()))
                .register(registry);
    }

    private Timer cycle(Tags kind) {
        return Timer.builder("ninepoint.cycle")
                .description("Line time from the start of a finished run to its end")
                .tags(kind)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
