package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("How the data sheet measures light.")
public record Optics(
        @Doc("Time on full white before measuring.") @Between(min = 0, max = 86400)
        Duration warmUp,

        @Doc("From the meter to the panel, in mm.") @Between(min = 1, max = 10_000) @Nullable
        Double distance,

        @Doc("How far the outer points lie from the edges, as a share of the width and height.")
        @Between(min = 0.01, max = 0.49)
        @Default("0.16666667")
        double pointInset,

        @Doc("max-over-min is a ratio with a ceiling; min-over-max is a percentage with a floor.")
        Uniformity uniformity,

        @Doc("The darkest grey in the gamma fit, in % of full scale.") @Between(min = 0, max = 75) @Default("12")
        double gammaFrom,

        @Doc("Typical luminance of greys.") @Default("[]") List<Grey> greyTable) {

    public enum Uniformity {
        MAX_OVER_MIN,
        MIN_OVER_MAX
    }

    public record Grey(
            @Doc("A code at the panel's depth.") @Between(min = 0, max = 65535)
            int level,

            @Doc("In % of white.") @Between(min = 0, max = 100)
            BigDecimal typ) {}
}
