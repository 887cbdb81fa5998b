package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Doc("One row of the data sheet. A typical value alone is reported, not judged.")
public record MakerLimit(
        @Doc("The least value that passes.") @Nullable BigDecimal min,
        @Doc("The typical value.") @Nullable BigDecimal typ,
        @Doc("The greatest value that passes.") @Nullable BigDecimal max,

        @Doc("In place of min and max: this far either side of typ.") @Between(min = 0, max = 1e9) @Nullable
        BigDecimal tolerance) {
    public @Nullable BigDecimal lowest() {
        return tolerance != null && typ != null ? typ.subtract(tolerance) : min;
    }

    public @Nullable BigDecimal highest() {
        return tolerance != null && typ != null ? typ.add(tolerance) : max;
    }
}
