package io.ninepoint.optics;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import java.util.AbstractList;
import java.util.stream.IntStream;

/** A text's lines, cut out as they are asked for. A million short strings would take many times the text's own room. */
final class Lines extends AbstractList<String> {
    private final String text;
    /** Where each line starts, and then where the text ends. */
    private final int[] starts;

    Lines(Source source, int most) {
        text = source.text();
        starts = IntStream.rangeClosed(0, text.length())
                .filter(this::isBoundary)
                .limit(most + 2L)
                .toArray();
        if (size() > most) {
            throw new BadInput(
                    source.name(), most + 1, "the file has more than " + most + " lines", "Save fewer samples");
        }
    }

    private boolean isBoundary(int at) {
        return at == 0
                || at == text.length()
                || text.charAt(at - 1) == '\n'
                || (text.charAt(at - 1) == '\r' && text.charAt(at) != '\n');
    }

    @Override
    public String get(int index) {
        int end = starts[index + 1];
        while (end > starts[index] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(starts[index], end);
    }

    @Override
    public int size() {
        return starts.length - 1;
    }
}
