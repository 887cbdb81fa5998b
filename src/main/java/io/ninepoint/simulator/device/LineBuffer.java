package io.ninepoint.simulator.device;

import java.util.function.Consumer;

/** Gathers a text command. CR, LF or both end it, and what does not fit is dropped. */
final class LineBuffer {
    private static final int LONGEST = 1024;
    private final StringBuilder text = new StringBuilder();

    /** Takes a byte, and hands over the line that it completes, unless that is blank. */
    void add(int value, Consumer<String> onLine) {
        if (value == '\r' || value == '\n') {
            String line = text.toString().strip();
            clear();
            if (!line.isEmpty()) {
                onLine.accept(line);
            }
        } else if (text.length() < LONGEST) {
            text.append((char) value);
        }
    }

    void clear() {
        text.setLength(0);
    }
}
