package io.ninepoint.panel;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Doc("A standard layout of points.")
public record LayoutPreset(
        @Doc("5, 9, 13 or 25 points.") @Shorthand int preset,

        @Doc("The distance from the edges to the outer points."
                + " If omitted, it is 1/4 for 5 points, point-inset for 9, 10 mm for 13 and 1/10 for 25.")
        @Matches(regex = ScreenAxis.LENGTH, remedy = ScreenAxis.LENGTH_REMEDY)
        @Nullable
        String margin,

        @Doc("The data sheet's numbers, row by row from the top left."
                + " If omitted, the points are numbered from 1 in that order.")
        @Between(min = 1, max = PointLayout.HIGHEST_NUMBER)
        @Default("[]")
        List<Integer> numbers)
        implements Validated {
    static final LayoutPreset NINE = new LayoutPreset(9, null, List.of());

    private static final Map<Integer, String> SETS = Map.of(5, "five", 9, "nine", 13, "thirteen", 25, "twenty-five");

    @Override
    public void validate(Findings findings) {
        if (!SETS.containsKey(preset)) {
            findings.reject(
                    "preset",
                    "there is no preset of " + preset + " points",
                    "Give 5, 9, 13 or 25, or list the points under points");
        } else if (!numbers.isEmpty()
                && (numbers.size() != preset || Set.copyOf(numbers).size() != preset)) {
            findings.reject(
                    "numbers",
                    "the preset needs " + preset + " different numbers",
                    "Give one for each point, row by row from the top left");
        }
    }

    /** Row by row from the top left. */
    List<PointLayout.Point> points(PanelModel model) {
        double wide = reach(ScreenAxis.across(model), model);
        double high = reach(ScreenAxis.down(model), model);
        List<PointLayout.Point> places = new ArrayList<>();
        int steps = preset == 25 ? 2 : 1;
        for (int row = -steps; row <= steps; row++) {
            for (int column = -steps; column <= steps; column++) {
                if (preset != 5 || Math.abs(row) == Math.abs(column)) {
                    places.add(new PointLayout.Point(0, wide * column / steps, high * row / steps));
                }
            }
            if (preset == 13 && row < steps) {
                places.add(new PointLayout.Point(0, -0.25, row < 0 ? -0.25 : 0.25));
                places.add(new PointLayout.Point(0, 0.25, row < 0 ? -0.25 : 0.25));
            }
        }
        return IntStream.range(0, preset)
                .mapToObj(i -> new PointLayout.Point(
                        number(i), places.get(i).right(), places.get(i).down()))
                .toList();
    }

    /** Its whole set first. Nine points also give their corners and centre as five, and thirteen their inner five. */
    Map<String, List<Integer>> sets() {
        Map<String, List<Integer>> sets = new LinkedHashMap<>();
        sets.put(
                SETS.get(preset),
                IntStream.range(0, preset).map(this::number).sorted().boxed().toList());
        if (preset == 9 || preset == 13) {
            sets.put(
                    "five",
                    (preset == 9 ? IntStream.of(0, 2, 4, 6, 8) : IntStream.of(3, 4, 6, 8, 9))
                            .map(this::number)
                            .sorted()
                            .boxed()
                            .toList());
        }
        return sets;
    }

    private int number(int index) {
        return numbers.isEmpty() ? index + 1 : numbers.get(index);
    }

    /** From the centre to the outer points, as a share of the side. */
    private double reach(ScreenAxis axis, PanelModel model) {
        double inset = margin != null
                ? axis.share(margin)
                : switch (preset) {
                    case 5 -> 0.25;
                    case 13 -> axis.share("10 mm");
                    case 25 -> 0.1;
                    default -> model.optics().pointInset();
                };
        if (inset <= 0 || inset >= (preset == 13 ? 0.25 : 0.5)) {
            throw new Unresolved(
                    "layout/margin",
                    "the margin does not fit this panel",
                    "Give a margin above 0 and under " + (preset == 13 ? "a quarter" : "half")
                            + " of the shorter side, such as 1/10");
        }
        return 0.5 - inset;
    }
}
