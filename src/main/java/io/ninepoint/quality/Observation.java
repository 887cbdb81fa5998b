package io.ninepoint.quality;

import java.time.Instant;

/** One check's value in a unit's first run that counted. */
public record Observation(String run, String serial, String station, Instant at, double value, boolean failed) {}
