package io.ninepoint.scoring;

import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Optics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One coordinate of one colour at the centre. */
record ChromaticityCheck(Pattern pattern, ToDoubleFunction<Chromaticity> coordinate) implements OpticalCheck {
    @Override
    public List<Spot> needs(List<Pattern> greys) {
        return List.of(Spot.centre(pattern));
    }

    @Override
    public Measured measure(Evidence evidence, Optics optics) {
        return Measured.of(coordinate.applyAsDouble(evidence.colour(pattern)));
    }
}
