package io.ninepoint.panel;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Ranges;
import io.ninepoint.optics.Spot;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a model is measured.
 *
 * @param centre the number of the point at the middle of the panel
 * @param usual the points of a uniformity check that names none
 */
public record PointLayout(
        SortedMap<Integer, Point> points, Map<String, List<Integer>> sets, int centre, List<Integer> usual) {
    /** The centre of a model that defines no points. */
    public static final int USUAL_CENTRE = 5;

    public static final int MOST_POINTS = 100;
    static final int HIGHEST_NUMBER = 999;
    private static final String CENTRE = "centre";

    /** As a share of a side. Places nearer than this are one place. */
    private static final double SAME = 0.001;

    private static final AtomicReference<@Nullable Cached> LAST = new AtomicReference<>();

    /** Its place is in shares of the width and the height, from the middle. */
    public record Point(int number, double right, double down) {
        /** The greater of the two distances along the axes. */
        public double gapTo(Point other) {
            return Math.max(Math.abs(right - other.right), Math.abs(down - other.down));
        }
    }

    private record Cached(PanelModel model, PointLayout layout) {}

    /** A run asks at every reading, and a model, being a record, has nowhere to keep it. */
    @SuppressWarnings("ReferenceEquality") // Comparing whole models would cost more than making the layout again.
    static PointLayout of(PanelModel model) {
        Cached last = LAST.get();
        if (last == null || last.model() != model) {
            last = new Cached(model, make(model));
            LAST.set(last);
        }
        return last.layout();
    }

    private static PointLayout make(PanelModel model) {
        LayoutPreset preset = model.preset() == null && model.points().isEmpty() ? LayoutPreset.NINE : model.preset();
        SortedMap<Integer, Point> points = new TreeMap<>();
        Map<String, List<Integer>> sets = new LinkedHashMap<>();
        if (preset != null) {
            preset.points(model).forEach(point -> points.put(point.number(), point));
            sets.putAll(preset.sets());
        }
        if (points.size() + model.points().size() > MOST_POINTS) {
            throw new Unresolved("points", "there are more than " + MOST_POINTS + " points", "Remove some");
        }
        model.points().forEach((label, spec) -> add(points, label, spec, model));
        Point middle = new Point(0, 0, 0);
        int centre = points.values().stream()
                .filter(point -> point.gapTo(middle) < SAME)
                .findFirst()
                .orElseThrow(() -> new Unresolved(
                        "points",
                        "no point is at the centre, which the self-checks need",
                        "Add one with x: 1/2 and y: 1/2"))
                .number();
        List<Integer> usual = sets.values().stream().findFirst().orElseGet(() -> List.copyOf(points.keySet()));
        sets.put(CENTRE, List.of(centre));
        model.sets().forEach((name, members) -> addSet(sets, name, members, points.keySet()));
        return new PointLayout(
                Collections.unmodifiableSortedMap(points), Collections.unmodifiableMap(sets), centre, usual);
    }

    private static void add(Map<Integer, Point> points, String label, PointSpec spec, PanelModel model) {
        String path = "points/" + label;
        if (!label.matches("[1-9][0-9]{0,2}")) {
            throw new Unresolved(
                    path,
                    Words.quote(label) + " is not a valid point number",
                    "Use the data sheet's number, from 1 to " + HIGHEST_NUMBER);
        }
        Point point = new Point(
                Integer.parseInt(label),
                ScreenAxis.across(model).fromMiddle(spec.x(), path),
                ScreenAxis.down(model).fromMiddle(spec.y(), path));
        if (Math.max(Math.abs(point.right()), Math.abs(point.down())) >= 0.5) {
            throw new Unresolved(
                    path,
                    "point " + label + " is not inside the active area",
                    "Give a fraction between 0 and 1, or a distance with its unit, such as 10 mm");
        }
        for (Point other : points.values()) {
            if (other.number() == point.number()) {
                throw new Unresolved(path, "the layout already has a point " + label, "Give this one another number");
            }
            if (other.gapTo(point) < SAME) {
                throw new Unresolved(
                        path,
                        "point " + label + " is at the same place as point " + other.number(),
                        "Remove it, and put point " + other.number() + " in both sets");
            }
        }
        points.put(point.number(), point);
    }

    private static void addSet(
            Map<String, List<Integer>> sets, String name, List<Integer> members, Set<Integer> known) {
        String path = "sets/" + name;
        if (!name.matches(Names.SYNTAX) || sets.containsKey(setName(name))) {
            throw new Unresolved(
                    path,
                    Words.quote(name) + " is not a valid set name",
                    Names.REMEDY + ", other than " + String.join(", ", sets.keySet()));
        }
        if (members.isEmpty() || Set.copyOf(members).size() < members.size() || !known.containsAll(members)) {
            throw new Unresolved(
                    path,
                    "the set " + name + " is empty, repeats a point or has an unknown one",
                    "List some of the points " + Ranges.of(known) + ", each once");
        }
        sets.put(name, members);
    }

    public Point point(int number) {
        return requireNonNull(points.get(number), () -> "no point " + number);
    }

    public Spot atCentre(Pattern pattern) {
        return new Spot(pattern, centre);
    }

    /** Whether these points fill every crossing of their rows and columns. */
    public boolean isGrid(Set<Integer> numbers) {
        return lines(numbers, Point::right) * lines(numbers, Point::down) == numbers.size();
    }

    /** The points that a check means by a set's name or a point's number. */
    List<Integer> named(String name, String path) {
        String set = setName(name);
        if (sets.containsKey(set)) {
            return sets.get(set);
        }
        if (name.matches("[0-9]{1,3}") && points.containsKey(Integer.valueOf(name))) {
            return List.of(Integer.valueOf(name));
        }
        throw new Unresolved(path, "unknown set or point " + Words.quote(name), Names.suggest(name, sets.keySet()));
    }

    private static String setName(String written) {
        return written.equals("center") ? CENTRE : written;
    }

    private long lines(Set<Integer> numbers, ToDoubleFunction<Point> place) {
        return numbers.stream()
                .map(number -> Math.round(place.applyAsDouble(point(number)) / SAME))
                .distinct()
                .count();
    }
}
