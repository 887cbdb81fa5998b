package io.ninepoint.safeguards;

import io.ninepoint.engine.StepContext;
import io.ninepoint.optics.Readings;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import java.util.List;
import java.util.function.Function;

/** Records a failure before its step is over, once all its readings are in and the bench is ruled out. */
final class EarlyFailures {
    private final MeterSession session;
    private final StepContext context;
    private final BenchProof proof;
    private final FailureReview review;
    private final Function<Readings, List<CheckResult>> judge;
    private boolean enabled;

    /** @param judge leaves a check missing while a point that it needs has not been read */
    EarlyFailures(
            MeterSession session, BenchProof proof, FailureReview review, Function<Readings, List<CheckResult>> judge) {
        this.session = session;
        this.context = session.context();
        this.proof = proof;
        this.review = review;
        this.judge = judge;
    }

    void enable() {
        enabled = true;
    }

    /** Once a reading has been taken back, a check may rest on a part of its readings until the step is over. */
    void disable() {
        enabled = false;
    }

    boolean endsRun() {
        return enabled && context.record().endsAtFailure();
    }

    /** @param forecast the checks as they were reviewed, with stand-ins for the points that are still unread */
    void record(List<CheckResult> forecast, Readings readings) {
        boolean noPicture = proof.panelFailure().isPresent();
        if (!enabled || (!noPicture && Verdict.of(forecast) != Verdict.FAIL)) {
            return;
        }
        List<CheckResult> made = review.withholdUnreliable(judge.apply(readings));
        List<CheckResult> failures = made.stream().filter(CheckResult::failed).toList();
        boolean news = !context.record().checks().containsAll(failures) || (noPicture && endsRun());
        if (!news || !(noPicture ? proof.isPanelFailureCertain() : review.hasReviewed(failures))) {
            return;
        }
        // A supply that has tripped, or a generator that has restarted, would make a good panel look bad.
        session.currents().guard();
        if (!session.pictures().confirm() || !enabled) {
            return;
        }
        failures.forEach(context.record()::add);
        if (endsRun()) {
            made.stream().filter(check -> check.value() != null).forEach(context.record()::add);
            proof.panelFailure()
                    .filter(cause -> failures.isEmpty())
                    .map(Photometry::pictureFailure)
                    .ifPresent(context.record()::add);
        }
        context.record().keepReadings();
        context.commit();
        context.endIfFailed();
    }
}
