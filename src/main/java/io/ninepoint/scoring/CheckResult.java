package io.ninepoint.scoring;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One judged value.
 *
 * @param value not rounded
 * @param limitBy whose limit judged it: the one it broke, else the one it came nearest to
 * @param marginal it passed, but inside the plant's guard band
 * @param lowerBound the true value is at least {@code value}
 * @param reason why it is missing, or why it failed without a value
 * @param note something worth knowing beside the value
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CheckResult(
        String id,
        String label,
        String unit,
        @Nullable Double value,
        @Nullable BigDecimal min,
        @Nullable BigDecimal typ,
        @Nullable BigDecimal max,
        Status status,
        @Nullable Authority limitBy,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean marginal,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean lowerBound,
        @Nullable String reason,
        @Nullable String note) {

    public enum Status {
        PASS,
        FAIL,
        REPORTED,
        MISSING
    }

    public boolean hasLimit() {
        return limitBy != null;
    }
}
