package io.ninepoint.link;

import io.ninepoint.input.Words;
import io.ninepoint.link.EquipmentFault.Kind;

/** Why one exchange failed. Drivers and parsers throw it; the link tries again, or makes an equipment fault of it. */
public final class FailedAttempt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Kind kind;
    private final String remedy;
    private final boolean last;

    public FailedAttempt(Kind kind, String cause, String remedy) {
        this(kind, cause, remedy, false);
    }

    private FailedAttempt(Kind kind, String cause, String remedy, boolean last) {
        super(cause);
        this.kind = kind;
        this.remedy = remedy;
        this.last = last;
    }

    public static FailedAttempt garbled(String cause) {
        return new FailedAttempt(
                Kind.GARBLED, cause, "Check the cable and its shield, and the line settings in the station file");
    }

    public static FailedAttempt unexpected(String reply, String wanted) {
        return garbled("it sent " + Words.quote(Escapes.escape(reply)) + " in place of " + wanted);
    }

    public static FailedAttempt refused(String cause, String remedy) {
        return new FailedAttempt(Kind.REFUSED, cause, remedy);
    }

    /** The same failure, where trying again could do harm. */
    public FailedAttempt withoutRetry() {
        return new FailedAttempt(kind, reason(), remedy, true);
    }

    public Kind kind() {
        return kind;
    }

    boolean isLast() {
        return last;
    }

    EquipmentFault of(String instrument) {
        return new EquipmentFault(instrument, kind, reason(), remedy);
    }

    private String reason() {
        return String.valueOf(getMessage());
    }
}
