package io.ninepoint.panel;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Inline;
import org.jspecify.annotations.Nullable;

@Doc("A figure of the data sheet that no optical check measures. It is kept for reference, and is in no verdict.")
public record Figure(
        @Doc("What people call it.") String title,
        @Nullable String unit,
        @Inline MakerLimit limit,
        @Doc("How the data sheet defines it.") @Nullable String method) {}
