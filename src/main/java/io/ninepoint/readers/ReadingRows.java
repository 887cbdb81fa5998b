package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Serials;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.PanelModel;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each reading. Several serials in it make a batch. */
final class ReadingRows {
    private static final List<Role> LEVELS = List.of(Role.LEVEL, Role.RED_CODE, Role.GREEN_CODE, Role.BLUE_CODE);
    private static final List<Role> SPOT = Stream.concat(
                    LEVELS.stream(), Stream.of(Role.PATTERN, Role.POINT, Role.ROW, Role.COLUMN))
            .toList();
    private static final int MAX_NAME_COLUMNS = 8;

    private static final Map<String, Pattern> FULL_FIELDS =
            Map.of("F,F,F", Pattern.WHITE, "F,0,0", Pattern.RED, "0,F,0", Pattern.GREEN, "0,0,F", Pattern.BLUE);

    private final Table table;
    private final ReadingsCollector collector;
    private final Columns columns;
    private final LightColumns light;
    private final SheetNumbers numbers;
    private final Levels levels;
    private final PictureLabels pictures;
    private final PointLabels points;
    private final Set<String> serials;
    private final Map<String, Repeats> panels = new HashMap<>();
    private int otherColours;
    private double brightest;

    ReadingRows(Table table, ReadingsCollector collector, PanelModel model, @Nullable Integer bits) {
        this.table = table;
        this.collector = collector;
        columns = new Columns(table.headings());
        columns.requireDistinct(table);
        Map<Role, Heading> lights = new EnumMap<>(Role.class);
        LightColumns.ROLES.forEach(role -> columns.heading(role).ifPresent(heading -> lights.put(role, heading)));
        light = new LightColumns(table, new TitleUnits(table), lights);
        numbers = table.numbers(Stream.concat(LEVELS.stream(), LightColumns.ROLES.stream())
                .mapToInt(columns::place)
                .filter(place -> place >= 0)
                .toArray());
        levels = new Levels(
                table,
                LEVELS.stream().flatMap(role -> columns.heading(role).stream()).toList(),
                model,
                bits);
        pictures = new PictureLabels(model, levels, numbers);
        points = new PointLabels(model.layout());
        serials = columns.has(Role.SERIAL) ? serials() : Set.of();
    }

    SavedReadings read() {
        requireUnmixedPanels();
        collector.warnOfIgnored(
                columns.ignored(), "To use such a column, name it pattern, level, point, lv, x, y, flicker or serial");
        if (!columns.namesPictures()) {
            collector.warn(
                    table.headerLine(),
                    "no column names the picture, so every reading is treated as full white",
                    "If it is not, add a column named pattern");
        }
        table.forEachRow(this::add);
        if (otherColours > 0) {
            collector.warn(
                    0,
                    otherColours + (otherColours == 1 ? " row is" : " rows are")
                            + " ignored, because the colour is mixed or dimmed",
                    "The checks need only greys and full red, green and blue");
        }
        levels.requireKnownScale(table);
        if (light.mayBeRelative() && (brightest == 100 || brightest == 1)) {
            throw table.refusal(
                    "the highest Y is exactly " + Words.plain(brightest) + ", so Y seems to be scaled to white",
                    "Give it in cd/m², and name the column Y (cd/m²)");
        }
        return collector.finish(levels, serials.size() > 1);
    }

    /** None where the column only numbers the rows, as "S/N" often does. */
    private Set<String> serials() {
        Set<String> found = new LinkedHashSet<>();
        Set<String> spots = new HashSet<>();
        int[] rows = {0};
        boolean[] counts = {true};
        table.forEachRow(row -> {
            String serial = cell(row, Role.SERIAL);
            counts[0] &= serial.equals(Integer.toString(++rows[0]));
            if (spots.size() < 2) {
                spots.add(spotAsWritten(row));
            }
            if (!serial.isEmpty()) {
                found.add(Serials.folded(serial));
            }
        });
        return counts[0] && spots.size() > 1 ? Set.of() : found;
    }

    private void requireUnmixedPanels() {
        // A column headed "Panel" may hold the model, and so is no sure serial.
        if (!serials.isEmpty()
                && Role.SERIAL.rankOf(columns.heading(Role.SERIAL).orElseThrow().name()) == 0) {
            return;
        }
        List<Heading> doubtful = Heading.all(table.headings()).stream()
                .filter(heading -> heading.column() != columns.place(Role.SERIAL))
                .filter(heading -> PanelIdColumn.mayBeUnder(heading) || Role.SERIAL.rankOf(heading.name()) >= 0)
                .toList();
        if (doubtful.size() > MAX_NAME_COLUMNS) {
            throw table.refusal(
                    doubtful.size() + " columns may identify panels", "Rename the correct column to serial");
        }
        for (Heading heading : doubtful) {
            PanelIdColumn names = new PanelIdColumn(heading);
            table.forEachRow(row -> {
                if (!isCommentedOut(row)) {
                    names.add(
                            row, serials.size() > 1 ? Serials.folded(cell(row, Role.SERIAL)) : "", spotAsWritten(row));
                }
            });
            names.requireOnePanel(table);
        }
    }

    private String spotAsWritten(Row row) {
        return SPOT.stream()
                .map(role -> cell(row, role))
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
    }

    private void add(Row row) {
        if (isCommentedOut(row)) {
            return;
        }
        String unit = cell(row, Role.UNIT);
        if (light.isInCandelas() && unit.matches("(?i)" + Heading.FOOT_LAMBERTS + "|lu?x")) {
            throw new BadInput(
                    "luminance is given in " + Words.quote(unit), "Convert it to cd/m², or name its column lv (fL)");
        }
        Optional<Pattern> shown = picture(row);
        int point = columns.has(Role.ROW)
                ? points.at(numbers.parse("row", cell(row, Role.ROW)), numbers.parse("column", cell(row, Role.COLUMN)))
                : points.of(cell(row, Role.POINT));
        if (shown.isEmpty()) {
            otherColours++;
            return;
        }
        Light seen = light.read(row, numbers);
        brightest = Math.max(brightest, seen.lv());
        panelOf(row).add(new Spot(shown.get(), point), seen, row.line());
    }

    /** Before a point or a serial, # is part of the label. A spreadsheet's error values, such as #REF!, are no comments. */
    private boolean isCommentedOut(Row row) {
        return row.cell(0).startsWith("#")
                && columns.place(Role.POINT) != 0
                && columns.place(Role.SERIAL) != 0
                && !row.cell(0).matches("#(N/A|NV|[A-Z/0]+[!?]|#+)")
                && !(row.cell(0).matches("# ?[0-9]+")
                        && columns.ignored().stream().anyMatch(each -> each.column() == 0));
    }

    private Optional<Pattern> picture(Row row) {
        String name = cell(row, Role.PATTERN);
        if (columns.has(Role.RED_CODE) && (name.isEmpty() || PictureLabels.isGrey(name))) {
            return coded(row);
        }
        if (columns.has(Role.PATTERN)) {
            Optional<Pattern> named = pictures.named(name, cell(row, Role.LEVEL));
            if (!Cells.hasNoValue(cell(row, Role.RED_CODE))
                    && pictures.isField(name)
                    && !named.equals(atAnyDepth(row))
                    && !named.equals(coded(row))) {
                throw new BadInput(
                        "R, G and B are not " + Words.quote(name) + " at " + levels.bits() + " bits",
                        "Give the file's bit depth with --bits, or leave the pattern empty so that the"
                                + " codes are used");
            }
            return named;
        }
        return Optional.of(columns.has(Role.LEVEL) ? pictures.grey(cell(row, Role.LEVEL)) : Pattern.WHITE);
    }

    /** Beside its name, a full field needs no depth. */
    private Optional<Pattern> atAnyDepth(Row row) {
        String codes =
                String.join(",", cell(row, Role.RED_CODE), cell(row, Role.GREEN_CODE), cell(row, Role.BLUE_CODE));
        return Optional.ofNullable(FULL_FIELDS.get(codes.replaceAll("\\b(1|63|100|255|1023|4095|65535)\\b", "F")));
    }

    private Optional<Pattern> coded(Row row) {
        return pictures.coded(cell(row, Role.RED_CODE), cell(row, Role.GREEN_CODE), cell(row, Role.BLUE_CODE));
    }

    private Repeats panelOf(Row row) {
        String serial = serials.isEmpty() ? "" : cell(row, Role.SERIAL);
        if (serials.size() > 1 && serial.isEmpty()) {
            throw new BadInput("the row has no serial", "Write the panel's serial in each of its rows");
        }
        return panels.computeIfAbsent(
                serials.size() > 1 ? Serials.folded(serial) : "",
                unused -> collector.addPanel(serial.isEmpty() ? null : serial));
    }

    private String cell(Row row, Role role) {
        return row.cell(columns.place(role));
    }
}
