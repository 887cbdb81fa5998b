package io.ninepoint.engine;

import io.ninepoint.scoring.CheckResult;
import io.ninepoint.station.Demand;
import io.ninepoint.station.PictureCycle;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One planned step. It holds settings only; its {@link Activity} holds the state of doing it. */
public interface Task {
    Duration SPARE = Duration.ofMinutes(5);

    String label();

    Duration planned();

    /** The most that it may take, without waits for a person or a lease. Absent where the longest gap rules instead. */
    default @Nullable Duration deadline() {
        return planned().multipliedBy(2).plus(SPARE);
    }

    /** The checks that it will make, as they stand until then. */
    default List<CheckResult> declared() {
        return List.of();
    }

    Set<Demand.Need> needs();

    /** The pictures that it shows which are more than a full field, and so must be stored in the generator. */
    default Set<String> storedPatterns() {
        return Set.of();
    }

    /** The pictures that it keeps up for long. */
    default Optional<PictureCycle> cycle() {
        return Optional.empty();
    }

    /** Whether it carries on after a restart, rather than ending the run. */
    default boolean resumable() {
        return false;
    }

    Activity begin(Bench bench);
}
