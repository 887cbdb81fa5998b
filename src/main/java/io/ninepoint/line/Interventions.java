package io.ninepoint.line;

import io.ninepoint.access.Audit;
import io.ninepoint.engine.Answer;
import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.line.live.StopRequests;
import io.ninepoint.store.RunEnding;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Puts what people do to runs into the audit trail. The deed comes first: a failing database must not keep a panel powered. */
@ApplicationScoped
class Interventions {
    private static final Duration LATE = Duration.ofSeconds(10);

    private final Audit audit;
    private final StopRequests stops;

    Interventions(Audit audit, StopRequests stops) {
        this.audit = audit;
        this.stops = stops;
    }

    /** In the write that ends the run, so that a stop is audited once, however long the database was away. */
    void stopped(@Observes RunEnding ending) {
        Run run = ending.run();
        stops.find(run.header().id()).ifPresent(stop -> {
            boolean late = stop.at().plus(LATE).isBefore(Instant.now());
            audit.record(
                    stop.by(),
                    "run.stop",
                    run.header().serial(),
                    "stopped" + placeOf(run)
                            + (late ? ", requested at " + stop.at().truncatedTo(ChronoUnit.SECONDS) : ""));
        });
    }

    /** Judgements and decisions only. That a meter was moved is neither. */
    void answered(Run run, Answer answer) {
        Prompt prompt = run.prompt();
        if (prompt != null && !answer.choice().equals(Prompt.DONE)) {
            String remark = answer.remark() == null || answer.remark().isBlank()
                    ? ""
                    : " (" + answer.remark().strip() + ")";
            audit.recordOrLog(
                    answer.by(),
                    prompt.kind() == Prompt.Kind.DECIDE || prompt.kind() == Prompt.Kind.RESCAN
                            ? "run.decide"
                            : "run.judge",
                    run.header().serial(),
                    answer.choice() + remark + placeOf(run));
        }
    }

    private static String placeOf(Run run) {
        RunHeader header = run.header();
        return " at " + header.station() + ", step " + run.progress().step() + " of run " + header.id();
    }
}
