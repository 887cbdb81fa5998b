package io.ninepoint.quality.export;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** CSV as Excel reads it: UTF-8 with a byte order mark, and text that stays the text it was. */
public final class Sheet {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(java.time.ZoneOffset.UTC);
    private static final String FORMULA = "[\\s\\p{Z}\"]*[-=+@＝＋－＠]";
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";

    /** Besides formulas: what Excel would turn into a number, a date or a truth value, and so lose digits of. */
    private static final Pattern CHANGED = Pattern.compile(
            "(?is)(?![1-9]\\d{0,10}$)(" + FORMULA + ".*|['\\t\\r\\n].*|[\\d.,:/ %$()-]+(e[-+]?\\d+)?|(\\d+[-/ ]?)?"
                    + MONTH + "[-/ ]?\\d+|\\d+[-/ ]?" + MONTH + "|true|false)");

    /** An Excel that expects the other separator splits a cell there, quoted or not. */
    private static final Pattern INNER_FORMULA = Pattern.compile("(?<=[,;\\t\\r\\n])(?=" + FORMULA + ")");

    private final CSVPrinter printer;
    private final Separator separator;
    private @Nullable Object[] above = {};
    private @Nullable String[] writtenAbove = {};

    public enum Separator {
        COMMA,
        /** With decimal commas, for the Excel of countries that write them. */
        SEMICOLON;

        public static Separator named(String word) {
            return Arrays.stream(values())
                    .filter(each -> Words.kebab(each.name()).equals(word))
                    .findFirst()
                    .orElseThrow(() ->
                            new BadInput(Words.quote(word) + " is not a valid separator", "Use comma or semicolon"));
        }
    }

    public Sheet(OutputStream out, Separator separator) throws IOException {
        this.separator = separator;
        BufferedWriter text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        text.write('\uFEFF');
        printer = new CSVPrinter(
                text,
                CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(separator == Separator.COMMA ? ',' : ';')
                        .get());
    }

    /** Cells are text, numbers, instants (written in UTC), booleans, enums, or null for an empty one. */
    public void row(@Nullable Object... cells) throws IOException {
        if (cells.length != above.length) {
            above = new Object[cells.length];
            writtenAbove = new String[cells.length];
        }
        for (int i = 0; i < cells.length; i++) {
            // Most cells repeat the one above, and guarding text is the dear part of an export.
            if (!Objects.equals(cells[i], above[i])) {
                above[i] = cells[i];
                writtenAbove[i] = written(cells[i]);
            }
            printer.print(writtenAbove[i]);
        }
        printer.println();
    }

    public void flush() throws IOException {
        printer.flush();
    }

    private @Nullable String written(@Nullable Object cell) {
        if (cell instanceof String text) {
            return text.isEmpty() ? null : guarded(text);
        }
        if (cell instanceof Double number) {
            String plain = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
            return separator == Separator.COMMA ? plain : plain.replace('.', ',');
        }
        if (cell instanceof Instant moment) {
            return TIME.format(moment);
        }
        return cell == null ? null : cell.toString();
    }

    private static String guarded(String text) {
        boolean separated = text.chars().anyMatch(each -> each == ',' || each == ';' || each < ' ');
        return (CHANGED.matcher(text).matches() ? "'" : "")
                + (separated ? INNER_FORMULA.matcher(text).replaceAll("'") : text);
    }
}
