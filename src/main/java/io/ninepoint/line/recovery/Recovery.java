package io.ninepoint.line.recovery;

import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Journal;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.BadInput;
import io.ninepoint.line.live.Changes;
import io.ninepoint.line.live.Executions;
import io.ninepoint.line.live.LiveStation;
import io.ninepoint.line.live.Ownership;
import io.ninepoint.line.live.Permit;
import io.ninepoint.line.live.StopRequests;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.store.Documents;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes up the runs that have not ended and that nothing is executing, as after a restart. */
@Singleton
public final class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class);
    private static final String SET_ASIDE = "set-aside";

    private final Runs runs;
    private final Documents documents;
    private final Executions executions;
    private final Changes changes;
    private final Ownership ownership;
    private final SharedStops stops;
    /** The last reason given for each run, so that it is written once. */
    private final Map<String, Text> reasons = new HashMap<>();

    Recovery(
            Runs runs,
            Documents documents,
            Executions executions,
            Changes changes,
            Ownership ownership,
            SharedStops stops) {
        this.stops = stops;
        this.ownership = ownership;
        this.runs = runs;
        this.documents = documents;
        this.executions = executions;
        this.changes = changes;
    }

    /** Notes the stored runs of stations at which this server is executing nothing. */
    public synchronized void findUnended(Predicate<String> stations) {
        Map<String, List<String>> unended = runs.unended();
        executions.stranded().values().removeIf(stations);
        unended.forEach((station, ids) -> ids.stream()
                .filter(id -> stations.test(station))
                .forEach(id -> executions.stranded().put(id, station)));
        reasons.keySet().retainAll(executions.stranded().keySet());
    }

    /** Their runs are another server's now. */
    public synchronized void forget(Set<String> stations) {
        executions.stranded().values().removeIf(stations::contains);
    }

    /** Resumes this station's runs. One that no longer fits the station is set aside. */
    public synchronized void resumeAt(LiveStation at) {
        Map<Job.Fingerprints, Job> parsed = new HashMap<>();
        Map.copyOf(executions.stranded()).forEach((id, station) -> {
            if (station.equals(at.station().id())
                    && !executions.closed()
                    && at.permit().held()) {
                try {
                    runs.entry(id)
                            .ifPresentOrElse(
                                    entry -> resume(at, entry, parsed),
                                    () -> executions.stranded().remove(id));
                    reasons.remove(id);
                } catch (Unavailable later) {
                    LOG.debug(later.getMessage());
                } catch (RuntimeException e) {
                    setAside(id, Text.of("recovery_cannot_resume", causeOf(e))).ifPresent(at::show);
                }
            }
        });
    }

    private void resume(LiveStation at, Journal.Entry entry, Map<Job.Fingerprints, Job> parsed) {
        RunHeader header = entry.run().header();
        if (entry.run().state().ended()) {
            executions.stranded().remove(header.id());
            return;
        }
        if (header.simulated() != at.station().simulated()) {
            throw new BadInput(Text.of("recovery_simulated_and_real"), Text.of("remedy_put_station_file"));
        }
        Plan plan = at.plan(
                entry.jobFrom(parsed.computeIfAbsent(header.documents(), documents::jobOf)),
                header.serial(),
                header.reference());
        Text lost =
                at.permit().equals(Permit.SOLE) ? Text.of("recovery_killed") : Text.of("recovery_killed_or_cut_off");
        Optional<StopRequests.Request> stop = stops.adopt(header.id());
        executions.launch(
                at,
                station -> station.reclaim(header.slot(), plan.requirements()),
                site -> stop.map(request -> Execution.resumeStopped(entry, plan, site, request.by()))
                        .orElseGet(() -> Execution.resume(entry, plan, site, lost)));
    }

    /** Marks the runs whose station is not among these. They resume if it comes back. */
    public synchronized void setAsideAllBut(Set<String> openStations, Function<String, Text> why) {
        Map.copyOf(executions.stranded()).forEach((id, station) -> {
            if (!openStations.contains(station)) {
                setAside(id, why.apply(station));
            }
        });
    }

    private Optional<Run> setAside(String id, Text why) {
        if (why.equals(reasons.get(id))) {
            return Optional.empty();
        }
        try {
            Run run = amend(
                    id,
                    RunState.INTERRUPTED,
                    new Run.Note(SET_ASIDE, Text.of("check_sentence", why)),
                    new Run.Fault("server", EquipmentFault.Kind.REFUSED, why, Text.of("remedy_run_waits")));
            reasons.put(id, why);
            LOG.warnf(
                    "Run %s of %s cannot resume, and stays interrupted. %s.",
                    id, run.header().serial(), why);
            return Optional.of(run);
        } catch (RuntimeException e) {
            LOG.errorf("Run %s cannot be marked as interrupted: %s", id, e.getMessage());
            return Optional.empty();
        }
    }

    /** Ends a run that nothing is executing. Nothing is returned if it is not such a run. */
    public synchronized Optional<Run> stop(String id, String by) {
        if (!executions.stranded().containsKey(id)) {
            return Optional.empty();
        }
        Run run =
                amend(id, RunState.STOPPED, new Run.Note("stopped", Text.of("note_stopped_while_set_aside", by)), null);
        executions.stranded().remove(id);
        reasons.remove(id);
        changes.ended(run);
        return Optional.of(run);
    }

    private Run amend(String id, RunState state, Run.Note why, Run.@Nullable Fault cause) {
        Run run = runs.amend(id, stored -> {
            ownership.requireNoOtherDriver(stored.header().station());
            return stored.setAside(state, why, cause, Instant.now());
        });
        changes.run(run);
        return run;
    }

    /** Without a closing full stop. */
    private static Text causeOf(RuntimeException refusal) {
        return refusal instanceof Worded worded
                ? worded.wording().withoutFullStop()
                : Text.literal(String.valueOf(refusal.getMessage()));
    }
}
