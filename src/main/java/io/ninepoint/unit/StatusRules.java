package io.ninepoint.unit;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.UnitContext;
import io.ninepoint.recipe.Route;
import io.ninepoint.scoring.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Goes through one history in order, to find the unit's status and its place on its route. */
final class StatusRules {
    private final String panel;
    private final @Nullable Route route;
    private final Predicate<String> released;
    private final List<Route.Stage> stages;
    private final int[] failuresAtStage;
    private final List<UnitContext.Failure> open = new ArrayList<>();
    /** Of each recipe that was started on it, whether it has passed. */
    private final Map<String, Boolean> passed = new HashMap<>();

    /** Passes from before the last change of model count for nothing. */
    private int modelSince;

    private int stage;
    private boolean held;
    private boolean scrapped;

    StatusRules(String panel, @Nullable Route route, Predicate<String> released) {
        this.released = released;
        this.panel = panel;
        this.route = route;
        stages = route == null ? List.of() : route.stages();
        failuresAtStage = new int[stages.size() + 1];
    }

    Unit apply(UnitHistory history) {
        modelSince = history.dispositions().stream()
                .filter(each -> each.action() == Disposition.Action.CHANGE_MODEL)
                .mapToInt(Disposition::sequence)
                .max()
                .orElse(0);
        Deque<Disposition> decisions = new ArrayDeque<>(history.dispositions());
        for (Run run : history.runs()) {
            while (!decisions.isEmpty() && decisions.getFirst().sequence() < UnitHistory.sequenceOf(run)) {
                decide(decisions.removeFirst());
            }
            take(run);
        }
        decisions.forEach(this::decide);

        return new Unit(
                history, panel, status(history.isUnderTest()), List.copyOf(open), route, stage, failuresAtStage[stage]);
    }

    private Unit.Status status(boolean underTest) {
        if (scrapped || held) {
            return scrapped ? Unit.Status.SCRAPPED : Unit.Status.HELD;
        }
        if (!open.isEmpty()) {
            return Unit.Status.FAILED;
        }
        boolean complete = route == null ? !passed.isEmpty() && !passed.containsValue(false) : stage == stages.size();
        return complete && !underTest ? Unit.Status.PASSED : Unit.Status.IN_PROCESS;
    }

    private void take(Run run) {
        RunHeader header = run.header();
        boolean ownModel = header.panel().equalsIgnoreCase(panel) && UnitHistory.sequenceOf(run) >= modelSince;
        if (run.verdict() == Verdict.FAIL || (run.verdict() == Verdict.PASS && ownModel)) {
            open.removeIf(failure -> failure.isRetestedBy(header));
        }
        if (run.verdict() == Verdict.FAIL) {
            open.add(UnitContext.Failure.of(run));
        }
        UnitContext context = header.unit();
        UnitContext.RouteStage then = context == null ? null : context.route();
        held |= then != null
                && then.lastAttempt()
                && run.verdict() == Verdict.FAIL
                && run.state().ended();
        if (ownModel && !header.reference() && header.campaign() == null) {
            passed.merge(header.recipe(), run.verdict() == Verdict.PASS, Boolean::logicalOr);
            followRoute(run, then);
        }
    }

    /** The route that a run was started under also counts: a later change neither frees a held unit nor recalls a finished one. */
    private void followRoute(Run run, UnitContext.@Nullable RouteStage then) {
        int at = indexOf(run.header().recipe());
        if (run.verdict() == Verdict.PASS) {
            stage = then != null && then.stage() == then.stages() ? stages.size() : at == stage ? stage + 1 : stage;
        } else if (run.verdict() == Verdict.FAIL && run.state().ended()) {
            if (at >= 0 && at <= stage) {
                stage = at;
                Integer most = stages.get(at).maxAttempts();
                failuresAtStage[at]++;
                held |= most != null && failuresAtStage[at] >= most;
            }
        }
    }

    private void decide(Disposition decision) {
        switch (decision.action()) {
            case HOLD -> held = true;
            case SCRAP -> scrapped = true;
            case RELEASE -> {
                held = false;
                failuresAtStage[stage] = 0;
            }
            case REWORK -> {
                held = false;
                scrapped = false;
                stage = Math.min(stage, Math.max(0, indexOf(decision.target())));
                Arrays.fill(failuresAtStage, 0);
                passed.replaceAll((recipe, before) -> false);
                // A retired recipe can never be passed again.
                passed.keySet().removeIf(released.negate());
                open.removeIf(failure -> !released.test(failure.recipe()));
            }
            case CHANGE_MODEL -> {
                // It has been taken into account from the start.
            }
        }
    }

    private int indexOf(@Nullable String recipe) {
        return IntStream.range(0, stages.size())
                .filter(at -> stages.get(at).recipe().equalsIgnoreCase(recipe))
                .findFirst()
                .orElse(-1);
    }
}
