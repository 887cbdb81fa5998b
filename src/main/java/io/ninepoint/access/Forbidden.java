package io.ninepoint.access;

import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;
import jakarta.ws.rs.ForbiddenException;

/** A refused request whose reason a page shows in the reader's language. */
public final class Forbidden extends ForbiddenException implements Worded {
    private static final long serialVersionUID = 1;

    private final transient Text wording;

    public Forbidden(Text wording) {
        super(wording.english());
        this.wording = wording;
    }

    @Override
    public Text wording() {
        return wording;
    }
}
