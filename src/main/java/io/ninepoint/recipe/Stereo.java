package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;

@Key("3d")
@Doc("3D luminance, crosstalk and vertical angle, on a model that has them."
        + " An operator holds each lens in front of the meter.")
public record Stereo(
        @Doc("Degrees between the vertical angles that are measured.") @Between(min = 1, max = 10) @Default("2")
        int stepDegrees)
        implements Step {}
