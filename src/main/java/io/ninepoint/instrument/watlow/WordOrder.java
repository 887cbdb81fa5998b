package io.ninepoint.instrument.watlow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which half of a float comes first in its two registers. */
public enum WordOrder {
    LOW_HIGH,
    HIGH_LOW;

    float decode(int[] words, int at) {
        return Float.intBitsToFloat(
                this == LOW_HIGH ? words[at + 1] << 16 | words[at] : words[at] << 16 | words[at + 1]);
    }

    int[] encode(float value) {
        int bits = Float.floatToIntBits(value);
        return this == LOW_HIGH ? new int[] {bits & 0xFFFF, bits >>> 16} : new int[] {bits >>> 16, bits & 0xFFFF};
    }

    /** The one order in which all these floats are of a size that a controller would hold, if there is just one. */
    static Optional<WordOrder> evidentFrom(int[] words) {
        List<WordOrder> possible = Stream.of(values())
                .filter(order ->
                        IntStream.range(0, words.length / 2).allMatch(i -> isOrdinary(order.decode(words, 2 * i))))
                .toList();
        return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
    }

    /** With its halves swapped, a round number becomes a tiny one. */
    static boolean isOrdinary(float value) {
        return value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e6);
    }
}
