package io.ninepoint.engine;

import io.ninepoint.link.EquipmentFault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What becomes of a run after an equipment fault: it tries again, it asks a person, or it ends. */
final class Setbacks {
    private static final int MOST_REPEATS = 3;

    private final Plan plan;
    private final Ledger ledger;
    /** Faults so far in each run of short steps, by its first step. */
    private final Map<Integer, Integer> faults = new HashMap<>();

    private boolean insist;
    private @Nullable Reached lastSetback;
    private int inOnePlace;

    private record Reached(int step, Checkpoint.Place place) {}

    Setbacks(Plan plan, Ledger ledger) {
        this.plan = plan;
        this.ledger = ledger;
    }

    /** Records a fault, and gives the step to try again from; empty if the run must end. */
    OptionalInt after(RuntimeException failure) {
        EquipmentFault fault = asFault(failure);
        ledger.fault = Run.Fault.of(fault);
        Optional<Plan.RetryBlock> block = plan.retryAround(ledger.step);
        int first = block.map(Plan.RetryBlock::first).orElse(plan.resumeAt(ledger.step));
        int count = faults.merge(first, 1, Integer::sum);
        if (ledger.exposureNanos > 0) {
            countSetback();
            ledger.interrupt(fault.getMessage());
            first = plan.resumeAt(ledger.step);
            insist = first < plan.tasks().size() && (plan.resumable(first) ? inOnePlace : count) >= MOST_REPEATS;
        } else if (block.isPresent() && count < block.get().attempts() && !ledger.checks.anyFailed()) {
            ledger.note(
                    "retry",
                    "Try " + count + " of " + block.get().attempts() + " ended in an equipment fault. "
                            + fault.getMessage() + ".");
        } else {
            return OptionalInt.empty();
        }
        return OptionalInt.of(first);
    }

    boolean needAPerson() {
        return insist || ledger.needsDecision();
    }

    /** Makes the slot safe, and waits for the decision. */
    void askAPerson(Bench bench) {
        bench.trySafe();
        String question =
                ledger.gaps.describe() + (insist ? " The same step has failed " + MOST_REPEATS + " times." : "")
                        + " None of the gap is counted. Continue?";
        Answer answer = bench.ask(Prompt.Kind.DECIDE, question, List.of(Prompt.CONTINUE, Prompt.STOP), null);
        String decision = answer.choice() + ", decided by " + answer.signature();
        ledger.gaps.decide(decision);
        ledger.note("gap-decision", "After a long gap: " + decision);
        insist = false;
        faults.clear();
        inOnePlace = 0;
        if (answer.choice().equals(Prompt.STOP)) {
            throw new CutShort(RunState.STOPPED);
        }
    }

    /** A soak that recovers and fails again with nothing gained never has a long gap, and would go round for ever. */
    private void countSetback() {
        if (!ledger.gaps.isOpen()) {
            Reached now = new Reached(ledger.step, ledger.place);
            inOnePlace = now.equals(lastSetback) ? inOnePlace + 1 : 1;
            lastSetback = now;
        }
    }

    private static EquipmentFault asFault(RuntimeException e) {
        if (e instanceof EquipmentFault fault) {
            return fault;
        }
        System.getLogger(Setbacks.class.getName())
                .log(System.Logger.Level.ERROR, "A run met a fault in the software", e);
        return new EquipmentFault("software", EquipmentFault.Kind.REFUSED, e.toString(), "Report this, with the log");
    }
}
