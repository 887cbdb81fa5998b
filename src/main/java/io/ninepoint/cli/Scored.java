package io.ninepoint.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.input.Problem;
import io.ninepoint.optics.Transition;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Specification;
import io.ninepoint.scoring.Verdict;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a command that judges saved measurements prints. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record Scored(
        @Nullable String serial,
        String panel,
        @Nullable String plant,
        Verdict verdict,
        List<CheckResult> checks,
        List<Transition> transitions,
        List<Problem> warnings) {

    static Scored of(
            @Nullable String serial,
            Specification specification,
            List<CheckResult> checks,
            List<Transition> transitions,
            List<Problem> warnings) {
        InternalLimits internal = specification.internal();
        return new Scored(
                serial,
                specification.panel().model(),
                internal == null ? null : internal.factory(),
                Verdict.of(checks),
                checks,
                transitions,
                warnings);
    }

    static void warn(List<Problem> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("Warning: " + warning));
    }

    /** Returns the exit status. */
    int print(PrintWriter out, JsonOption json) {
        out.println(json.render(this, this::text));
        return Exit.of(verdict);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        if (!transitions.isEmpty()) {
            text.append("Time, ms       From         To  10-90 %, ms  Overshoot  File\n");
            transitions.forEach(each -> text.append(String.format(
                    Locale.ROOT,
                    "%8.1f %10.4g %10.4g %12.2f %8.0f %%  %s\n",
                    each.atMillis(),
                    each.from(),
                    each.to(),
                    each.millis(),
                    each.overshoot(),
                    each.file())));
            text.append('\n');
        }
        return text + CheckTable.render(checks) + "\n" + panel + ": " + verdict;
    }
}
