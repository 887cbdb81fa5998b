package io.ninepoint.web.workbench;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two texts, line against line. Long unchanged stretches are folded. */
public record SideBySide(List<Row> rows, int removed, int added) {
    private static final int CONTEXT = 4;

    /** One side of a row, cut around the part that differs. */
    public record Side(int number, String before, String changed, String after) {}

    /** @param folded how many unchanged lines this row stands for, if it has no sides */
    public record Row(@Nullable Side left, @Nullable Side right, boolean differs, int folded) {}

    static SideBySide of(String older, String newer) {
        List<Row> rows = new ArrayList<>();
        List<AbstractDelta<String>> deltas = DiffUtils.diff(
                        older.lines().toList(), newer.lines().toList(), true)
                .getDeltas();
        for (AbstractDelta<String> delta : deltas) {
            List<Row> part = rowsOf(delta);
            if (delta.getType() == DeltaType.EQUAL && deltas.size() > 1 && part.size() > 4 * CONTEXT) {
                rows.addAll(part.subList(0, CONTEXT));
                rows.add(new Row(null, null, false, part.size() - 2 * CONTEXT));
                rows.addAll(part.subList(part.size() - CONTEXT, part.size()));
            } else {
                rows.addAll(part);
            }
        }
        return new SideBySide(
                rows,
                (int) rows.stream()
                        .filter(row -> row.differs() && row.left() != null)
                        .count(),
                (int) rows.stream()
                        .filter(row -> row.differs() && row.right() != null)
                        .count());
    }

    private static List<Row> rowsOf(AbstractDelta<String> delta) {
        List<String> left = delta.getSource().getLines();
        List<String> right = delta.getTarget().getLines();
        return IntStream.range(0, Math.max(left.size(), right.size()))
                .mapToObj(i -> {
                    String older = i < left.size() ? left.get(i) : null;
                    String newer = i < right.size() ? right.get(i) : null;
                    return new Row(
                            side(delta.getSource().getPosition() + i, older, newer),
                            side(delta.getTarget().getPosition() + i, newer, older),
                            delta.getType() != DeltaType.EQUAL,
                            0);
                })
                .toList();
    }

    /** The mark covers whole words, so that 1600 against 1650 is read as two numbers. */
    private static @Nullable Side side(int index, @Nullable String line, @Nullable String other) {
        if (line == null || other == null) {
            return line == null ? null : new Side(index + 1, line, "", "");
        }
        List<String> own = words(line);
        List<String> theirs = words(other);
        int shared = Math.min(own.size(), theirs.size());
        int head = 0;
        while (head < shared && own.get(head).equals(theirs.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shared && own.get(own.size() - 1 - tail).equals(theirs.get(theirs.size() - 1 - tail))) {
            tail++;
        }
        int end = own.size() - tail;
        return new Side(
                index + 1,
                String.join("", own.subList(0, head)),
                String.join("", own.subList(head, end)),
                String.join("", own.subList(end, own.size())));
    }

    private static List<String> words(String line) {
        return List.of(line.split("(?<=[ ,\\[\\]{}])|(?=[ ,\\[\\]{}])"));
    }
}
