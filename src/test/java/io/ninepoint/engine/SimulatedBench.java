package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.simulator.Layout;
import io.ninepoint.simulator.SimulatedLine;
import io.ninepoint.simulator.SimulatedStation;
import io.ninepoint.simulator.world.BenchFault;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.steps.Planner;
import io.ninepoint.time.VirtualClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The engine, the drivers and the simulator together, through real bytes, on a virtual clock. */
final class SimulatedBench implements AutoCloseable {
    static final List<Document<PanelModel>> MODELS = Panels.shipped();

    final VirtualClock clock = new VirtualClock();
    final SimulatedStation truth;
    final Rig journal = new Rig();
    final List<Prompt> prompts = new ArrayList<>();
    Document<PanelModel> model = MODELS.stream()
            .filter(each -> each.value().isCalled(Rig.AUO))
            .findFirst()
            .orElseThrow();
    Document<InternalLimits> limits;
    Consumer<Run> watcher = run -> {};
    Function<Prompt, String> person = prompt ->
            prompt.kind() == Prompt.Kind.DECIDE ? Prompt.STOP : prompt.choices().get(0);

    private final SimulatedLine line;
    Station station;
    private final Map<String, Execution> executions = new HashMap<>();
    private final Map<Execution, Long> wakes = new LinkedHashMap<>();

    /** @param edit changes the station's file */
    SimulatedBench(Path ports, Layout layout, UnaryOperator<String> edit) {
        this(ports, layout, edit, MODELS);
    }

    SimulatedBench(Path ports, Layout layout, UnaryOperator<String> edit, List<Document<PanelModel>> models) {
        model = models.contains(model) ? model : models.get(0);
        line = new SimulatedLine(clock, models.stream().map(Document::value).toList(), ports);
        truth = line.add(layout);
        station = Station.open(
                StationFile.FORMAT
                        .read(new Source("station.yaml", edit.apply(truth.stationYaml())))
                        .value(),
                clock,
                LinkObserver.NONE);
        if (layout.slots() > 1) {
            station.supervise();
        }
    }

    /** As a new process would, which knows nothing of earlier readings. */
    void reopen() {
        station.close();
        station = Station.open(station.file(), clock, LinkObserver.NONE);
    }

    String trace(String instrument) {
        return station.instruments().stream()
                .filter(each -> each.name().equals(instrument))
                .findFirst()
                .orElseThrow()
                .trace()
                .text();
    }

    void inject(BenchFault fault) {
        truth.inject("1", fault, fault.usualSize());
    }

    /** Does this once, as soon as a record meets the condition. */
    void when(Predicate<Run> moment, Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        watcher = watcher.andThen(run -> {
            if (moment.test(run) && !done.getAndSet(true)) {
                action.run();
            }
        });
    }

    void afterReadings(int count, Runnable action) {
        when(run -> run.readings().size() >= count, action);
    }

    void afterMinutes(double exposure, Runnable action) {
        when(run -> run.exposureSeconds() >= exposure * 60, action);
    }

    Run run(String recipe, String serial) {
        return finish(begin(recipe, serial, null));
    }

    Run runGolden(String recipe, String serial) {
        return finish(begin(
                Planner.planGoldenSample(new Job(model, Rig.recipe(recipe)), station.file(), serial), serial, null));
    }

    Execution begin(String recipe, String serial, String slotId) {
        return begin(Planner.plan(new Job(model, Rig.recipe(recipe), limits, null, null)), serial, slotId);
    }

    Execution begin(Plan plan, String serial, String slotId) {
        Job job = plan.job();
        Slot slot = station.claim(slotId, plan.requirements());
        RunHeader header = new RunHeader(
                serial,
                serial,
                station.id(),
                slot.id(),
                model.value().model(),
                "test",
                1,
                null,
                null,
                null,
                null,
                null,
                null,
                true,
                plan.requirements().goldenSample(),
                job.fingerprints(),
                clock.now());
        Execution execution =
                Execution.begin(header, plan, new Execution.Site(station, slot, journal, this::see), null);
        executions.put(serial, execution);
        wakes.put(execution, clock.nanos());
        return execution;
    }

    /** The other runs go on meanwhile. */
    Run finish(Execution execution) {
        while (!execution.isOver()) {
            Execution next = Collections.min(wakes.keySet(), Comparator.comparing(wakes::get));
            clock.sleepUntil(wakes.get(next));
            next.advance().ifPresentOrElse(at -> wakes.put(next, at), () -> wakes.remove(next));
            assertThat(clock.since(0)).as("the run ends").isLessThan(Duration.ofDays(30));
        }
        return execution.run();
    }

    static List<String> failed(Run run) {
        return run.checks().stream()
                .filter(CheckResult::failed)
                .map(CheckResult::id)
                .toList();
    }

    private void see(Run run) {
        watcher.accept(run);
        Prompt prompt = run.prompt();
        if (prompt != null) {
            prompts.add(prompt);
            String choice = person.apply(prompt);
            String serial = run.header().serial();
            executions
                    .get(serial)
                    .answer(
                            choice.equals(Prompt.RESCAN)
                                    ? Answer.rescan(prompt.id(), serial, "operator")
                                    : new Answer(prompt.id(), choice, "operator"));
        }
    }

    @Override
    public void close() {
        station.close();
        line.close();
    }
}
