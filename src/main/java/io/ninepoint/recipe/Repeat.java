package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import java.util.List;

@Doc("Runs its steps several times. If a check is done more than once, the worst result is used.")
public record Repeat(
        @Doc("The number of repeats.") @Between(min = 1, max = Recipe.MAX_STEPS)
        int times,

        @Doc("The steps to repeat.") List<Step> steps)
        implements Step {}
