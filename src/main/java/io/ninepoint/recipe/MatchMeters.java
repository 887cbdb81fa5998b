package io.ninepoint.recipe;

import io.ninepoint.input.Doc;

@Doc("Matches the slot's meters to the station's reference meter on a golden sample, by the four-colour"
        + " method, and attaches the correction. An operator aims the reference meter."
        + " The run is not counted in the yield.")
public record MatchMeters() implements Step {}
