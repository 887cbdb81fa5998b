package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNull;

import io.ninepoint.engine.Run;
import io.ninepoint.store.Database;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Unavailable;
import io.ninepoint.web.Outcome;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The runs that a station made before the one on its screen. They are read once for each new run, not for each view. */
@Singleton
public class RecentRuns {
    private static final int SHOWN = 4;

    private final Runs runs;
    private final Database database;
    private final Map<String, Known> byStation = new ConcurrentHashMap<>();

    public record Recent(String id, String serial, Outcome outcome, Instant endedAt) {}

    private record Known(String before, List<Recent> recent) {}

    RecentRuns(Runs runs, Database database) {
        this.runs = runs;
        this.database = database;
    }

    /** Newest first. A rack has none, as each of its slots shows its own last run. */
    List<Recent> at(StationCard station) {
        Run shown = station.rack() ? null : station.first().run();
        if (shown == null) {
            return List.of();
        }
        String id = shown.header().id();
        Known known = byStation.get(station.id());
        if (known != null && known.before().equals(id)) {
            return known.recent();
        }
        try {
            // The Stop button must not wait for a database that is failing.
            database.requireWorking();
            List<Recent> recent = runs.search(new RunSearch().station(station.id()), 0, SHOWN + 1).items().stream()
                    .filter(run -> run.endedAt() != null && !run.header().id().equals(id))
                    .limit(SHOWN)
                    .map(run -> new Recent(
                            run.header().id(), run.header().serial(), Outcome.of(run), requireNonNull(run.endedAt())))
                    .toList();
            byStation.put(station.id(), new Known(id, recent));
            return recent;
        } catch (Unavailable failing) {
            return List.of();
        }
    }
}
