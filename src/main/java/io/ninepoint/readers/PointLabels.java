package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Ranges;
import io.ninepoint.panel.PointLayout;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A model's points, as users write them: 5, P5, #5, ⑤, centre, top left, or a row and a column. */
record PointLabels(PointLayout layout) {
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:p|pt|pnt|point|pos|position|tp|l|no|点|點|测点|測點)?[-_. ]*(?:#|no\\.?)? ?\\(?([0-9]{1,4})(?:[.,]0*)?\\)? ?(?:p|#|点|點|号|號|번)?");
    private static final String MIDDLE = "cent(?:re|er)|ctr|mid(?:dle)?|[cm]";
    private static final Pattern PLACED = Pattern.compile(
            "(?:(top|upper|[tu])|(bottom|lower|b)|" + MIDDLE + ")?[-_ ]?(?:(left|l)|(right|r)|" + MIDDLE + ")?");
    private static final List<String> CENTRE = List.of("c", "中心", "中央", "中心点", "中心點", "중앙", "센터");

    /** An empty label is the centre. */
    int of(String label) {
        if (label.isEmpty()) {
            return layout.centre();
        }
        return find(label)
                .filter(number -> layout.points().containsKey(number))
                .orElseThrow(() -> new BadInput(
                        "there is no point " + Words.quote(label),
                        "Give one of this model's points: "
                                + Ranges.of(layout.points().keySet())));
    }

    /** The number that a label gives, which the model may lack. */
    Optional<Integer> find(String label) {
        String text = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        Matcher numbered = NUMBERED.matcher(text);
        if (numbered.matches()) {
            return Optional.of(Integer.valueOf(numbered.group(1)));
        }
        if (CENTRE.contains(text)) {
            return Optional.of(layout.centre());
        }
        Matcher placed = PLACED.matcher(text);
        // One letter could be many things.
        if (text.length() < 2 || !placed.matches()) {
            return Optional.empty();
        }
        int down = placed.group(1) != null ? -1 : placed.group(2) != null ? 1 : 0;
        int right = placed.group(3) != null ? -1 : placed.group(4) != null ? 1 : 0;
        return usual().stream()
                .filter(point -> Long.signum(step(point.right())) == right && Long.signum(step(point.down())) == down)
                .max(Comparator.comparingDouble(point -> Math.hypot(point.right(), point.down())))
                .map(PointLayout.Point::number);
    }

    /** Both count from 1, from the top left. */
    int at(double row, double column) {
        return usual().stream()
                .filter(point ->
                        rank(point, PointLayout.Point::down) == row && rank(point, PointLayout.Point::right) == column)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "this model has no point in row " + Words.plain(row) + ", column " + Words.plain(column),
                        "Count both from 1 at the top left, or give the model's numbers in a column named point"))
                .number();
    }

    private double rank(PointLayout.Point point, ToDoubleFunction<PointLayout.Point> axis) {
        return (double) usual().stream()
                .mapToLong(other -> step(axis.applyAsDouble(other)))
                .filter(place -> place <= step(axis.applyAsDouble(point)))
                .distinct()
                .count();
    }

    private List<PointLayout.Point> usual() {
        return layout.usual().stream().map(layout::point).toList();
    }

    private static long step(double share) {
        return Math.round(share * 1000);
    }
}
