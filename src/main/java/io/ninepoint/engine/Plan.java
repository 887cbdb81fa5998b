package io.ninepoint.engine;

import io.ninepoint.recipe.Recipe;
import io.ninepoint.station.StationRequirements;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A job as the tasks that will be done, with all that can be known before a station is touched.
 *
 * @param notes what every run of it will have on its record
 * @param readsCold a step reads light before the panel has had its whole warm-up
 */
public record Plan(
        Job job,
        List<Task> tasks,
        List<RetryBlock> retries,
        StationRequirements requirements,
        List<Run.Note> notes,
        boolean readsCold) {
    /** Tasks from {@code first} up to, and not including, {@code end}. */
    public record RetryBlock(int first, int end, int attempts) {}

    public Duration duration() {
        return durationsFrom().get(0);
    }

    /** The time that must be confirmed for a pass. */
    public Duration exposure() {
        return tasks.stream().map(Task::exposure).reduce(Duration.ZERO, Duration::plus);
    }

    /** A golden sample is measured whole, as all its values judge the station. */
    boolean endsAtFailure() {
        return job.recipe().value().onFail() == Recipe.OnFail.STOP && !requirements.goldenSample();
    }

    Duration longestGap() {
        return job.recipe().value().longestGap();
    }

    boolean hasSupervisedStep() {
        return tasks.stream().anyMatch(Task::isSupervised);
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
}
