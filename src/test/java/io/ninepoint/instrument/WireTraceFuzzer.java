package io.ninepoint.instrument;

import io.ninepoint.link.Escapes;

/** A Jazzer target: any text reads as a wire trace, and any bytes come back from one as they went in. */
public final class WireTraceFuzzer {
    private WireTraceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String bytes = Escapes.chars(input);
        Recording.parse("settings {}\n" + bytes);
        Recording trace = Recording.parse("settings {}\n0.000 call measure\n0.001 < " + Escapes.escape(bytes) + "\n");
        if (!trace.calls().get(0).unasked().equals(bytes)) {
            throw new AssertionError("these bytes came back changed: " + Escapes.escape(bytes));
        }
    }
}
