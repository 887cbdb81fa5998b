package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Document;
import io.ninepoint.input.Words;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Power;
import io.ninepoint.panel.ReliabilityTest;
import io.ninepoint.recipe.DriftLimits;
import io.ninepoint.recipe.Guided;
import io.ninepoint.recipe.PanelTest;
import io.ninepoint.recipe.Pictures;
import io.ninepoint.recipe.PowerCycle;
import io.ninepoint.recipe.Rest;
import io.ninepoint.recipe.Soak;
import io.ninepoint.recipe.Step;
import io.ninepoint.recipe.ThermalShock;
import io.ninepoint.station.PictureCycle;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plans the steps that stress a panel, within its ratings or with a declared reason to leave them. */
final class Stresses {
    private static final Duration LONGEST_TEST = Duration.ofHours(10_000);

    private final Job job;
    private final PanelModel model;
    private final Consumer<Run.Note> notes;

    Stresses(Job job, Consumer<Run.Note> notes) {
        this.job = job;
        this.model = job.panel().value();
        this.notes = notes;
    }

    List<Task> tasksOf(Step step) {
        Excuse excuse = new Excuse(job.recipe(), step, job.recipe().value().overstress());
        if (step instanceof Soak soak) {
            return List.of(soak(soak.powered() ? "Soak" : "Storage", soak, excuse));
        }
        if (step instanceof ThermalShock shock) {
            return List.of(shock(shock, excuse));
        }
        if (step instanceof PowerCycle cycle) {
            List<HoldTask.Phase> round = List.of(
                    new HoldTask.Phase(null, true, cycle.on(), true),
                    new HoldTask.Phase(null, false, cycle.off(), false));
            return List.of(new HoldTask(
                    "Power cycling",
                    round,
                    cycle.times(),
                    null,
                    cycle.supervision(),
                    operation(cycle.pictures(), null, null, null)));
        }
        if (step instanceof Rest rest) {
            return List.of(HoldTask.rest("Rest", rest.duration(), rest.supervision()));
        }
        if (step instanceof Guided guided) {
            return List.of(new GuidedTask(guided));
        }
        return panelTest((PanelTest) step);
    }

    private List<Task> panelTest(PanelTest step) {
        Map<String, ReliabilityTest> tests = model.reliability().tests();
        String id = job.test();
        ReliabilityTest test = id == null ? null : tests.get(id);
        if (id == null || test == null) {
            throw new BadInput(
                    id == null
                            ? "this recipe needs the name of a reliability test"
                            : "the " + model.model() + " has no reliability test " + Words.quote(id),
                    tests.isEmpty()
                            ? "Add one to the panel's file"
                            : "Use one of: " + String.join(", ", tests.keySet()));
        }
        if (job.testTime() != null && !(test.stress() instanceof ReliabilityTest.Hold)) {
            throw new BadInput("the test " + id + " has no length to set", "Leave out the hours");
        }
        if (test.stress() instanceof ReliabilityTest.Guided guided) {
            return List.of(new GuidedTask(new Guided(id, test.title(), guided.instructions())));
        }
        Excuse excuse = new Excuse(
                job.panel(),
                test,
                test.overstress() != null
                        ? test.overstress()
                        : job.recipe().value().overstress());
        HoldTask stress;
        if (test.stress() instanceof ReliabilityTest.Hold hold) {
            Climate climate = hold.climate();
            stress = soak(
                    test.title(),
                    new Soak(
                            lengthOf(id, hold),
                            hold.powered(),
                            climate.temperature(),
                            climate.humidity(),
                            null,
                            step.pictures(),
                            step.supervision(),
                            null,
                            null),
                    excuse);
        } else {
            ReliabilityTest.ThermalShock shock = (ReliabilityTest.ThermalShock) test.stress();
            stress = shock(
                    new ThermalShock(
                            shock.cold(),
                            shock.hot(),
                            shock.dwell(),
                            shock.change(),
                            shock.cycles(),
                            step.supervision()),
                    excuse);
        }
        Duration recovery = Durations.max(
                step.recovery(), requireNonNullElse(model.reliability().recovery(), Duration.ZERO));
        return List.of(stress, HoldTask.rest("Recovery", recovery, step.supervision()));
    }

    private Duration lengthOf(String id, ReliabilityTest.Hold hold) {
        Duration length = job.testTime() != null ? job.testTime() : hold.duration();
        if (length == null) {
            throw new BadInput("the data sheet gives no length for the test " + id, "Say how many hours it is to last");
        }
        if (length.compareTo(Duration.ofSeconds(1)) < 0 || length.compareTo(LONGEST_TEST) > 0) {
            throw new BadInput(
                    "a test lasts from a second to " + LONGEST_TEST.toHours() + " hours",
                    "Give its hours in that range");
        }
        if (hold.duration() != null && length.compareTo(hold.duration()) < 0) {
            notes.accept(new Run.Note(
                    "part-of-test",
                    "The stress lasts " + Durations.format(length) + " of the data sheet's "
                            + Durations.format(hold.duration()) + "."));
        }
        return length;
    }

    private HoldTask soak(String title, Soak soak, Excuse excuse) {
        Climate climate = soak.climate();
        List<String> breaches =
                new ArrayList<>(climate == null ? List.of() : model.ratings().breaches(climate, soak.powered()));
        if (soak.logicVolts() != null) {
            voltageBreach(soak.logicVolts(), excuse).ifPresent(breaches::add);
        }
        permit(breaches, excuse);
        if (soak.drift() != null && soak.duration().compareTo(model.optics().warmUp()) <= 0) {
            throw excuse.refusal(
                    "drift starts from a baseline after the "
                            + Durations.format(model.optics().warmUp()) + " warm-up of the " + model.model()
                            + ", and the soak is over by then",
                    "Soak for longer, or remove drift");
        }
        return new HoldTask(
                climate == null ? title : title + " at " + climate,
                List.of(new HoldTask.Phase(climate, soak.powered(), soak.duration(), true)),
                1,
                null,
                soak.supervision(),
                soak.powered()
                        ? operation(soak.pictures(), soak.logicVolts(), soak.luminanceEvery(), soak.drift())
                        : null);
    }

    private HoldTask shock(ThermalShock shock, Excuse excuse) {
        List<Climate> ends = List.of(new Climate(shock.cold(), null), new Climate(shock.hot(), null));
        permit(
                ends.stream()
                        .flatMap(end -> model.ratings().breaches(end, false).stream())
                        .toList(),
                excuse);
        return new HoldTask(
                "Thermal shock, " + ends.get(0) + " to " + ends.get(1),
                ends.stream()
                        .map(end -> new HoldTask.Phase(end, false, shock.dwell(), true))
                        .toList(),
                shock.cycles(),
                shock.change(),
                shock.supervision(),
                null);
    }

    private HoldTask.Operation operation(
            Pictures pictures, @Nullable Double volts, @Nullable Duration luminanceEvery, @Nullable DriftLimits drift) {
        PictureCycle cycle = PictureCycle.of(
                pictures.patterns().stream()
                        .map(shade -> shade.pattern(model.bits()))
                        .toList(),
                pictures.dwell(),
                model.bits(),
                model.imageSticking());
        return new HoldTask.Operation(
                model.power(),
                requireNonNullElse(volts, model.power().logic().volts().typ()),
                cycle,
                luminanceEvery,
                drift);
    }

    /** Where a data sheet gives no absolute maximum, the highest voltage that it does give stands in for one. */
    private Optional<String> voltageBreach(double volts, Excuse excuse) {
        Power.Volts rated = model.power().logic().volts();
        double min = requireNonNullElse(rated.min(), rated.typ());
        double max = requireNonNullElse(rated.max(), rated.typ());
        double absolute = requireNonNullElse(rated.absoluteMax(), max);
        if (volts > absolute) {
            throw excuse.refusal(
                    Words.plain(volts) + " V is over the absolute maximum of " + Words.plain(absolute)
                            + " V for the logic of the " + model.model(),
                    "Lower logic-volts. No overstress allows this");
        }
        return volts < min || volts > max
                ? Optional.of(Words.plain(volts) + " V is outside the logic rating of " + Words.plain(min) + " to "
                        + Words.plain(max) + " V")
                : Optional.empty();
    }

    private void permit(List<String> breaches, Excuse excuse) {
        if (breaches.isEmpty()) {
            return;
        }
        String what = String.join("; ", breaches);
        if (excuse.reason() == null) {
            throw excuse.refusal(
                    "this goes beyond the ratings of the " + model.model() + ": " + what,
                    "Stay within them, or declare it with overstress: and a reason");
        }
        notes.accept(new Run.Note("overstress", "Declared overstress: " + what + ". " + excuse.reason()));
    }

    /** Where a stress is written, and the reason given there for going beyond the ratings. */
    private record Excuse(
            Document<?> document, Object part, @Nullable String reason) {
        BadInput refusal(String cause, String remedy) {
            return new BadInput(List.of(document.problemAt(part, cause, remedy)));
        }
    }
}
