package io.ninepoint.recipe;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Prose;
import io.ninepoint.input.Shorthand;
import io.ninepoint.text.DisplayName;

@Doc("Tells the operator to do something, with the panel off, and waits until it is done.")
public record Instruct(@Doc("What to do.") @Shorthand @Prose DisplayName text) implements Step {
    @Override
    public boolean judges() {
        return false;
    }
}
