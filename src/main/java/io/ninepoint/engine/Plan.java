package io.ninepoint.engine;

import io.ninepoint.panel.MakerLimit;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A job as the tasks that will be done, with all that can be known before a station is touched.
 *
 * @param notes what every run of it will have on its record
 */
public record Plan(Job job, List<Task> tasks, List<RetryBlock> retries, Demand demand, List<Run.Note> notes) {
    /** Tasks from {@code first} up to, and not including, {@code end}. */
    public record RetryBlock(int first, int end, int attempts) {}

    public Duration duration() {
        return durationsFrom().get(0);
    }

    /** The time that must be confirmed for a pass. */
    public Duration exposure() {
        return holds().map(HoldTask::exposure).reduce(Duration.ZERO, Duration::plus);
    }

    /** The same plan for a reference panel, with its known values by check id. */
    Plan against(Map<String, MakerLimit> known) {
        if (known.isEmpty()) {
            Run.Note note = new Run.Note(
                    "no-known-values",
                    "The station's file has no known values for this reference panel, so only its drift is charted.");
            return new Plan(
                    job,
                    tasks,
                    retries,
                    demand,
                    Stream.concat(notes.stream(), Stream.of(note)).toList());
        }
        return new Plan(
                job,
                Stream.concat(tasks.stream(), Stream.of(new ReferenceTask(known)))
                        .toList(),
                retries,
                demand,
                notes);
    }

    boolean hasLongStep() {
        return holds().findAny().isPresent();
    }

    /** The planned time from each step to the end, and last of all zero. */
    List<Duration> durationsFrom() {
        Deque<Duration> sums = new ArrayDeque<>(List.of(Duration.ZERO));
        for (int i = tasks.size() - 1; i >= 0; i--) {
            sums.addFirst(sums.getFirst().plus(tasks.get(i).planned()));
        }
        return List.copyOf(sums);
    }

    boolean resumable(int step) {
        return step < tasks.size() && tasks.get(step).resumable();
    }

    /** Where to carry on after a power-down: short steps are done again together, so that a warm-up is too. */
    int resumeAt(int step) {
        int first = step;
        while (first > 0 && first < tasks.size() && !resumable(first) && !resumable(first - 1)) {
            first--;
        }
        return first;
    }

    Optional<RetryBlock> retryAround(int step) {
        return retries.stream()
                .filter(block -> block.first() <= step && step < block.end())
                .findFirst();
    }

    private Stream<HoldTask> holds() {
        return tasks.stream().filter(HoldTask.class::isInstance).map(HoldTask.class::cast);
    }
}
