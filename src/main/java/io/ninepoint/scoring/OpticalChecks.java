package io.ninepoint.scoring;

import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.Spot;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Every check that is made from readings of light. */
public final class OpticalChecks {
    private OpticalChecks() {}

    /** @param greys the greys that the recipe shows for gamma */
    public static Set<Spot> needs(String id, List<Pattern> greys) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(of(quantity(id)).needs(greys)));
    }

    static Quantity quantity(String id) {
        return Quantity.byId(id).orElseThrow(() -> new IllegalArgumentException("unknown check " + id));
    }

    static OpticalCheck of(Quantity quantity) {
        return switch (quantity) {
            case LUMINANCE -> new LuminanceCheck();
            case CONTRAST -> new ContrastCheck();
            case UNIFORMITY -> new UniformityCheck();
            case GAMMA -> new GammaCheck();
            case WHITE_X -> new ChromaticityCheck(Pattern.WHITE, Chromaticity::x);
            case WHITE_Y -> new ChromaticityCheck(Pattern.WHITE, Chromaticity::y);
            case RED_X -> new ChromaticityCheck(Pattern.RED, Chromaticity::x);
            case RED_Y -> new ChromaticityCheck(Pattern.RED, Chromaticity::y);
            case GREEN_X -> new ChromaticityCheck(Pattern.GREEN, Chromaticity::x);
            case GREEN_Y -> new ChromaticityCheck(Pattern.GREEN, Chromaticity::y);
            case BLUE_X -> new ChromaticityCheck(Pattern.BLUE, Chromaticity::x);
            case BLUE_Y -> new ChromaticityCheck(Pattern.BLUE, Chromaticity::y);
            case NTSC -> new NtscCheck();
            case CCT -> new CctCheck();
        };
    }
}
