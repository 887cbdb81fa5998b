package io.ninepoint.recipe;

import io.ninepoint.input.Doc;

@Doc("Reads the logic and backlight currents from the supply, under each pattern that the data sheet names.")
public record Currents() implements Step {}
