package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import java.util.List;

@Doc("After an equipment fault, powers off the panel and repeats its steps from the first."
        + " A failed check is never retried.")
public record Retry(
        @Doc("The maximum number of attempts, including the first.") @Between(min = 2, max = 10)
        int attempts,

        @Doc("The steps to retry together.") List<Step> steps)
        implements Step, Validated {
    @Override
    public void validate(Findings findings) {
        if (!steps.stream()
                .allMatch(step -> step instanceof WarmUp || step instanceof Measure || step instanceof Inspect)) {
            findings.reject(
                    "steps",
                    "retry can contain only warm-up, measure and inspect",
                    "Move the other steps out of retry. Long steps resume automatically");
        }
    }
}
