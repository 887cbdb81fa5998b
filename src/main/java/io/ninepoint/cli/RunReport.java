package io.ninepoint.cli;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Interruption;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.engine.Validation;
import io.ninepoint.scoring.CheckResult;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** A run's result as text for standard output. */
final class RunReport {
    private RunReport() {}

    static String text(Run run) {
        RunHeader header = run.header();
        // Of a run cut short, one line says more than a remark on each check that it did not reach.
        List<CheckResult> checks = run.checksMade();
        StringBuilder text = new StringBuilder(checks.isEmpty() ? "" : CheckTable.render(checks) + "\n");
        if (checks.size() < run.checks().size()) {
            text.append(run.checks().size() - checks.size())
                    .append(" of ")
                    .append(run.checks().size())
                    .append(" checks were not done.\n");
        }
        for (Interruption gap : requireNonNullElse(run.interruptions(), List.<Interruption>of())) {
            text.append("Time not counted, from ")
                    .append(gap.from().truncatedTo(ChronoUnit.SECONDS))
                    .append(": ")
                    .append(gap.cause())
                    .append(".\n");
        }
        Validation validation = run.validation();
        if (validation != null) {
            text.append("Re-reads: " + validation.rereads() + ". Dropouts: " + validation.dropouts() + ". Self-checks: "
                    + (validation.selfChecks().isEmpty()
                            ? "none"
                            : String.join(", ", validation.selfChecks().keySet())) + ".\n");
        }
        run.notes().forEach(note -> text.append(note.text()).append('\n'));
        String outcome =
                switch (run.state()) {
                    case FINISHED -> run.verdict().name();
                    case STOPPED -> "STOPPED, no verdict";
                    default -> "EQUIPMENT FAULT, no verdict";
                };
        return text + header.serial() + " (" + header.panel() + ", " + header.recipe()
                + (header.simulated() ? ", simulated" : "") + "): " + outcome;
    }
}
