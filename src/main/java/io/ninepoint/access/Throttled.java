package io.ninepoint.access;

import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;
import java.time.Duration;

/** Too many sign-ins have failed. */
public final class Throttled extends RuntimeException implements Worded {
    private static final long serialVersionUID = 1;

    private final long seconds;
    private final transient Text wording;

    Throttled(Duration wait) {
        this(
                wait.minusNanos(1).toSeconds() + 1,
                Text.of("access_throttled", wait.minusNanos(1).toMinutes() + 1));
    }

    private Throttled(long seconds, Text wording) {
        super(wording.english());
        this.wording = wording;
        this.seconds = seconds;
    }

    public long seconds() {
        return seconds;
    }

    @Override
    public Text wording() {
        return wording;
    }
}
