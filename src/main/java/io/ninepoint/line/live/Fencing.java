package io.ninepoint.line.live;

import io.ninepoint.station.Station;
import io.ninepoint.store.Loop;
import io.ninepoint.text.Text;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Makes a station safe and lets go of it once its permit has lapsed. None of that waits for the database. */
@Singleton
public final class Fencing {
    static final Text CAUSE = Text.of("gap_database_lost");

    private static final Logger LOG = Logger.getLogger(Fencing.class);

    private final Workers workers;
    private final Map<LiveStation, Runnable> watched = new ConcurrentHashMap<>();
    private final Loop loop = new Loop();

    Fencing(Workers workers) {
        this.workers = workers;
    }

    public void start() {
        loop.start(
                "station-fencing",
                Duration.ofMillis(100),
                () -> watched.keySet().stream()
                        .filter(live -> !live.permit().held())
                        .forEach(live -> {
                            Runnable whenGone = watched.remove(live);
                            if (whenGone != null) {
                                workers.execute(() -> letGo(live, whenGone));
                            }
                        }));
    }

    public void watch(LiveStation live, Runnable whenGone) {
        watched.put(live, whenGone);
    }

    /** For a station that has been closed in the ordinary way. */
    public void release(LiveStation live) {
        watched.remove(live);
        live.permit().giveBack();
    }

    private void letGo(LiveStation live, Runnable whenGone) {
        Station station = live.station();
        Permit permit = live.permit();
        live.running().forEach(run -> run.tell(execution -> execution.suspend(CAUSE)));
        // A run's own thread may be stuck in a write, so the panels are switched off from here as well.
        List<CompletableFuture<Void>> steps = new ArrayList<>(station.slots().stream()
                .map(slot -> workers.start(slot::switchOff))
                .toList());
        Workers.await(steps.stream(), permit.drivingLeft().multipliedBy(3).dividedBy(4));
        Workers.await(
                live.running().stream().map(LiveRun::over), permit.drivingLeft().dividedBy(4));
        steps.add(workers.start(station::close));
        Workers.await(steps.stream(), permit.drivingLeft());
        live.abandon();
        if (steps.stream().allMatch(step -> step.isDone() && !step.isCompletedExceptionally())) {
            LOG.warnf("Station %s is in the safe state and was released, because %s.", station.id(), CAUSE);
        } else {
            LOG.errorf(
                    "Station %s was released, because %s. Its safe state was not confirmed."
                            + " Check its panels, unless another server has taken it over.",
                    station.id(), CAUSE);
        }
        station.instruments().forEach(instrument -> workers.execute(instrument::close));
        live.running().forEach(run -> run.scheduler().wake());
        live.emptied().join();
        whenGone.run();
        permit.giveBack();
    }

    @PreDestroy
    void close() {
        loop.close();
    }
}
