package io.ninepoint.scoring;

import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Optics;
import java.util.List;
import java.util.stream.Stream;

/** The area of the three primaries at the centre, in % of NTSC's. */
final class NtscCheck implements OpticalCheck {
    @Override
    public List<Spot> needs(List<Pattern> greys) {
        return Stream.of(Pattern.RED, Pattern.GREEN, Pattern.BLUE)
                .map(Spot::centre)
                .toList();
    }

    @Override
    public Measured measure(Evidence evidence, Optics optics) {
        return Measured.of(Chromaticity.ntscPercent(
                evidence.colour(Pattern.RED), evidence.colour(Pattern.GREEN), evidence.colour(Pattern.BLUE)));
    }
}
