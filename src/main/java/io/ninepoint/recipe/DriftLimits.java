package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Limits on the change of white from a baseline taken after warm-up.")
public record DriftLimits(
        @Doc("The minimum luminance maintenance, in % of the baseline.") @Between(min = 1, max = 100) @Nullable
        BigDecimal luminanceKept,

        @Doc("The maximum shift of white, in u'v'.") @Between(min = 0.0001, max = 0.5) @Nullable
        BigDecimal colourShift) {
    public static final String LUMINANCE_KEPT = "luminance-kept";
    public static final String COLOUR_SHIFT = "colour-shift";
    public static final DriftLimits NONE = new DriftLimits(null, null);

    public static boolean isDrift(CheckResult check) {
        return check.id().equals(LUMINANCE_KEPT) || check.id().equals(COLOUR_SHIFT);
    }

    /** Judges {@code later} against {@code baseline}; with either absent, both checks are missing. */
    public List<CheckResult> judge(@Nullable Light baseline, @Nullable Light later) {
        Measured kept = Measured.missing(Text.of("check_needs_baseline_after"));
        Measured shift = kept;
        if (baseline != null && later != null && baseline.lv() > 0) {
            kept = Measured.of(100 * later.lv() / baseline.lv());
            Chromaticity before = baseline.colour();
            Chromaticity after = later.colour();
            shift = before == null || after == null
                    ? Measured.missing(Text.of("check_reading_no_colour"))
                    : Measured.of(before.shiftTo(after));
        }
        return List.of(
                Limit.ofRecipe(luminanceKept, null).judge(LUMINANCE_KEPT, Text.of("check_luminance_kept"), "%", kept),
                Limit.ofRecipe(null, colourShift).judge(COLOUR_SHIFT, Text.of("check_colour_shift"), "u'v'", shift));
    }
}
