package io.ninepoint.recipe;

import io.ninepoint.input.Between;
import io.ninepoint.input.Doc;
import java.util.List;

@Doc("Does its steps several times. Of a check made more than once, the worst result stands.")
public record Repeat(
        @Doc("How many times.") @Between(min = 1, max = Recipe.MAX_STEPS)
        int times,

        @Doc("The steps to repeat.") List<Step> steps)
        implements Step {}
