package io.ninepoint.steps;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.PlanBuilder;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.Task;
import io.ninepoint.input.BadInput;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.Climate;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.recipe.Step;
import io.ninepoint.station.PictureCycle;
import io.ninepoint.station.StationFile;
import io.ninepoint.station.StationRequirements;
import io.ninepoint.steps.external.CallTask;
import io.ninepoint.steps.optical.CampaignDriftTask;
import io.ninepoint.steps.optical.GoldenSampleTask;
import io.ninepoint.steps.optical.MeasureTask;
import io.ninepoint.steps.optical.WarmUpTask;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Turns a recipe into tasks for one panel model, and refuses what would harm the panel. */
public final class Planner implements PlanBuilder {
    private final Job job;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Plan.RetryBlock> retries = new ArrayList<>();
    private final Set<Run.Note> notes = new LinkedHashSet<>();

    /** How long the panel will have been lit, at least, when the next task begins. */
    private Duration lit = Duration.ZERO;
    /** How much of that a warm-up makes sure of, even if the run starts again from here with a cold panel. */
    private Duration assured = Duration.ZERO;

    private boolean readsCold;
    private Duration lastCreditWithin = Duration.ZERO;
    /** Tasks before this one belong to another block, and nothing is merged into them. */
    private int blockStart;

    private Planner(Job job) {
        this.job = job;
    }

    /** @throws BadInput if the job cannot or must not be run */
    public static Plan plan(Job job) {
        return new Planner(job).addRecipe().build(false);
    }

    /** For a golden sample, which is also held against its known values in the station's file. */
    public static Plan planGoldenSample(Job job, StationFile station, String serial) {
        Planner planner = new Planner(job).addRecipe();
        Map<String, SpecLimit> known = station.referenceValues(serial);
        if (known.isEmpty()) {
            planner.note("no-known-values", Text.of("note_no_known_values"));
        } else {
            planner.tasks.add(new GoldenSampleTask(known));
        }
        return planner.build(true);
    }

    /** For commissioning: one task in place of the recipe's steps. */
    public static Plan planAlone(Job job, Task task) {
        Planner planner = new Planner(job);
        planner.add(task);
        return planner.build(true);
    }

    private Planner addRecipe() {
        Recipe recipe = job.recipe().value();
        if (!recipe.takesTest() && (job.test() != null || job.testTime() != null)) {
            throw new BadInput(Text.of("plan_takes_no_test", recipe.name()), Text.of("remedy_leave_out_test"));
        }
        addBlock(recipe.steps());
        DailyUseNote.of(model(), tasks).ifPresent(notes::add);
        MeasureTask.noteUnmeasured(tasks, this);
        Optional.ofNullable(job.baseline()).map(CampaignDriftTask::new).ifPresent(tasks::add);
        CallTask.requireOwnChecks(job, tasks);
        if (tasks.stream()
                .allMatch(task -> task.declared().isEmpty() && task.tools().isEmpty() && !task.isSupervised())) {
            throw new BadInput(
                    Text.of("plan_checks_nothing", recipe.name(), model().model()), Text.of("remedy_add_step"));
        }
        return this;
    }

    private Plan build(boolean goldenSample) {
        Set<StationRequirements.Need> needs = EnumSet.noneOf(StationRequirements.Need.class);
        Set<PictureCycle> cycles = new HashSet<>();
        List<Climate> climates = new ArrayList<>();
        Set<String> patterns = new TreeSet<>();
        Set<Pattern> pictures = new LinkedHashSet<>();
        Set<String> tools = new TreeSet<>();
        Set<Integer> points = new TreeSet<>();
        for (Task task : tasks) {
            tools.addAll(task.tools());
            points.addAll(task.points());
            needs.addAll(task.needs());
            task.cycle().ifPresent(cycles::add);
            climates.addAll(task.climates());
            patterns.addAll(task.storedPatterns());
            pictures.addAll(task.pictures());
        }
        return new Plan(
                job,
                List.copyOf(tasks),
                List.copyOf(retries),
                new StationRequirements(
                        model(), needs, cycles, climates, patterns, pictures, tools, points, goldenSample),
                List.copyOf(notes),
                readsCold);
    }

    @Override
    public Job job() {
        return job;
    }

    @Override
    public void note(String code, Text text) {
        notes.add(new Run.Note(code, text));
    }

    private void noteCold(String code, Text text) {
        readsCold = true;
        note(code, text);
    }

    @Override
    public void add(Task task) {
        leaveClimate();
        tasks.add(task);
    }

    @Override
    public void addWhenWarm(Task task) {
        Duration wanted = model().optics().warmUp();
        if (lit.isZero() && !wanted.isZero()) {
            noteCold("no-warm-up", Text.of("note_no_warm_up", wanted));
        } else if (lit.isZero() && model().statedOptics() == null) {
            noteCold("no-warm-up", Text.of("note_no_warm_up_stated"));
        } else if (lit.compareTo(wanted) < 0) {
            noteCold("short-warm-up", Text.of("note_short_warm_up", lit, wanted));
        }
        Duration counted = Durations.min(lit, wanted);
        if (assured.compareTo(counted) < 0) {
            // It takes no time, unless a resumption or a retry has let the panel cool.
            addWarmUp(counted, lastCreditWithin);
        }
        add(task);
    }

    @Override
    public void addUnpowered(Task task) {
        add(task);
        lit = Duration.ZERO;
        assured = Duration.ZERO;
    }

    @Override
    public void addStress(Task task, boolean staysLitAtRoom) {
        tasks.add(task);
        lit = staysLitAtRoom ? lit.plus(task.planned()) : Duration.ZERO;
        assured = Duration.ZERO;
    }

    @Override
    public void addWarmUp(Duration time, Duration creditWithin) {
        add(new WarmUpTask(
                time, Durations.max(Duration.ZERO, time.minus(lit)), creditWithin, PictureCycle.white(model().bits())));
        lit = Durations.max(lit, time);
        assured = Durations.max(assured, time);
        lastCreditWithin = creditWithin;
    }

    @Override
    public <T extends Task> boolean mergeIntoLast(Class<T> type, UnaryOperator<T> merge) {
        int last = tasks.size() - 1;
        boolean fits = last >= blockStart && type.isInstance(tasks.get(last));
        if (fits) {
            tasks.set(last, merge.apply(type.cast(tasks.get(last))));
        }
        return fits;
    }

    @Override
    public void addBlock(List<Step> steps) {
        blockStart = tasks.size();
        steps.forEach(step -> StepRegistry.plan(step, this));
        blockStart = tasks.size();
    }

    @Override
    public void addRetryBlock(List<Step> steps, int attempts) {
        int first = tasks.size();
        assured = Duration.ZERO;
        addBlock(steps);
        retries.add(new Plan.RetryBlock(first, tasks.size(), attempts));
    }

    /** A chamber returns to room conditions before an operator or a meter works on its panel. */
    private void leaveClimate() {
        if (!tasks.isEmpty()) {
            tasks.get(tasks.size() - 1).returnToRoom().ifPresent(tasks::add);
        }
    }
}
