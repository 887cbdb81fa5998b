package io.ninepoint.recipe;

import io.ninepoint.input.Doc;

@Doc("Reads the logic and backlight currents from the supply, with each pattern in the data sheet.")
public record Currents() implements Step {}
