package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Key;

@Key("viewing-angle")
@Doc("Finds the viewing angle on four sides." + " An operator sets each angle, and the meter reads white and black.")
public record ViewingAngles(
        @Doc("Degrees between the angles that are measured, if contrast is too low at the data sheet's angle.")
        @Between(min = 1, max = 30)
        @Default("10")
        int stepDegrees)
        implements Step {}
