package io.ninepoint.scoring;

import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Optics;
import java.util.List;

/** How one quantity comes from readings. Limits are no part of it. */
interface OpticalCheck {
    /** @param greys the greys that the recipe shows */
    List<Spot> needs(List<Pattern> greys);

    Measured measure(Evidence evidence, Optics optics);

    default String unit(Quantity quantity, Optics optics) {
        return quantity.unit();
    }
}
