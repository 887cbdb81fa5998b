package io.ninepoint.panel;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import org.jspecify.annotations.Nullable;

/** Figures that must not fall from one to the next. */
final class Ascending {
    private Ascending() {}

    /** Figures that are left out are skipped. */
    static void require(Validated.Findings findings, String names, @Nullable Number... figures) {
        double previous = Double.NEGATIVE_INFINITY;
        for (Number figure : figures) {
            if (figure == null) {
                continue;
            }
            if (figure.doubleValue() < previous) {
                findings.reject(
                        "",
                        names + " are out of order: " + Words.plain(previous) + " exceeds "
                                + Words.plain(figure.doubleValue()),
                        "Check them against the data sheet");
                return;
            }
            previous = figure.doubleValue();
        }
    }
}
