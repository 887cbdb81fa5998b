package io.ninepoint.panel;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;

@Doc("The position of a point: a fraction such as 1/4, or a distance such as 10 mm or 10 mm from right.")
public record PointSpec(
        @Doc("Measured from the left edge, unless you add from right.")
        @Matches(regex = ScreenAxis.PLACE, remedy = ScreenAxis.PLACE_REMEDY)
        String x,

        @Doc("Measured from the top edge, unless you add from bottom.")
        @Matches(regex = ScreenAxis.PLACE, remedy = ScreenAxis.PLACE_REMEDY)
        String y) {}
