package io.ninepoint.simulator.world;

import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.SpecLimit;
import java.math.BigDecimal;
import java.util.Random;

/** One unit's flicker. Its sub-pixel columns alternate in polarity, so a plain grey hides nearly all of it. */
final class Flicker {
    private static final double USUAL_LIMIT = 30;

    /** The share that remains where both polarities are lit alike. */
    private static final double RESIDUE = 0.1;

    private final double percent;

    Flicker(PanelModel model, PanelFault fault, Random scatter) {
        SpecLimit limit = model.limits().get("flicker");
        BigDecimal highest = limit == null ? null : limit.highest();
        percent = (highest == null ? USUAL_LIMIT : highest.doubleValue())
                * (fault == PanelFault.FLICKER ? scatter.nextDouble(1.4, 1.8) : scatter.nextDouble(0.1, 0.3));
    }

    /** By the contrast method, where two pixels side by side are driven so. */
    double percent(Rgb left, Rgb right) {
        double positive = left.red() + left.blue() + right.green();
        double negative = left.green() + right.red() + right.blue();
        double all = positive + negative;
        return percent * Math.max(RESIDUE, all == 0 ? 0 : Math.abs(positive - negative) / all);
    }
}
