package io.ninepoint.web.floor;

import java.math.BigDecimal;

/** Panels that got their first verdict in a shift. */
public record ShiftYield(long passed, long failed) {
    static final ShiftYield NONE = new ShiftYield(0, 0);

    public long tested() {
        return passed + failed;
    }

    /** Rounded down, so that one failure is never shown as 100 %. */
    public String percent() {
        return tested() == 0
                ? "–"
                : BigDecimal.valueOf(1000 * passed / tested(), 1)
                                .stripTrailingZeros()
                                .toPlainString() + " %";
    }

    ShiftYield plus(ShiftYield other) {
        return new ShiftYield(passed + other.passed, failed + other.failed);
    }
}
