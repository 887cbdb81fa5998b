package io.ninepoint.recipe;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Prose;
import io.ninepoint.text.DisplayName;

@Doc("A test that an operator does on other equipment, with the panel off, and records as" + " passed or failed.")
public record Guided(
        @Doc("The check's id in the result.") @Matches String id,
        @Doc("The display name of the test.") @Prose DisplayName title,

        @Doc("What to do, and what counts as a pass.") @Prose
        DisplayName instructions)
        implements Step {}
