package io.ninepoint.web;

import io.ninepoint.engine.Run;
import io.ninepoint.scoring.CheckResult;
import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.stream.Collectors;

/** The checks of a run that someone must hear of. Each is also a property of a run in a template. */
@TemplateExtension
public final class NotableChecks {
    private NotableChecks() {}

    public static List<CheckResult> failing(Run run) {
        return run.checks().stream().filter(CheckResult::failed).toList();
    }

    /** Those that have a limit and could not be judged. */
    public static List<CheckResult> unjudged(Run run) {
        return run.checks().stream()
                .filter(check -> check.status() == CheckResult.Status.MISSING && check.hasLimit())
                .toList();
    }

    public static List<CheckResult> marginal(Run run) {
        return run.checks().stream().filter(CheckResult::marginal).toList();
    }

    /** The first few failing checks by name, for a list. */
    public static String failingLabels(Run run) {
        List<CheckResult> failing = failing(run);
        String first = failing.stream()
                .limit(3)
                .map(check -> Messages.local(check.labelWording()))
                .collect(Collectors.joining(", "));
        return failing.size() > 3 ? Messages.text("and_more", first, failing.size() - 3) : first;
    }
}
