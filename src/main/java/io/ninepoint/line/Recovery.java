package io.ninepoint.line;

import io.ninepoint.engine.Execution;
import io.ninepoint.engine.Job;
import io.ninepoint.engine.Journal;
import io.ninepoint.engine.Plan;
import io.ninepoint.engine.Planner;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.RunState;
import io.ninepoint.input.BadInput;
import io.ninepoint.store.Documents;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jboss.logging.Logger;

/** Takes up the runs that have not ended and that nothing is executing, as after a restart. */
@Singleton
final class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class);
    private static final String SET_ASIDE = "set-aside";

    private final Runs runs;
    private final Documents documents;
    private final Executions executions;
    private final Changes changes;
    private final Ownership ownership;
    /** The last reason given for each run, so that it is written once. */
    private final Map<String, String> reasons = new HashMap<>();

    Recovery(Runs runs, Documents documents, Executions executions, Changes changes, Ownership ownership) {
        this.ownership = ownership;
        this.runs = runs;
        this.documents = documents;
        this.executions = executions;
        this.changes = changes;
    }

    /** Notes the stored runs of stations at which this server is executing nothing. */
    synchronized void findUnended(Predicate<String> stations) {
        Map<String, List<String>> unended = runs.unended();
        executions.stranded().values().removeIf(stations);
        unended.forEach((station, ids) -> ids.stream()
                .filter(id -> stations.test(station))
                .forEach(id -> executions.stranded().put(id, station)));
        reasons.keySet().retainAll(executions.stranded().keySet());
    }

    /** Their runs are another server's now. */
    synchronized void forget(Set<String> stations) {
        executions.stranded().values().removeIf(stations::contains);
    }

    /** Resumes this station's runs. One that no longer fits the station is set aside. */
    synchronized void resumeAt(LiveStation at) {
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
                    setAside(id, "It cannot resume: " + e.getMessage()).ifPresent(at::show);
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
            throw new BadInput(
                    "a run cannot pass between simulated and real instruments",
                    "Put the station's file back, or stop the run");
        }
        Plan plan = Planner.plan(entry.jobFrom(parsed.computeIfAbsent(header.documents(), documents::jobOf)));
        String lost = at.permit().equals(Permit.SOLE) ? "stopped without warning" : "stopped or lost its database";
        executions.launch(
                at,
                station -> station.reclaim(header.slot(), plan.demand()),
                site -> Execution.resume(entry, plan, site, lost));
    }

    /** Marks the runs whose station is not among these. They resume if it comes back. */
    synchronized void setAsideAllBut(Set<String> openStations, String why) {
        Map.copyOf(executions.stranded()).forEach((id, station) -> {
            if (!openStations.contains(station)) {
                setAside(id, "Its station, " + station + ", " + why + ", or stop the run.");
            }
        });
    }

    private Optional<Run> setAside(String id, String why) {
        if (why.equals(reasons.get(id))) {
            return Optional.empty();
        }
        try {
            Run run = amend(id, RunState.INTERRUPTED, new Run.Note(SET_ASIDE, why));
            reasons.put(id, why);
            LOG.warnf("Run %s of %s is set aside. %s", id, run.header().serial(), why);
            return Optional.of(run);
        } catch (RuntimeException e) {
            LOG.errorf("Run %s cannot be set aside: %s", id, e.getMessage());
            return Optional.empty();
        }
    }

    /** Ends a run that nothing is executing. Nothing is returned if it is not such a run. */
    synchronized Optional<Run> stop(String id, String by) {
        if (!executions.stranded().containsKey(id)) {
            return Optional.empty();
        }
        Run run = amend(
                id,
                RunState.STOPPED,
                new Run.Note(
                        "stopped", "Stopped by " + by + " while it was set aside. Its slot was not confirmed safe."));
        executions.stranded().remove(id);
        reasons.remove(id);
        changes.ended(run);
        return Optional.of(run);
    }

    private Run amend(String id, RunState state, Run.Note why) {
        Run run = runs.amend(id, stored -> {
            ownership.requireNoOtherDriver(stored.header().station());
            return stored.setAside(state, why, Instant.now());
        });
        changes.run(run);
        return run;
    }
}
