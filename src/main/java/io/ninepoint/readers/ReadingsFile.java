package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.panel.PanelModel;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Saved readings, as meters' software and users write them. Whatever could be read in two ways is refused by line. */
public final class ReadingsFile {
    public static final int MAX_BYTES = 8 * 1024 * 1024;

    /** A worksheet's cell that begins as a number. */
    private static final Pattern NUMBER = Pattern.compile("(?m)(^|\t)[-+.]?[0-9]");

    private ReadingsFile() {}

    /** @param bits the depth of the file's grey levels, if the user gave it */
    public static SavedReadings read(DataFile file, PanelModel model, @Nullable Integer bits) {
        if (bits != null && (bits < 1 || bits > 16)) {
            throw new BadInput("--bits " + bits + " is not a valid bit depth", "Give 1 to 16, such as 8");
        }
        Table table = tableIn(file, model).orElseThrow(() -> noHeader(file));
        ReadingsCollector collector = new ReadingsCollector(table, file.warnings());
        warnOfUnread(file, table, model, collector);
        return hasRowForEachReading(table.headings(), model)
                ? new ReadingRows(table, collector, model, bits).read()
                : new PanelRows(table, collector, model, bits).read();
    }

    /** Whether it has a header of readings. */
    public static boolean isOne(DataFile file, PanelModel model) {
        return tableIn(file, model).isPresent();
    }

    private static Optional<Table> tableIn(DataFile file, PanelModel model) {
        file.requireOneWorksheet(file.sheets().stream()
                .filter(sheet ->
                        !sheet.title().isEmpty() && sheet.head().stream().anyMatch(row -> isHeader(row, model)))
                .toList());
        // A title above a table of readings may look like the header of a batch, so a weak one is tried last.
        return Table.find(file, cells -> new Columns(cells).isHeader() || PanelRows.isHeader(cells, model, 3))
                .or(() -> Table.find(file, cells -> PanelRows.isHeader(cells, model, 0)));
    }

    private static boolean isHeader(Row row, PanelModel model) {
        return row.cells().size() > 1
                && (new Columns(row.cells()).isHeader() || PanelRows.isHeader(row.cells(), model, 0));
    }

    private static void warnOfUnread(DataFile file, Table table, PanelModel model, ReadingsCollector collector) {
        List<String> others = file.sheets().stream()
                .filter(sheet -> !sheet.title().equals(table.sheet().title()))
                .filter(sheet -> NUMBER.matcher(sheet.text()).find())
                .map(Sheet::title)
                .toList();
        if (!others.isEmpty()) {
            collector.warn(
                    0,
                    "worksheets with numbers but no readings header are not read: " + DataFile.listed(others),
                    "If one contains readings, give it a header such as SN,White,Black, and select it with --sheet");
        }
        table.titles().stream()
                .filter(row -> isHeader(row, model))
                .findFirst()
                .ifPresent(row -> collector.warn(
                        row.line(),
                        "this looks like a header, but only the table from line " + table.headerLine() + " is read",
                        "If readings follow it, save them in a separate file"));
    }

    private static boolean hasRowForEachReading(List<String> headings, PanelModel model) {
        return new Columns(headings).isHeader() && !PanelRows.isHeader(headings, model, 3);
    }

    private static BadInput noHeader(DataFile file) {
        if (file.isEmpty()) {
            return new BadInput(file.name(), 1, "the file is empty", "Give a file with readings in it");
        }
        Optional<Table> partial = Table.find(file, cells -> {
            Columns columns = new Columns(cells);
            return columns.namesPictures() || columns.has(Role.LV) || columns.has(Role.TRISTIMULUS_Y);
        });
        if (partial.isPresent()) {
            return new Columns(partial.get().headings()).namesPictures()
                    ? partial.get()
                            .refusal(
                                    "no column has a luminance heading",
                                    "Name the column lv, or name three columns X, Y and Z")
                    : partial.get()
                            .refusal(
                                    "no column gives the picture or point of each reading",
                                    "Add a column named pattern, level or point, or three columns named R, G and B");
        }
        return new BadInput(
                file.name(),
                1,
                "no header names the columns of readings",
                TraceFile.isOne(file)
                        ? "If this is a waveform, use response-time. If not, put the line pattern,level,point,lv,x,y above the readings"
                        : "Put the line pattern,level,point,lv,x,y above the readings, or SN,P1,P2,... above a row for each panel");
    }
}
