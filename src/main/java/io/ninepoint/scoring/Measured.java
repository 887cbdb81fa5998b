package io.ninepoint.scoring;

import org.jspecify.annotations.Nullable;

/** What a measurement gave, before any limit is applied. */
public sealed interface Measured {
    static Measured of(double value) {
        return new Value(value, false, null);
    }

    /** The true value is this or more. */
    static Measured atLeast(double value, String note) {
        return new Value(value, true, note);
    }

    static Measured missing(String reason) {
        return new Missing(reason);
    }

    /** Fails without a value, whether or not there is a limit. */
    static Measured failed(String reason) {
        return new Failed(reason);
    }

    record Value(double value, boolean lowerBound, @Nullable String note) implements Measured {}

    record Missing(String reason) implements Measured {}

    record Failed(String reason) implements Measured {}

    /** So far out that it has no value: it fails any limit, and without one is missing. */
    record OffScale(String reason) implements Measured {}
}
