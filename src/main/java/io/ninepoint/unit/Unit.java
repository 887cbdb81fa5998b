package io.ninepoint.unit;

import static java.util.Objects.requireNonNull;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.UnitContext;
import io.ninepoint.recipe.Route;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where one panel stands. It is worked out from the history each time, so the two cannot disagree.
 *
 * @param stagesPassed how many of the route's stages are behind it
 * @param attemptsUsed the failures at its present stage
 */
public record Unit(
        UnitHistory history,
        String panel,
        Status status,
        List<UnitContext.Failure> openFailures,
        @Nullable Route route,
        int stagesPassed,
        int attemptsUsed) {
    public enum Status {
        IN_PROCESS,
        PASSED,
        FAILED,
        HELD,
        SCRAPPED
    }

    /**
     * The panel as one of this model, on this route.
     *
     * @param released whether a recipe can still be run
     */
    public static Unit of(UnitHistory history, String panel, @Nullable Route route, Predicate<String> released) {
        return new StatusRules(panel, route, released).apply(history);
    }

    public String serial() {
        return history.serial();
    }

    public boolean isUnderTest() {
        return history.isUnderTest();
    }

    /** Absent if it has no route, or has completed it. */
    public Optional<Route.Stage> nextStage() {
        return route == null
                ? Optional.empty()
                : route.stages().stream().skip(stagesPassed).findFirst();
    }

    /** The stage that must leave it warm for its next one, if the route asks for that. */
    public Optional<Route.Stage> warmingStage() {
        return nextStage()
                .filter(next -> next.warmWithin() != null)
                .map(next -> requireNonNull(route).stages().get(stagesPassed - 1));
    }

    /** At its present stage; absent if there is no limit. */
    public @Nullable Integer attemptsLeft() {
        return nextStage()
                .map(Route.Stage::maxAttempts)
                .map(most -> Math.max(0, most - attemptsUsed))
                .orElse(null);
    }

    /** Whether its next run is the retest of a failure. After rework, earlier stages may come first. */
    public boolean awaitsRetest() {
        return openFailures.stream()
                .anyMatch(failure -> nextStage()
                        .map(next -> next.recipe().equalsIgnoreCase(failure.recipe()))
                        .orElse(true));
    }

    public boolean wasDecidedAfter(Disposition.Action action, Run run) {
        return history.dispositions().stream()
                .anyMatch(each -> each.action() == action && each.sequence() > UnitHistory.sequenceOf(run));
    }

    /** What an engineer can decide in its present status. */
    public List<Disposition.Action> actions() {
        return Stream.of(Disposition.Action.values())
                .filter(action -> switch (action) {
                    case RELEASE -> status == Status.HELD;
                    case HOLD -> status != Status.HELD && status != Status.SCRAPPED;
                    case SCRAP, CHANGE_MODEL -> status != Status.SCRAPPED;
                    case REWORK -> true;
                })
                .toList();
    }

    /** The recipes at which rework can put it back on its route. It never skips a stage. */
    public List<String> stagesReached() {
        return route == null
                ? List.of()
                : route.stages().stream()
                        .limit(stagesPassed + 1L)
                        .map(Route.Stage::recipe)
                        .toList();
    }
}
