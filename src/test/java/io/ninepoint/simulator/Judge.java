package io.ninepoint.simulator;

import io.ninepoint.input.Shipped;
import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.InternalLimits;
import io.ninepoint.scoring.Specification;
import java.util.List;

/** Scores simulated light as the product does, under the example plant's limits. */
public final class Judge {
    private static final InternalLimits PLANT = InternalLimits.FORMAT
            .read(Shipped.find("example-plant", Shipped.limits(), "limits file"))
            .value();

    private Judge() {}

    /** The checks that fail, are missing or are marginal. */
    public static List<String> faults(PanelModel model, Readings readings) {
        return new Specification(model, PLANT)
                .score(Quantity.ids(), readings).stream()
                        .filter(check -> check.status() == CheckResult.Status.FAIL
                                || (check.hasLimit() && check.status() == CheckResult.Status.MISSING)
                                || Boolean.TRUE.equals(check.marginal()))
                        .map(CheckResult::id)
                        .toList();
    }
}
