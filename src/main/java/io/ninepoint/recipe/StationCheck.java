package io.ninepoint.recipe;

import io.ninepoint.input.Doc;

@Doc("Checks the bench on a golden sample: the meter, its aim, the picture's settling, repeatability and"
        + " stray light. The run is not counted in the yield.")
public record StationCheck() implements Step {}
