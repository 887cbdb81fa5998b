package io.ninepoint.line;

import java.time.Instant;
import java.util.UUID;

/** Version 7 UUIDs (RFC 9562). They begin with the time, so new rows fall together in an index. */
final class RunIds {
    private RunIds() {}

    static String next(Instant now) {
        UUID random = UUID.randomUUID();
        return new UUID(
                        now.toEpochMilli() << 16 | 0x7000 | (random.getMostSignificantBits() & 0xfff),
                        random.getLeastSignificantBits())
                .toString();
    }
}
