package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Validated;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("The data sheet's optical measurement conditions.")
public record Optics(
        @Doc("Time on full white before measuring.") @Between(min = 0, max = 86400)
        Duration warmUp,

        @Doc("The distance from the meter to the panel, in mm.") @Between(min = 1, max = 10_000) @Nullable
        Double distance,

        @Doc("The distance from the edges to the outer points, as a fraction of the width and height.")
        @Between(min = 0.01, max = 0.49)
        @Default("0.16666667")
        double pointInset,

        @Doc("max-over-min is a ratio with an upper limit; min-over-max is a percentage with a lower limit."
                + " If omitted, the model has no built-in uniformity.")
        @Nullable
        Uniformity uniformity,

        @Doc("The darkest grey in the gamma fit, in % of full scale.") @Between(min = 0, max = 75) @Default("12")
        double gammaFrom,

        @Doc("The transitions that the response time includes.") @Default("grey-to-grey")
        Response response,

        @Doc("The contrast at which the viewing angle ends.") @Between(min = 1, max = 1000) @Default("10")
        double viewingContrast,

        @Doc("The crosstalk, in %, at which the 3D viewing angle ends.") @Between(min = 0.1, max = 50) @Default("10")
        double viewingCrosstalk,

        @Doc("The distance from the meter to the panel for 3D crosstalk, in mm, if it is different.")
        @Between(min = 1, max = 10_000)
        @Nullable
        Double crosstalkDistance,

        @Doc("Typical luminance of greys.") @Default("[]") List<Grey> greyTable)
        implements Validated {
    /** For a model that has no such section. A step that needs its warm-up time is refused. */
    static final Optics UNSTATED =
            new Optics(Duration.ZERO, null, 0.16666667, null, 12, Response.GREY_TO_GREY, 10, 10, null, List.of());

    public enum Response {
        /** The mean of whatever transitions were measured. */
        GREY_TO_GREY,
        /** The mean of the 20 transitions among 0, 25, 50, 75 and 100 % of luminance. */
        FIVE_LEVELS,
        /** The rise from black to white, plus the fall back. */
        ON_PLUS_OFF
    }

    public enum Uniformity {
        MAX_OVER_MIN,
        MIN_OVER_MAX
    }

    public record Grey(
            @Doc("A code value at the panel's bit depth.") @Between(min = 0, max = 65535)
            int level,

            @Doc("Luminance, in % of white.") @Between(min = 0, max = 100)
            BigDecimal typ) {}

    @Override
    public void validate(Findings findings) {
        for (int i = 1; i < greyTable.size(); i++) {
            Grey darker = greyTable.get(i - 1);
            Grey grey = greyTable.get(i);
            if (grey.level() <= darker.level() || grey.typ().compareTo(darker.typ()) < 0) {
                findings.reject(
                        "grey-table/" + i,
                        "the grey table does not increase here",
                        "List the greys from dark to bright");
            }
        }
    }
}
