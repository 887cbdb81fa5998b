package io.ninepoint.scoring;

import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Optics;
import java.util.List;

/** Full white at the centre. */
final class LuminanceCheck implements OpticalCheck {
    @Override
    public List<Spot> needs(List<Pattern> greys) {
        return List.of(Spot.centre(Pattern.WHITE));
    }

    @Override
    public Measured measure(Evidence evidence, Optics optics) {
        return Measured.of(evidence.centre(Pattern.WHITE).lv());
    }
}
