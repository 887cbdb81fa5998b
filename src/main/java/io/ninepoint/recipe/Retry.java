package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import java.util.List;

@Doc(
        "After an equipment fault, powers down and does its steps again from the first. A failed check is never tried again.")
public record Retry(
        @Doc("The most tries, the first included.") @Between(min = 2, max = 10)
        int attempts,

        @Doc("The steps to try together.") List<Step> steps)
        implements Step, Validated {
    @Override
    public void validate(Findings findings) {
        if (!steps.stream()
                .allMatch(step -> step instanceof WarmUp || step instanceof Measure || step instanceof Inspect)) {
            findings.reject(
                    "steps",
                    "retry holds only warm-up, measure and inspect",
                    "Move the others out; long steps resume by themselves");
        }
    }
}
