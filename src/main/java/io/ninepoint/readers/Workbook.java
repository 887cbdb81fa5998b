package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The visible worksheets of an xlsx file. A formula gives the value that was saved with it. */
final class Workbook {
    private static final int MAX_SHEETS = 100;
    private static final int MAX_CELLS = 5_000_000;
    private static final int MAX_CHARACTERS = 32 << 20;
    private static final int LONGEST_CELL = 200;
    /** All that a spreadsheet shows. The rest of a stored number is the error of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{0,40})?([eE][-+]?[0-9]{1,3})?");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE = Pattern.compile("(?i)[ymdhs]");

    private final String name;
    private long cells;
    private long characters;

    private Workbook(String name) {
        this.name = name;
    }

    /** Any zip archive. It does not load the library, so a text file starts no slower. */
    static boolean isOne(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    static DataFile open(String name, byte[] bytes) {
        try {
            WorkbookLimits.require(name, bytes);
            return new Workbook(name).read(bytes);
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged file with exceptions of many kinds.
            throw new BadInput(
                    name, 0, "this is a damaged workbook, or another type of archive", "Save it again as xlsx or CSV");
        }
    }

    private DataFile read(byte[] bytes) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            var visible = book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            if (visible.size() > MAX_SHEETS) {
                throw tooLarge("more than " + MAX_SHEETS + " worksheets");
            }
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : visible) {
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    String title = Cells.tidy(sheet.getName());
                    String file = visible.size() == 1 ? name : name + " [" + title + "]";
                    sheets.add(new Sheet(file, title, text(rows.iterator()), '\t', true));
                }
            }
            List<String> hidden = book.getSheets()
                    .filter(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE)
                    .map(sheet -> Cells.tidy(sheet.getName()))
                    .toList();
            Problem unread = new Problem(
                    name,
                    0,
                    "hidden worksheets are not read: " + DataFile.listed(hidden),
                    "If one contains readings, unhide it");
            return new DataFile(name, sheets, hidden.isEmpty() ? List.of() : List.of(unread));
        }
    }

    /** A line for each row, so that a message's line is the row's number. */
    private String text(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        while (rows.hasNext()) {
            var row = rows.next();
            cells += row.getCellCount() + Math.max(1L, (long) row.getRowNum() - line);
            if (cells > MAX_CELLS) {
                throw tooLarge("more than " + MAX_CELLS + " cells");
            }
            List<String> shown = new ArrayList<>();
            row.forEach(cell -> shown.add(shown(cell)));
            List<String> filled = Row.of(line, shown).cells();
            if (filled.isEmpty()) {
                continue;
            }
            for (; line < row.getRowNum(); line++) {
                text.append('\n');
            }
            String joined = String.join("\t", filled);
            characters += joined.length();
            if (characters > MAX_CHARACTERS) {
                throw tooLarge("more than " + MAX_CHARACTERS + " characters");
            }
            text.append(joined).append('\n');
            line++;
        }
        return text.toString();
    }

    private static String shown(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        String raw = cell.getRawValue();
        if (cell.getType() == CellType.FORMULA
                && (raw == null || raw.isEmpty())
                && !(cell.getValue() instanceof String)) {
            return "(a formula with no saved value)";
        }
        if (cell.getValue() instanceof BigDecimal
                && raw != null
                && NUMBER.matcher(raw).matches()) {
            return number(new BigDecimal(raw), cell);
        }
        String text = cell.getValue() instanceof Boolean || raw == null ? cell.getText() : raw;
        return text.substring(0, Math.min(text.length(), LONGEST_CELL)).replace('"', '\'');
    }

    /** A cell that shows 5 % holds 0.05, and one that was taken for a date holds about 45,000. Neither may pass as it is. */
    private static String number(BigDecimal value, Cell cell) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String format =
                cell.getDataFormatString() == null || cell.getDataFormatString().length() > LONGEST_CELL
                        ? ""
                        : LITERALS.matcher(cell.getDataFormatString()).replaceAll("");
        boolean builtInDate =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        if (builtInDate || DATE.matcher(format).find()) {
            return "date " + plain(value);
        }
        return id == 9 || id == 10 || format.contains("%") ? plain(value.movePointRight(2)) + "%" : plain(value);
    }

    private static String plain(BigDecimal value) {
        // A long whole number may be a serial.
        BigDecimal rounded = (value.scale() == 0 ? value : value.round(DIGITS)).stripTrailingZeros();
        String text = Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
        return SheetNumbers.AMBIGUOUS.test(text) ? text + "0" : text;
    }

    private BadInput tooLarge(String what) {
        return new BadInput(name, 0, "the workbook has " + what, "Save only the measurements, as xlsx or CSV");
    }
}
