package io.ninepoint.catalog.trial;

import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Journal;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.Sample;
import io.ninepoint.input.Source;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.device.Makes;
import io.ninepoint.station.Busy;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.steps.Planner;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.SystemClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a job on the real engine and drivers against a simulated station of its own, with time sped up. Nothing is stored. */
@ApplicationScoped
public class DryRun {
    private static final String NAME = "dry-run";
    private static final Duration TARGET_DURATION = Duration.ofSeconds(2);
    private static final Duration LONGEST = Duration.ofSeconds(90);
    private static final double SLOWEST = 100;

    /** Few at a time, so that the line keeps the processor. */
    private final Semaphore places = new Semaphore(2);

    /** @param prompts what a person would have been asked; each was given its ordinary answer */
    public record Outcome(Run run, List<String> prompts) {}

    private static final class DiscardingJournal implements Journal {
        @Override
        public void write(Entry entry, @Nullable Sample sample) {}

        @Override
        public void attach(String runId, Source file) {}
    }

    public Outcome run(Job job) {
        Plan plan = Planner.plan(job);
        if (!places.tryAcquire()) {
            throw new Busy(Text.of("server_two_dry_runs"), Text.of("remedy_try_again_moment"));
        }
        Clock clock = new SystemClock(
                Math.max(SLOWEST, Durations.seconds(plan.duration()) / Durations.seconds(TARGET_DURATION)));
        // Its instruments listen on loopback sockets, so the folder for pseudo-terminals is never used.
        try (SimulatedLine line = new SimulatedLine(clock, List.of(job.panel().value()), Path.of(NAME))) {
            StationFile file = StationFile.FORMAT
                    .read(new Source(NAME, line.add(layoutFor(plan)).stationYaml() + "simulate-tools: true\n"))
                    .value();
            try (Station station = Station.open(file, clock, LinkObserver.NONE)) {
                return complete(plan, station);
            }
        } finally {
            places.release();
        }
    }

    private static Layout layoutFor(Plan plan) {
        Layout layout = Layout.optical(NAME)
                .withSupply(Makes.IDEAL_GENESYS)
                .fittedFor(plan.requirements().model())
                .overTcp();
        return plan.requirements().needs().contains(StationRequirements.Need.CHAMBER)
                ? layout.withShockChamber("espec")
                : layout;
    }

    private static Outcome complete(Plan plan, Station station) {
        Job job = plan.job();
        Slot slot = station.claim(null, plan.requirements());
        RunHeader header = new RunHeader(
                NAME,
                "DRY-RUN",
                NAME,
                slot.id(),
                job.panel().value().model(),
                job.recipe().value().name(),
                1,
                null,
                null,
                job.test(),
                null,
                null,
                null,
                true,
                false,
                job.fingerprints(),
                station.clock().now());
        Map<Integer, String> asked = new LinkedHashMap<>();
        CompletableFuture<Execution> started = new CompletableFuture<>();
        Execution execution = Execution.begin(
                header,
                plan,
                new Execution.Site(station, slot, new DiscardingJournal(), run -> {
                    Prompt prompt = run.prompt();
                    if (prompt != null && asked.putIfAbsent(prompt.id(), prompt.text()) == null) {
                        started.join().answer(answerTo(prompt));
                    }
                }),
                null);
        started.complete(execution);
        CompletableFuture<Void> overtime = CompletableFuture.runAsync(
                () -> execution.stop("the dry run's time limit of " + LONGEST.toSeconds() + " s"),
                CompletableFuture.delayedExecutor(LONGEST.toSeconds(), TimeUnit.SECONDS));
        Run run = execution.complete();
        overtime.cancel(false);
        return new Outcome(run, asked.values().stream().distinct().toList());
    }

    /** It has no files to upload, so it skips the check that needs them. */
    private static Answer answerTo(Prompt prompt) {
        int choice = prompt.kind() == Prompt.Kind.UPLOAD ? prompt.choices().size() - 1 : 0;
        return new Answer(prompt.id(), prompt.choices().get(choice), "the dry run");
    }
}
