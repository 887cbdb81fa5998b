package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's file of measurements: separated text, an xlsx workbook or CGATS. Its content tells which, never its name. */
public final class DataFile {
    static final int MAX_LINES = 1_500_000;

    private final String name;
    private final List<Sheet> sheets;
    private final List<Problem> warnings;

    /** @param sheets a workbook's worksheets, or a text as each separator would cut it */
    DataFile(String name, List<Sheet> sheets, List<Problem> warnings) {
        this.name = name;
        this.sheets = sheets;
        this.warnings = warnings;
    }

    public static DataFile read(Path file, int maxBytes) {
        return of(file.toString(), Source.bytesOf(file, maxBytes), maxBytes);
    }

    public static DataFile of(String name, byte[] bytes, int maxBytes) {
        if (bytes.length <= maxBytes && Workbook.isOne(bytes)) {
            return Workbook.open(name, bytes);
        }
        return of(Source.decode(name, bytes, maxBytes));
    }

    public static DataFile of(Source source) {
        // A comma comes after the others, as it may be a decimal mark.
        List<Sheet> cuts = Stream.of('\t', ';', '|', ',', ' ')
                .map(separator -> new Sheet(source.name(), "", source.text(), separator, separator == ','))
                .toList();
        cuts.get(0).requireLimits(MAX_LINES);
        return Cgats.isOne(source) ? Cgats.read(source) : new DataFile(source.name(), cuts, List.of());
    }

    /** With only the worksheet of this name; the whole file if none is named. */
    public DataFile worksheet(@Nullable String title) {
        if (title == null) {
            return this;
        }
        List<Sheet> named = sheets.stream()
                .filter(sheet -> !title.isEmpty() && sheet.title().equalsIgnoreCase(title))
                .toList();
        if (named.isEmpty()) {
            List<String> titles = titles(sheets);
            throw new BadInput(
                    name,
                    0,
                    "there is no worksheet " + Words.quote(title),
                    titles.isEmpty() ? "Remove --sheet, which is only for workbooks" : Words.suggest(title, titles));
        }
        return new DataFile(name, named, warnings);
    }

    public String name() {
        return name;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    List<Problem> warnings() {
        return warnings;
    }

    boolean isEmpty() {
        return sheets.stream().allMatch(sheet -> sheet.text().isBlank());
    }

    /** To judge one worksheet of several would hide a failure on another. */
    void requireOneWorksheet(List<Sheet> readable) {
        List<String> titles = titles(readable);
        if (titles.size() > 1) {
            throw new BadInput(
                    name,
                    0,
                    titles.size() + " worksheets contain measurements: " + listed(titles),
                    "Select one with --sheet");
        }
    }

    static String listed(List<String> titles) {
        return String.join(", ", titles.stream().limit(8).map(Words::quote).toList())
                + (titles.size() > 8 ? " and more" : "");
    }

    private static List<String> titles(List<Sheet> sheets) {
        return sheets.stream()
                .map(Sheet::title)
                .filter(title -> !title.isEmpty())
                .toList();
    }
}
