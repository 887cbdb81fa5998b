package io.ninepoint.engine;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Instrument;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Spot;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.PowerDelays;
import io.ninepoint.station.StationMeter;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.TimeLog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's record while it is written. */
final class RunRecorder implements StepRecord {
    private static final int MOST_NOTES = 50;
    private static final int MOST_DISCARDED_AMONG = 2000;

    private final RunHeader header;
    private final Plan plan;
    private final List<Duration> plannedFrom;
    private final Clock clock;
    private final Checks checks;
    private final ExposureLog exposure;
    private final ValidationLog validation;
    private final PowerInterlock interlock;
    private final InstrumentLog instruments;
    private final TimeLog time;
    private final MeterLog meters;
    private final List<Run.Note> notes = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();

    private int step;
    /** How many of the readings belong to steps that are done. */
    private int scored;

    /** How many of them stand if the present step is cut short. */
    private int standing;

    private int prompts;
    private @Nullable Text waitingFor;
    private @Nullable PowerDelays powerDelays;
    private Run.@Nullable Fault fault;
    private @Nullable Prompt prompt;
    private @Nullable WarmUpRecord warmUp;

    /** For a new run. */
    RunRecorder(RunHeader header, Plan plan, Clock clock) {
        this.header = header;
        this.plan = plan;
        this.clock = clock;
        plannedFrom = plan.durationsFrom();
        exposure = new ExposureLog(
                plan,
                new InterruptionLog(clock, plan.longestGap(), List.of(), clock.moment(), 0),
                Checkpoint.Place.START,
                0);
        checks = new Checks(Stream.concat(
                        plan.tasks().stream().flatMap(task -> task.declared().stream()), exposure.check().stream())
                .toList());
        validation = new ValidationLog(checks, plan.exposure(), null);
        interlock = new PowerInterlock(null);
        instruments = new InstrumentLog(Map.of(), this::note);
        meters = new MeterLog(plan.requirements().model(), List.of(), true);
        notes.addAll(plan.notes());
        time = new TimeLog(clock, Map.of(), Duration.ZERO);
    }

    /** For a run that another process began. */
    RunRecorder(Journal.Entry entry, Plan plan, Clock clock) {
        Run run = entry.run();
        Checkpoint at = entry.checkpoint();
        this.header = run.header();
        this.plan = plan;
        this.clock = clock;
        plannedFrom = plan.durationsFrom();
        InterruptionLog gaps = new InterruptionLog(
                clock,
                plan.longestGap(),
                requireNonNullElse(run.interruptions(), List.of()),
                at.seenAt(),
                at.elapsedNanos());
        exposure = new ExposureLog(plan, gaps, at.place(), at.exposureNanos());
        checks = new Checks(run.checks());
        validation = new ValidationLog(checks, plan.exposure(), run.validation());
        interlock = new PowerInterlock(at.power());
        readings.addAll(run.readings());
        instruments = new InstrumentLog(run.instruments(), this::note);
        meters = new MeterLog(
                plan.requirements().model(),
                run.meters(),
                !run.meters().isEmpty() || at.place().baseline() == null);
        notes.addAll(run.notes());
        step = at.step();
        prompts = at.prompts();
        powerDelays = run.powerDelays();
        warmUp = run.warmUp();
        time = new TimeLog(clock, requireNonNullElse(run.secondsSpent(), Map.of()), exposure.elapsed());
        scored = (int) readings.stream()
                .takeWhile(reading -> reading.step() <= at.step())
                .count();
        standing = mustEndForFailure() ? readings.size() : 0;
        discardUnscored();
    }

    @Override
    public RunHeader header() {
        return header;
    }

    @Override
    public int stepNumber() {
        return step + 1;
    }

    @Override
    public List<CheckResult> checks() {
        return checks.list();
    }

    @Override
    public void add(CheckResult check) {
        checks.add(check);
    }

    @Override
    public List<Reading> readings() {
        return Collections.unmodifiableList(new ArrayList<>(readings));
    }

    /** A long soak's doubtful readings stop at a bound; its usable ones are in its samples. */
    @Override
    public void keep(Spot spot, Light light, @Nullable Text discarded) {
        instruments.readingTaken();
        Reading reading =
                Reading.of(spot, light, plan.job().panel().value().layout().centre(), stepNumber(), clock.now());
        if (discarded == null || readings.size() < MOST_DISCARDED_AMONG) {
            readings.add(discarded == null ? reading : reading.discardedFor(discarded));
        }
    }

    @Override
    public void discard(Spot spot, Text why) {
        discardWhere(scored, reading -> reading.spot().equals(spot), why);
    }

    /** Each is kept once, and remarks that can recur without end stop at a bound. */
    @Override
    public void note(String code, Text text) {
        Run.Note note = new Run.Note(code, text);
        long ofKind = notes.stream().filter(each -> each.code().equals(code)).count();
        if (ofKind < MOST_NOTES && notes.stream().noneMatch(each -> each.isRepeatedBy(note))) {
            notes.add(note);
        }
    }

    @Override
    public void warmed(WarmUpRecord now) {
        warmUp = now.under(plan);
    }

    /** For the work of one call. Until the next, the run holds its panel as it is, or waits. */
    <T> T timed(Supplier<T> work) {
        return time.during(
                work, () -> waitingFor != null || fault != null ? TimeLog.Part.WAITING : TimeLog.Part.HOLDING);
    }

    @Override
    public void keepReadings() {
        standing = readings.size();
    }

    @Override
    public boolean endsAtFailure() {
        return plan.endsAtFailure();
    }

    boolean mustEndForFailure() {
        return endsAtFailure() && checks.anyFailed();
    }

    @Override
    public void identify(Instrument instrument) {
        instruments.identify(instrument);
    }

    @Override
    public ExposureLog exposure() {
        return exposure;
    }

    @Override
    public ValidationLog validation() {
        return validation;
    }

    MeterLog meters() {
        return meters;
    }

    void identifyMeters(List<StationMeter> used) {
        instruments.identifyMeters(used);
    }

    PowerInterlock interlock() {
        return interlock;
    }

    @Override
    public boolean waitFor(@Nullable Text what) {
        boolean news = !Objects.equals(what, waitingFor);
        waitingFor = what;
        return news;
    }

    @Override
    public void clearFault() {
        fault = null;
    }

    @Override
    public void recovered() {
        exposure.interruptions().close();
        clearFault();
    }

    @Override
    public void skipToEnd() {
        goTo(plan.tasks().size());
    }

    /** The present step, counted from 0. */
    int step() {
        return step;
    }

    void goTo(int next) {
        if (next != step) {
            step = next;
            exposure.moveTo(Checkpoint.Place.START);
        }
    }

    /** The present step has made its checks. */
    void stepDone() {
        scored = readings.size();
        goTo(step + 1);
    }

    /** The readings of a step that was cut short are in no check, and must not be mistaken for those that are. */
    void discardUnscored() {
        discardWhere(Math.max(scored, standing), reading -> true, Text.of("discarded_step_cut_short"));
    }

    private void discardWhere(int from, Predicate<Reading> which, Text why) {
        for (int i = from; i < readings.size(); i++) {
            if (readings.get(i).discarded() == null && which.test(readings.get(i))) {
                readings.set(i, readings.get(i).discardedFor(why));
            }
        }
    }

    void faulted(Run.Fault cause) {
        fault = cause;
    }

    void poweredUp(PowerDelays delays) {
        powerDelays = delays;
    }

    Prompt openPrompt(Question question) {
        Text text = question.text();
        prompt = new Prompt(
                ++prompts,
                question.kind(),
                text.english(),
                question.choices(),
                question.point(),
                text.message(),
                question.choiceTitles());
        return prompt;
    }

    void closePrompt() {
        prompt = null;
    }

    RunState liveState() {
        if (prompt != null) {
            return RunState.WAITING;
        }
        return exposure.interruptions().isOpen() ? RunState.INTERRUPTED : RunState.RUNNING;
    }

    /** The last entry that this process makes. */
    Journal.Entry close(RunState state, Duration stepLeft) {
        if (state.ended()) {
            exposure.interruptions().close();
            exposure.check().ifPresent(checks::add);
        }
        if (state == RunState.FINISHED
                && mustEndForFailure()
                && checks.list().stream().anyMatch(Checks::isPending)) {
            note("ended-at-failure", Text.of("note_ended_at_failure"));
        }
        return entry(state, stepLeft);
    }

    /** @param stepLeft planned time to go in the present step */
    Journal.Entry entry(RunState state, Duration stepLeft) {
        InterruptionLog gaps = exposure.interruptions();
        gaps.seen();
        List<CheckResult> results = checks.list();
        Run run = new Run(
                header,
                state,
                Run.verdictOf(state, results),
                state.ended() ? clock.now() : null,
                progress(state, stepLeft),
                results,
                readings(),
                exposure.isSupervised() ? (Double) (exposure.nanos() / 1e9) : null,
                exposure.isSupervised() ? gaps.list() : null,
                instruments.identities(),
                powerDelays,
                List.copyOf(notes),
                fault,
                prompt,
                validation.counts(),
                meters.list(),
                warmUp,
                time.seconds(state.ended()));
        return new Journal.Entry(
                run,
                new Checkpoint(
                        step,
                        exposure.place(),
                        exposure.nanos(),
                        gaps.seenAt(),
                        gaps.elapsedAtSeen(),
                        exposure.litNanos(),
                        prompts,
                        plan.job().baseline(),
                        interlock.stored()));
    }

    private Run.Progress progress(RunState state, Duration stepLeft) {
        List<Task> tasks = plan.tasks();
        int number = Math.min(step + 1, tasks.size());
        Text label = step < tasks.size()
                ? tasks.get(step).label()
                : state.ended() ? Text.of("step_done") : Text.of("step_power_down");
        Duration left = state.ended() ? Duration.ZERO : stepLeft.plus(plannedFrom.get(number));
        return new Run.Progress(
                number,
                tasks.size(),
                label.english(),
                Durations.seconds(left),
                Durations.seconds(plannedFrom.get(0)),
                Durations.seconds(exposure.elapsed()),
                label.message(),
                waitingFor == null ? null : waitingFor.english(),
                waitingFor == null ? null : waitingFor.message());
    }
}
