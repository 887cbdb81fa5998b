package io.ninepoint.quality;

/** A model under one recipe: the runs whose values can be compared. */
public record Product(String panel, String recipe) {}
