package io.ninepoint.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.InstrumentSettings;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.panel.Position;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.Slot;
import io.ninepoint.station.SlotWiring;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.station.StationMemory;
import io.ninepoint.station.ToolSettings;
import io.ninepoint.steps.Planner;
import io.ninepoint.text.Text;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A station of fakes, a journal in memory and a person who answers at once. */
final class Rig implements Journal {
    static final String AUO = "P650QVN05.0";
    static final String LG = "LC650EGY";
    private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());
    private static final Map<String, Document<PanelModel>> PANELS = new ConcurrentHashMap<>();

    final World world = new World();
    final Document<PanelModel> panel;
    final Fakes.FakeStage stage = new Fakes.FakeStage(world);
    final Fakes.FakeGenerator generator = new Fakes.FakeGenerator(world);
    final Fakes.FakeMeter meter;
    final Map<String, Instrument> instruments = new LinkedHashMap<>();
    final Map<String, Entry> stored = new HashMap<>();
    final List<String> attachments = new ArrayList<>();
    final List<Source> attachedFiles = new ArrayList<>();
    final List<Prompt> prompts = new ArrayList<>();
    Map<String, InstrumentSettings> settings = Map.of();
    /** With any, every run is a reference run. */
    Map<String, Map<String, SpecLimit>> references = Map.of();

    Map<String, ToolSettings> tools = Map.of();
    boolean signalFollowsLogic = true;

    Integer stopAfterFailures;

    Function<Prompt, String> person = prompt -> prompt.choices().get(0);
    BiConsumer<Entry, Sample> onWrite = (entry, sample) -> {};
    Consumer<Run> onShown = run -> {};

    private final Map<String, Execution> executions = new HashMap<>();
    private final Map<Execution, Long> wakes = new LinkedHashMap<>();
    private final StationMemory.Store memory = new StationMemory.Store() {
        private StationMemory.State saved = StationMemory.State.NEW;

        @Override
        public StationMemory.State load() {
            return saved;
        }

        @Override
        public void save(StationMemory.State state) {
            saved = state;
        }
    };
    private Station station;

    Rig(String model, int slots) {
        panel = PANELS.computeIfAbsent(model, Panels::find);
        meter = new Fakes.FakeMeter(world, panel.value(), stage);
        Stream.generate(World.Unit::new).limit(slots).forEach(world.units::add);
        Stream.of(
                        meter,
                        generator,
                        stage,
                        new Fakes.FakeSupply(world, panel.value().power()))
                .forEach(each -> instruments.put(each.name(), each));
    }

    Rig() {
        this(AUO, 1);
    }

    Rig withChamber() {
        instruments.put("chamber", new Fakes.FakeChamber(world));
        return this;
    }

    World.Unit unit() {
        return world.units.get(0);
    }

    Station station() {
        if (station == null) {
            List<SlotWiring> slots = IntStream.range(0, world.units.size())
                    .mapToObj(i -> new SlotWiring(
                            "" + (i + 1),
                            null,
                            new SlotWiring.Outlet("supply", 2 * i + 1),
                            new SlotWiring.Outlet("supply", 2 * i + 2),
                            instruments.containsKey("stage") ? new Position(i * Fakes.SLOT_PITCH, 0) : null))
                    .toList();
            station = new Station(
                    new StationFile(
                            "rig",
                            null,
                            settings,
                            slots,
                            signalFollowsLogic,
                            false,
                            stopAfterFailures,
                            null,
                            null,
                            null,
                            references,
                            tools,
                            false,
                            null),
                    instruments,
                    world,
                    memory);
        }
        return station;
    }

    /** A shipped recipe's name, or YAML without its name. */
    static Document<Recipe> recipe(String text) {
        return text.contains(":")
                ? Recipe.FORMAT.read(new Source("test.yaml", "name: test\n" + text))
                : Recipe.find(text);
    }

    Plan plan(String recipe) {
        return Planner.plan(new Job(panel, recipe(recipe)));
    }

    Run run(String recipe) {
        return finish(begin(plan(recipe)));
    }

    Execution begin(Plan plan) {
        return begin(plan, null, null);
    }

    Execution begin(Plan plan, String slotId, Entry previous) {
        plan = references.isEmpty()
                ? plan
                : Planner.planGoldenSample(plan.job(), station().file(), "SN1");
        Slot slot = station().claim(slotId, plan.requirements());
        RunHeader header = new RunHeader(
                "run-" + executions.size(),
                "SN" + slot.id(),
                "rig",
                slot.id(),
                panel.value().model(),
                plan.job().recipe().value().name(),
                1,
                null,
                null,
                plan.job().test(),
                null,
                null,
                null,
                false,
                plan.requirements().goldenSample(),
                plan.job().fingerprints(),
                world.now());
        return track(Execution.begin(header, plan, site(slot), previous));
    }

    /** Forgets all that the process knew of the station. */
    void reopen() {
        station = null;
        wakes.clear();
    }

    /** As a new process would: with a new station, and nothing but the JSON that was stored. */
    Execution restart(Plan plan, Entry entry) {
        reopen();
        try {
            Entry read = JSON.readValue(JSON.writeValueAsString(entry), Entry.class);
            assertThat(read).isEqualTo(entry);
            return track(Execution.resume(
                    read,
                    plan.job().baseline() == null ? plan : replanned(plan, read),
                    site(station().reclaim(read.run().header().slot(), plan.requirements())),
                    Text.literal("was killed")));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Plan replanned(Plan plan, Entry entry) {
        return Planner.plan(entry.jobFrom(JobTexts.of(plan.job()).read()));
    }

    Entry stored(Execution execution) {
        return stored.get(execution.run().header().id());
    }

    /** Advances every run, each when it asks, until the condition holds or none is left. */
    void until(BooleanSupplier condition) {
        while (!wakes.isEmpty() && !condition.getAsBoolean()) {
            Execution next = Collections.min(wakes.keySet(), Comparator.comparing(wakes::get));
            world.sleepUntil(wakes.get(next));
            next.advance().ifPresentOrElse(at -> wakes.put(next, at), () -> wakes.remove(next));
            assertThat(world.nanos())
                    .as("the run ends")
                    .isLessThan(Duration.ofDays(900).toNanos());
        }
    }

    void pass(Duration time) {
        long end = world.nanos() + time.toNanos();
        until(() -> world.nanos() >= end);
    }

    Run finish(Execution execution) {
        until(execution::isOver);
        return execution.run();
    }

    static CheckResult check(Run run, String id) {
        return run.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static List<String> notes(Run run) {
        return run.notes().stream().map(Run.Note::code).toList();
    }

    private Execution track(Execution execution) {
        executions.put(execution.run().header().id(), execution);
        wakes.put(execution, world.nanos());
        return execution;
    }

    private Execution.Site site(Slot slot) {
        return new Execution.Site(station, slot, this, run -> {
            onShown.accept(run);
            if (run.prompt() != null) {
                prompts.add(run.prompt());
                if (run.prompt().kind() == Prompt.Kind.MOVE_METER) {
                    stage.reallyAt = panel.value().offsetOf(run.prompt().point());
                }
                String choice = person.apply(run.prompt());
                if (choice != null) {
                    executions
                            .get(run.header().id())
                            .answer(
                                    choice.equals(Prompt.RESCAN)
                                            ? Answer.rescan(
                                                    run.prompt().id(),
                                                    run.header().serial(),
                                                    "operator")
                                            : new Answer(run.prompt().id(), choice, "operator"));
                }
            }
        });
    }

    @Override
    public void write(Entry entry, Sample sample) {
        onWrite.accept(entry, sample);
        stored.put(entry.run().header().id(), entry);
    }

    @Override
    public void attach(String runId, Source file) {
        attachments.add(file.name());
        attachedFiles.add(file);
    }
}
