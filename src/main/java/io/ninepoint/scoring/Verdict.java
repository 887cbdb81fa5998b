package io.ninepoint.scoring;

import java.util.List;

/** What the checks say of a panel. */
public enum Verdict {
    PASS,
    FAIL,
    INCOMPLETE;

    /** The only place where a verdict is made. With no check made there is nothing to pass. */
    public static Verdict of(List<CheckResult> checks) {
        if (checks.stream().anyMatch(CheckResult::failed)) {
            return FAIL;
        }
        boolean gap =
                checks.stream().anyMatch(check -> check.status() == CheckResult.Status.MISSING && check.hasLimit());
        boolean none = checks.stream().allMatch(check -> check.status() == CheckResult.Status.MISSING);
        return gap || none ? INCOMPLETE : PASS;
    }
}
