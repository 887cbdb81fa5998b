package io.ninepoint.line;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunTitles;
import io.ninepoint.engine.UnitContext;
import io.ninepoint.line.live.Executions;
import io.ninepoint.line.live.LiveStation;
import io.ninepoint.line.live.StationView;
import io.ninepoint.station.Station;
import io.ninepoint.store.Database;
import io.ninepoint.store.Idempotency;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import io.ninepoint.time.SystemClock;
import io.ninepoint.unit.StartCheck;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Prepares starts: their turn, their job, the checks on their unit, and their first record. A unit is read once for each. */
@Singleton
final class Starts {
    private final Database database;
    private final Runs runs;
    private final Catalog catalog;
    private final StartCheck startCheck;
    private final Executions executions;
    private final StartQueue queue;

    /** A repeated request waits for the first, or it would find the station busy with its own run. */
    private final Object[] keyLocks = Stream.generate(Object::new).limit(256).toArray();

    /** @param known absent if nothing has needed the unit yet */
    record Draft(Job job, StartCheck.@Nullable Known known) {}

    Starts(
            Database database,
            Runs runs,
            Catalog catalog,
            StartCheck startCheck,
            Executions executions,
            @ConfigProperty(name = "ninepoint.starts-per-second", defaultValue = "20") double perSecond) {
        this.database = database;
        this.runs = runs;
        this.catalog = catalog;
        this.startCheck = startCheck;
        this.executions = executions;
        queue = new StartQueue(perSecond, SystemClock.REAL);
    }

    /** A bad setting stops the server at once, and not the first scan. */
    void check(@Observes StartupEvent event) {}

    /**
     * Starts in its turn, unless the same request has been made before.
     *
     * @param made finds the run of such a request
     */
    Run inTurn(StartRequest request, Supplier<Run> start, Function<String, Run> made) {
        queue.awaitTurn();
        Run run = null;
        try {
            run = once(request, start, made);
            return run;
        } finally {
            queue.leave(run != null);
        }
    }

    private Run once(StartRequest request, Supplier<Run> start, Function<String, Run> made) {
        Idempotency key = request.idempotency();
        if (key == null) {
            return start.get();
        }
        synchronized (keyLocks[Math.floorMod(key.key().hashCode(), keyLocks.length)]) {
            return runs.madeBy(key).map(made).orElseGet(start);
        }
    }

    /** Fills in a model or a recipe that the request left automatic. */
    Draft draft(StartRequest request, Supplier<StationView> station) {
        String panel = request.panel().equals(StartRequest.AUTOMATIC) ? null : request.panel();
        String recipe = request.recipe().equals(StartRequest.AUTOMATIC) ? null : request.recipe();
        if (panel != null && recipe != null) {
            return new Draft(catalog.job(panel, recipe, request.test(), request.testTime()), null);
        }
        String serial = Job.printable(request.serial());
        StartCheck.Known known = startCheck.read(serial, station.get().simulated());
        StartCheck.Choice choice = startCheck.choose(serial, request.station(), known.history(), panel, recipe);
        return new Draft(catalog.job(choice.panel(), choice.recipe(), request.test(), request.testTime()), known);
    }

    Preview preview(StartRequest request, StationView view) {
        Draft draft = draft(request, () -> view);
        StartCheck.Start start = startOf(request, draft.job(), view.station(), new SystemClock(view.speed()));
        return new Preview(draft.job(), startCheck.check(start, known(draft, start, view.simulated())));
    }

    Run begin(StartRequest request, Draft draft, LiveStation at) {
        Station station = at.station();
        StartCheck.Start start = startOf(request, draft.job(), station, station.clock());
        Plan plan = at.plan(draft.job(), start.serial(), isGoldenSample(request, draft.job()));
        database.requireWorking();
        StartCheck.Permit checked = queue.fewAtATime(() -> {
            runs.requireFree(start.serial());
            return startCheck.check(start, known(draft, start, station.simulated()));
        });
        StartCheck.Permit permit = startCheck.admit(start, checked);
        return queue.fewAtATime(() -> launch(request, start, plan, permit, at));
    }

    private Run launch(
            StartRequest request, StartCheck.Start start, Plan plan, StartCheck.Permit permit, LiveStation at) {
        Job job = start.job();
        int attempt = runs.nextAttempt(start.serial(), job.recipe().value().name());
        return executions.launch(
                at, open -> open.claim(request.slot(), plan.requirements(), at::showsUnendedRun), site -> {
                    RunHeader header = header(request, start, site, attempt, permit.context())
                            .titled(RunTitles.of(job, at.file()));
                    Execution execution =
                            Execution.begin(header, plan, site, permit.known().latest());
                    try {
                        runs.insert(execution.entry(), job, request.idempotency(), () -> {
                            at.permit().fence();
                            startCheck.use(permit);
                        });
                    } catch (Unavailable unsure) {
                        // Only the acknowledgement may have been lost. A stored run is taken up as after a restart.
                        executions.stranded().put(header.id(), header.station());
                        throw unsure;
                    }
                    return execution;
                });
    }

    private StartCheck.Known known(Draft draft, StartCheck.Start start, boolean simulated) {
        StartCheck.Known known = draft.known();
        return known != null && known.history().simulated() == simulated
                ? known
                : startCheck.read(start.serial(), simulated);
    }

    private static RunHeader header(
            StartRequest request, StartCheck.Start start, Execution.Site site, int attempt, UnitContext unit) {
        Job job = start.job();
        Instant now = site.station().clock().now();
        return new RunHeader(
                RunIds.next(now),
                start.serial(),
                site.station().id(),
                site.slot().id(),
                job.panel().value().model(),
                job.recipe().value().name(),
                attempt,
                request.lot(),
                request.operator(),
                job.test(),
                job.testTime() == null ? null : Durations.seconds(job.testTime()),
                request.campaign(),
                request.stage(),
                site.station().simulated(),
                isGoldenSample(request, job),
                job.fingerprints(),
                now,
                unit,
                null);
    }

    private static StartCheck.Start startOf(StartRequest request, Job job, @Nullable Station station, Clock clock) {
        return new StartCheck.Start(
                job.acceptSerial(request.serial()),
                job,
                request.station(),
                clock,
                station != null && station.file().powersPanels(),
                !isGoldenSample(request, job) && request.campaign() == null);
    }

    private static boolean isGoldenSample(StartRequest request, Job job) {
        return request.reference() || job.recipe().value().checksStation();
    }
}
