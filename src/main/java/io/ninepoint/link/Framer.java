package io.ninepoint.link;

/** Finds where a frame ends, and knows nothing of what it means. */
@FunctionalInterface
public interface Framer {
    /** A line that is not blank, ended by CR or LF, with any line ends before it. */
    Framer LINE = pending -> {
        boolean begun = false;
        for (int i = 0; i < pending.length(); i++) {
            char c = pending.charAt(i);
            if (begun && (c == '\r' || c == '\n')) {
                return i + 1;
            }
            begun |= !Character.isWhitespace(c);
        }
        return 0;
    };

    /** The length of the first whole frame in these bytes, or 0 while there is none. */
    int length(String pending);
}
