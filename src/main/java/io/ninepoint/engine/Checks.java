package io.ninepoint.engine;

import io.ninepoint.scoring.Authority;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Measured;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A run's checks. Every declared one is present from the start, and of one made twice the worst stands. */
public final class Checks {
    /** What a declared check says until it is made. */
    static final Measured NOT_YET = Measured.missing("the run did not get this far");

    private static final List<CheckResult.Status> WORST_LAST = List.of(
            CheckResult.Status.REPORTED, CheckResult.Status.PASS, CheckResult.Status.MISSING, CheckResult.Status.FAIL);

    private final Map<String, CheckResult> byId = new LinkedHashMap<>();

    Checks(List<CheckResult> initial) {
        initial.forEach(check -> byId.putIfAbsent(check.id(), check));
    }

    /** One result for each id. */
    public static List<CheckResult> worstOf(List<CheckResult> results) {
        Checks checks = new Checks(List.of());
        results.forEach(checks::add);
        return checks.list();
    }

    /** The same check, not yet made. */
    static CheckResult pending(CheckResult check) {
        return new CheckResult(
                check.id(),
                check.label(),
                check.unit(),
                null,
                check.min(),
                check.typ(),
                check.max(),
                CheckResult.Status.MISSING,
                check.limitBy(),
                false,
                false,
                ((Measured.Missing) NOT_YET).reason(),
                null);
    }

    /** A check that is passed or failed with no value, by a person's judgement or a rule of the recipe. */
    static CheckResult ruled(String id, String label, boolean passed, String why) {
        return new CheckResult(
                id,
                label,
                "",
                null,
                null,
                null,
                null,
                passed ? CheckResult.Status.PASS : CheckResult.Status.FAIL,
                Authority.RECIPE,
                false,
                false,
                passed ? null : why,
                passed ? why : null);
    }

    static boolean isPending(CheckResult check) {
        return check.status() == CheckResult.Status.MISSING && check.equals(pending(check));
    }

    void add(CheckResult check) {
        byId.merge(check.id(), check, (before, now) -> isPending(before) || isNoBetter(now, before) ? now : before);
    }

    List<CheckResult> list() {
        return List.copyOf(byId.values());
    }

    boolean anyFailed() {
        return byId.values().stream().anyMatch(check -> check.status() == CheckResult.Status.FAIL);
    }

    private static boolean isNoBetter(CheckResult now, CheckResult before) {
        int order = WORST_LAST.indexOf(now.status()) - WORST_LAST.indexOf(before.status());
        return order == 0 ? room(now) <= room(before) : order > 0;
    }

    private static double room(CheckResult check) {
        Double value = check.value();
        if (value == null) {
            return Double.NEGATIVE_INFINITY;
        }
        return Math.min(
                check.min() == null
                        ? Double.POSITIVE_INFINITY
                        : value - check.min().doubleValue(),
                check.max() == null ? Double.POSITIVE_INFINITY : check.max().doubleValue() - value);
    }
}
