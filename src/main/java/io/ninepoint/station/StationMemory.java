package io.ninepoint.station;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a station must not forget at a restart: a meter left at an angle, failures in a row, and what its probes have read. */
public final class StationMemory {
    private static final int MOST_PROBE_HISTORIES = 16;

    private final @Nullable Integer stopAfter;
    private final Store store;
    private volatile State state;
    private boolean unsaved;

    /** @param probes by set of probes and model, the least recently used first */
    public record State(
            boolean meterTurned,
            int failuresInARow,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, ProbeHistory> probes) {
        public static final State NEW = new State(false, 0, Map.of());

        /** A stored state leaves out what is empty. */
        public State {
            probes = probes == null ? Map.of() : probes;
        }
    }

    /** Both calls throw if they fail. */
    public interface Store {
        /** For a station that lasts only as long as its process. */
        Store NONE = new Store() {};

        default State load() {
            return State.NEW;
        }

        default void save(State state) {}
    }

    StationMemory(@Nullable Integer stopAfter, Store store) {
        this.stopAfter = stopAfter;
        this.store = store;
        state = store.load();
    }

    boolean meterTurned() {
        return state.meterTurned();
    }

    synchronized void setMeterTurned(boolean turned) {
        change(new State(turned, state.failuresInARow(), state.probes()));
    }

    public ProbeHistory probeHistory(String key) {
        return state.probes().getOrDefault(key, ProbeHistory.NONE);
    }

    public synchronized void keepProbeHistory(String key, ProbeHistory history) {
        Map<String, ProbeHistory> all = new LinkedHashMap<>(state.probes());
        all.remove(key);
        all.put(key, history);
        if (all.size() > MOST_PROBE_HISTORIES) {
            all.remove(all.keySet().iterator().next());
        }
        change(new State(state.meterTurned(), state.failuresInARow(), all));
    }

    /** Why the station takes only a golden sample now. */
    public Optional<Stopped> stopped() {
        return stopAfter == null || state.failuresInARow() < stopAfter
                ? Optional.empty()
                : Optional.of(new Stopped(stopAfter));
    }

    public record Stopped(int failures) {
        public Text cause() {
            return Text.of("station_stopped", failures);
        }

        public Text remedy() {
            return Text.of("remedy_run_station_check");
        }
    }

    /** A run with no verdict changes nothing. Once the station is stopped, only a golden sample's pass starts it. */
    public synchronized void count(Verdict verdict, StationRequirements run, boolean hasMeter) {
        if (stopAfter == null || verdict == Verdict.INCOMPLETE) {
            return;
        }
        int failures = state.failuresInARow();
        if (verdict == Verdict.FAIL) {
            failures = run.goldenSample() ? stopAfter : failures + 1;
        } else if (stopped().isEmpty() || (run.goldenSample() && (run.judgesLight() || !hasMeter))) {
            failures = 0;
        }
        change(new State(state.meterTurned(), failures, state.probes()));
    }

    /** Tries again to store what could not be stored, and says whether it now is. */
    public synchronized boolean flush() {
        try {
            change(state);
            return true;
        } catch (EquipmentFault stillFailing) {
            return false;
        }
    }

    private void change(State next) {
        unsaved |= !next.equals(state);
        state = next;
        if (unsaved) {
            Stored.write(() -> store.save(next));
            unsaved = false;
        }
    }
}
