package io.ninepoint.link;

import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/** Bytes that have arrived and are not yet read, however they were cut into chunks. */
public final class ReceiveBuffer {
    static final int CAPACITY = 32 * 1024;

    private String pending = "";

    public void add(String chunk) {
        if (pending.length() + chunk.length() > CAPACITY) {
            pending = "";
            throw FailedAttempt.garbled(Text.of("link_reply_too_long", CAPACITY / 1024));
        }
        pending += chunk;
    }

    public @Nullable String take(Framer framer) {
        int length = pending.isEmpty() ? 0 : framer.length(pending);
        if (length == 0) {
            return null;
        }
        String frame = pending.substring(0, length);
        pending = pending.substring(length);
        return frame;
    }

    String takeAll() {
        String all = pending;
        pending = "";
        return all;
    }

    boolean isBlank() {
        return pending.isBlank();
    }
}
