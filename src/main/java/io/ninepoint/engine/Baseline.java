package io.ninepoint.engine;

import io.ninepoint.optics.Light;
import io.ninepoint.recipe.DriftLimits;

/** A campaign sample's white at the centre before its stress, and how far it may drift from that. */
public record Baseline(Light white, DriftLimits limits) {}
