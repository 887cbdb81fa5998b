package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Doc("One row of the data sheet. A typical value alone is reported, not judged.")
public record SpecLimit(
        @Doc("The lowest value that passes.") @Nullable BigDecimal min,
        @Doc("The typical value.") @Nullable BigDecimal typ,
        @Doc("The highest value that passes.") @Nullable BigDecimal max,

        @Doc("The allowed deviation on each side of typ. Use it instead of min and max.")
        @Between(min = 0, max = 1e9)
        @Nullable
        BigDecimal tolerance)
        implements Validated {
    public @Nullable BigDecimal lowest() {
        return tolerance != null && typ != null ? typ.subtract(tolerance) : min;
    }

    public @Nullable BigDecimal highest() {
        return tolerance != null && typ != null ? typ.add(tolerance) : max;
    }

    @Override
    public void validate(Findings findings) {
        if (tolerance != null && (typ == null || min != null || max != null)) {
            findings.reject(
                    "tolerance",
                    "a tolerance needs typ, and cannot be used with min or max",
                    "Give typ and tolerance, or min and max");
        } else if (min == null && typ == null && max == null) {
            findings.reject("", "this limit is empty", "Give min, typ or max, or remove it");
        } else {
            Ascending.require(findings, "min, typ and max", lowest(), typ, highest());
        }
    }
}
