package io.ninepoint.instrument.scpi;

/** What ends a command. */
public enum LineEnd {
    LF,
    CRLF;

    String bytes() {
        return this == LF ? "\n" : "\r\n";
    }
}
