package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.BadInput;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Currents;
import io.ninepoint.recipe.Inspect;
import io.ninepoint.recipe.Instruct;
import io.ninepoint.recipe.Measure;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Repeat;
import io.ninepoint.recipe.Retry;
import io.ninepoint.recipe.ScopeTraces;
import io.ninepoint.recipe.Step;
import io.ninepoint.recipe.Stereo;
import io.ninepoint.recipe.ViewingAngles;
import io.ninepoint.recipe.WarmUp;
import io.ninepoint.scoring.PatternCurrents;
import io.ninepoint.scoring.StereoRows;
import io.ninepoint.scoring.ViewingAngle;
import io.ninepoint.station.Demand;
import io.ninepoint.station.PictureCycle;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns a recipe into tasks for one panel model, and refuses what would harm the panel. */
public final class Planner {
    private final Job job;
    private final PanelModel model;
    private final Stresses stresses;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Plan.RetryBlock> retries = new ArrayList<>();
    private final Set<Run.Note> notes = new LinkedHashSet<>();
    /** How long the panel will have been lit, at least, when the next task begins. */
    private Duration lit = Duration.ZERO;
    /** How much of that a warm-up makes sure of, even if the run starts again from here with a cold panel. */
    private Duration assured = Duration.ZERO;

    private Duration lastCreditWithin = Duration.ZERO;
    /** Tasks before this one belong to another block, and nothing is merged into them. */
    private int sealed;

    private Planner(Job job) {
        this.job = job;
        this.model = job.panel().value();
        this.stresses = new Stresses(job, notes::add);
    }

    /** @throws BadInput if the job cannot or must not be run */
    public static Plan plan(Job job) {
        return new Planner(job).plan();
    }

    private Plan plan() {
        Recipe recipe = job.recipe().value();
        if (!recipe.takesTest() && (job.test() != null || job.testTime() != null)) {
            throw new BadInput(
                    "the recipe " + recipe.name() + " takes no reliability test",
                    "Leave out the test and its hours, or use the recipe reliability");
        }
        recipe.steps().forEach(this::add);
        Optional.ofNullable(job.baseline()).map(DriftTask::new).ifPresent(tasks::add);
        if (tasks.stream().allMatch(task -> task.declared().isEmpty() && !(task instanceof HoldTask))) {
            throw new BadInput(
                    "the recipe " + recipe.name() + " checks nothing on the " + model.model(),
                    "Add a step that applies to this model");
        }
        Set<Demand.Need> needs = EnumSet.noneOf(Demand.Need.class);
        Set<PictureCycle> cycles = new HashSet<>();
        List<Climate> climates = new ArrayList<>();
        Set<String> patterns = new TreeSet<>();
        for (Task task : tasks) {
            needs.addAll(task.needs());
            task.cycle().ifPresent(cycles::add);
            patterns.addAll(task.storedPatterns());
            if (task instanceof HoldTask hold) {
                hold.round().stream()
                        .map(HoldTask.Phase::climate)
                        .filter(Objects::nonNull)
                        .forEach(climates::add);
            }
        }
        return new Plan(
                job,
                List.copyOf(tasks),
                List.copyOf(retries),
                new Demand(model, needs, cycles, climates, patterns),
                List.copyOf(notes));
    }

    private void add(Step step) {
        if (step instanceof Repeat repeat) {
            for (int i = 0; i < repeat.times(); i++) {
                addBlock(repeat.steps());
            }
        } else if (step instanceof Retry retry) {
            int first = tasks.size();
            assured = Duration.ZERO;
            addBlock(retry.steps());
            retries.add(new Plan.RetryBlock(first, tasks.size(), retry.attempts()));
        } else if (step instanceof WarmUp warmUp) {
            warmUp(requireNonNullElse(warmUp.duration(), model.optics().warmUp()), warmUp.creditWithin());
        } else if (step instanceof Measure measure) {
            measure(measure);
        } else if (step instanceof Currents) {
            atRoom(new CurrentsTask(new PatternCurrents(model.power())));
        } else if (step instanceof ViewingAngles angles) {
            whenWarmIf(
                    model.has(Figure.VIEWING_ANGLE),
                    new ViewingAngleTask(new ViewingAngle(job.specification(), angles.stepDegrees())));
        } else if (step instanceof Stereo stereo) {
            StereoRows rows = new StereoRows(job.specification(), stereo.stepDegrees());
            whenWarmIf(!rows.figures().isEmpty(), new StereoTask(rows));
        } else if (step instanceof ScopeTraces traces) {
            whenWarmIf(model.has(Figure.RESPONSE_TIME), new ResponseTimeTask(job.specification(), traces.channel()));
        } else if (step instanceof Inspect inspect) {
            atRoom(new InspectTask(inspect));
        } else if (step instanceof Instruct instruct) {
            unpowered(new InstructTask(instruct.text()));
        } else {
            stresses.tasksOf(step).forEach(this::stress);
        }
    }

    private void addBlock(List<Step> steps) {
        sealed = tasks.size();
        steps.forEach(this::add);
        sealed = tasks.size();
    }

    private void warmUp(Duration time, Duration creditWithin) {
        leaveClimate();
        Duration planned = Durations.max(Duration.ZERO, time.minus(lit));
        tasks.add(new WarmUpTask(time, planned, creditWithin, PictureCycle.white(model.bits())));
        lit = Durations.max(lit, time);
        assured = Durations.max(assured, time);
        lastCreditWithin = creditWithin;
    }

    private void measure(Measure measure) {
        if (tasks.size() > sealed && last() instanceof MeasureTask before) {
            tasks.set(tasks.size() - 1, before.with(measure));
        } else {
            MeasureTask task = new MeasureTask(job.specification(), List.of(measure));
            whenWarmIf(!task.declared().isEmpty(), task);
        }
    }

    /** A step that the data sheet has no row for plans to nothing. */
    private void whenWarmIf(boolean hasRow, Task task) {
        if (hasRow) {
            whenWarm(task);
        }
    }

    /** Adds a task that reads light, and marks the record if the panel will not have had its warm-up. */
    private void whenWarm(Task task) {
        leaveClimate();
        Duration wanted = model.optics().warmUp();
        if (lit.compareTo(wanted) < 0) {
            String asked = "The data sheet asks for " + Durations.format(wanted) + ".";
            notes.add(
                    lit.isZero()
                            ? new Run.Note("no-warm-up", "Measured with no warm-up. " + asked)
                            : new Run.Note(
                                    "short-warm-up",
                                    "Measured after a warm-up of only " + Durations.format(lit) + ". " + asked));
        }
        Duration counted = Durations.min(lit, wanted);
        if (assured.compareTo(counted) < 0) {
            // It takes no time, unless a resumption or a retry has let the panel cool.
            warmUp(counted, lastCreditWithin);
        }
        tasks.add(task);
    }

    private void stress(Task task) {
        assured = Duration.ZERO;
        if (task instanceof HoldTask hold) {
            tasks.add(hold);
            lit = hold.staysLitAtRoom(model) ? lit.plus(hold.planned()) : Duration.ZERO;
        } else {
            unpowered(task);
        }
    }

    private void unpowered(Task task) {
        atRoom(task);
        lit = Duration.ZERO;
        assured = Duration.ZERO;
    }

    private void atRoom(Task task) {
        leaveClimate();
        tasks.add(task);
    }

    /** No person and no meter meets a panel that is still in a chamber's stress. */
    private void leaveClimate() {
        if (last() instanceof HoldTask hold && hold.needs().contains(Demand.Need.CHAMBER)) {
            tasks.add(HoldTask.rest("Return to room conditions", Duration.ZERO, hold.supervision()));
        }
    }

    private @Nullable Task last() {
        return tasks.isEmpty() ? null : tasks.get(tasks.size() - 1);
    }
}
