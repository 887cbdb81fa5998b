package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.PanelModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table with a row for each panel: its serial, and a column for each value. An empty cell is a missing reading. */
final class PanelRows {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(total|sum|count|avg|ave|average|mean|median|min|minimum|max|maximum|range|st ?dev|std|sigma|cpk?|spec|typ|lsl|usl|平均值?|最大值?|最小值?|평균|최대|최소)[.:]?");
    /** Where nothing is headed as a serial. */
    private static final Pattern NUMBERING = Pattern.compile("id|no|#|unit|sample( id| no)?|编号|編號|序号|序號");

    private record Group(Spot spot, LightColumns light) {}

    private final Table table;
    private final ReadingsCollector collector;
    private final int serialColumn;
    private final SheetNumbers numbers;
    private final Levels levels;
    private final PointLabels points;
    private final PictureLabels pictures;
    private final boolean headingsNamePoints;
    private final Columns others;
    private final List<Group> groups = new ArrayList<>();
    private final Map<String, Integer> lines = new HashMap<>();

    PanelRows(Table table, ReadingsCollector collector, PanelModel model, @Nullable Integer bits) {
        this.table = table;
        this.collector = collector;
        List<Heading> headings = Heading.all(table.headings());
        List<PanelHeading> values = PanelHeading.in(headings, model);
        serialColumn = serialIn(headings)
                .orElseThrow(() -> table.refusal(
                        "with the units under it, the header names no readings",
                        "Correct the line of units, or remove it"))
                .column();
        numbers = table.numbers(
                values.stream().mapToInt(each -> each.heading().column()).toArray());
        levels = new Levels(table, List.of(), model, bits);
        points = new PointLabels(model.layout());
        pictures = new PictureLabels(model, levels, numbers);
        headingsNamePoints = values.stream().anyMatch(each -> !each.point().isEmpty());
        List<Heading> ignored = headings.stream()
                .filter(heading -> heading.column() != serialColumn
                        && values.stream().noneMatch(each -> each.heading().column() == heading.column()))
                .toList();
        others = new Columns(table.headings());
        try {
            group(values);
        } catch (BadInput e) {
            throw table.refusal(e.problems().get(0).cause(), e.problems().get(0).remedy());
        }
        collector.warnOfIgnored(
                ignored,
                "To use such a column, name it with a picture, a point and a quantity, such as P1, Black, Grey"
                        + " 128 or Red x");
    }

    /** @param fewestPoints how many of the headings must name a point */
    static boolean isHeader(List<String> cells, PanelModel model, int fewestPoints) {
        List<Heading> headings = Heading.all(cells);
        if (serialIn(headings).isEmpty()) {
            return false;
        }
        List<PanelHeading> values = PanelHeading.in(headings, model);
        // A title such as "Serial, 12" is no header.
        boolean named = values.stream().anyMatch(each -> !each.heading().name().matches("[0-9 ]+"));
        return (named || values.size() > 2)
                && values.stream().filter(each -> !each.point().isEmpty()).count() >= fewestPoints;
    }

    SavedReadings read() {
        table.forEachRow(this::add);
        levels.requireKnownScale(table);
        return collector.finish(levels, true);
    }

    private static Optional<Heading> serialIn(List<Heading> headings) {
        return headings.stream()
                .filter(heading -> Role.SERIAL.rankOf(heading.name()) >= 0)
                .min(Comparator.comparingInt(heading -> Role.SERIAL.rankOf(heading.name())))
                .or(() -> headings.stream()
                        .filter(heading -> NUMBERING.matcher(heading.name()).matches())
                        .findFirst());
    }

    private void group(List<PanelHeading> values) {
        TitleUnits titleUnits = new TitleUnits(table);
        Map<Spot, Map<Role, Heading>> bySpot = new LinkedHashMap<>();
        for (PanelHeading value : values) {
            Spot spot = new Spot(pictures.named(value.picture(), "").orElseThrow(), points.of(value.point()));
            Map<Role, Heading> roles = bySpot.computeIfAbsent(spot, unused -> new EnumMap<>(Role.class));
            Heading other = roles.putIfAbsent(value.quantity(), value.heading());
            if (other != null
                    && (value.quantity() != Role.LV
                            || other.name().equals(value.heading().name()))) {
                throw new BadInput(
                        "two columns have the headings " + Words.quote(other.text()) + " and "
                                + Words.quote(value.heading().text()) + ", which have the same meaning",
                        "Name the picture and the quantity in each heading, such as Black P1, White y or White Lv");
            }
            if (other != null) {
                // Such as P5 beside White: a repeat, which must agree.
                groups.add(new Group(spot, new LightColumns(table, titleUnits, Map.of(Role.LV, value.heading()))));
            }
        }
        bySpot.forEach((spot, roles) -> {
            if (roles.containsKey(Role.LV)) {
                groups.add(new Group(spot, new LightColumns(table, titleUnits, roles)));
            } else {
                collector.warn(
                        table.headerLine(),
                        "the columns of " + spot + " are ignored, because none of them gives its luminance",
                        "Add a column for it, such as Red Lv");
            }
        });
    }

    /** A row that names a picture, a point or a unit of its own would be read as white, at the centre, in cd/m². */
    private void requireAsHeaded(Row row) {
        String remedy = "Name the picture and the point in each heading, such as Black P1, and remove this column";
        for (Role role : List.of(Role.PATTERN, Role.LEVEL)) {
            String picture = row.cell(others.place(role));
            if (pictures.isOtherThanWhite(picture)) {
                throw new BadInput("the row is for " + Words.quote(picture) + ", not for white", remedy);
            }
        }
        String point = row.cell(others.place(Role.POINT));
        if (!headingsNamePoints
                && points.find(point)
                        .filter(number -> number != points.layout().centre())
                        .isPresent()) {
            throw new BadInput("the row is for point " + Words.quote(point) + ", not for the centre", remedy);
        }
        String unit = row.cell(others.place(Role.UNIT));
        if (unit.matches("(?i)" + Heading.FOOT_LAMBERTS + "|lu?x")
                && groups.stream().anyMatch(group -> group.light().isInCandelas())) {
            throw new BadInput(
                    "luminance is given in " + Words.quote(unit),
                    "Convert it to cd/m², or put the unit in each heading, as in P1 (fL)");
        }
    }

    private void add(Row row) {
        String serial = row.cell(serialColumn);
        boolean empty = groups.stream().allMatch(group -> group.light().isEmpty(row));
        if (SUMMARY.matcher(serial.isEmpty() ? row.cell(0) : serial).matches()) {
            collector.warn(
                    row.line(),
                    "the row " + Words.quote(serial.isEmpty() ? row.cell(0) : serial)
                            + " is treated as a summary, and is ignored",
                    "If it is a panel, give it another serial");
            return;
        }
        if (serial.isEmpty()) {
            if (empty) {
                return;
            }
            throw new BadInput("the row has no serial", "Write the panel's serial, or remove the row");
        }
        Integer earlier = lines.putIfAbsent(Serials.folded(serial), row.line());
        if (earlier != null) {
            collector.warn(
                    row.line(),
                    "the serial " + Words.quote(serial) + " is also on line " + earlier
                            + ", and each row is judged separately",
                    "Remove a row that a retest has replaced");
        }
        requireAsHeaded(row);
        Repeats readings = collector.addPanel(serial);
        for (Group group : groups) {
            if (!group.light().isEmpty(row)) {
                readings.add(group.spot(), group.light().read(row, numbers), row.line());
            }
        }
    }
}
