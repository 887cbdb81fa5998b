package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Rows of cells, which every format is turned into. They are kept as text and cut out as they are asked for, since a
 * million short strings would take many times the room.
 *
 * @param file what messages call it
 * @param title a worksheet's name; empty for a text file
 * @param pointIsDecimal whether 1.234 has a decimal point where no other number shows that
 */
record Sheet(String file, String title, String text, char separator, boolean pointIsDecimal) {
    static final int MAX_LINE_LENGTH = 4000;

    private static final int HEAD_LINES = 200;

    /** The lines in which a header is looked for, each read by itself: a title may hold any quotation marks. */
    List<Row> head() {
        List<Row> rows = new ArrayList<>();
        for (int at = 0; at < text.length() && rows.size() < HEAD_LINES; at = nextLine(at)) {
            rows.add(looseRow(rows.size() + 1, at, endOfRow(at)));
        }
        return rows;
    }

    /** At most this many rows from even distances through the sheet, without their line numbers. */
    List<Row> sample(int count) {
        List<Row> rows = new ArrayList<>();
        for (int at = 0; at < text.length(); at = nextLine(at + text.length() / count)) {
            rows.add(looseRow(0, at, endOfLine(at)));
        }
        return rows;
    }

    /** The rows from this line on. It may be gone through more than once. */
    Iterable<Row> rowsFrom(int line) {
        return () -> new Rows(line);
    }

    /** As {@link #rowsFrom}, for numbers: a line is a row, and quotation marks mean nothing. */
    Iterable<Row> linesFrom(int line) {
        return () -> new Iterator<>() {
            private int at = startOf(line);
            private int number = line;

            @Override
            public boolean hasNext() {
                return at < text.length();
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Row row = looseRow(number++, at, endOfLine(at));
                at = nextLine(at);
                return row;
            }
        };
    }

    /** Refuses a text with more lines, or longer ones, than a measurement has. Returns the number of lines. */
    int requireLimits(int mostLines) {
        int line = 1;
        for (int at = 0; at < text.length(); at = nextLine(at), line++) {
            if (line > mostLines) {
                throw new BadInput(file, line, "the file has more than " + mostLines + " lines", "Split the file");
            }
            if (endOfLine(at) - at > MAX_LINE_LENGTH) {
                throw new BadInput(
                        file,
                        line,
                        "the line is longer than " + MAX_LINE_LENGTH + " characters",
                        "Check that it is the correct file, with one reading or sample per line");
            }
        }
        return line - 1;
    }

    /** The last line of the row of {@link #head()} that begins on this one. */
    int lastLineOf(int line) {
        int at = startOf(line);
        return line
                - 1
                + (int) Math.max(1, text.substring(at, endOfRow(at)).lines().count());
    }

    /** A quoted heading may hold a line break, as a spreadsheet's wrapped cell does. */
    private int endOfRow(int from) {
        boolean quoted = false;
        int end = Math.min(text.length(), from + MAX_LINE_LENGTH + 1);
        for (int at = from; at < end; at++) {
            char c = text.charAt(at);
            if (c == '"' && (quoted || at == from || text.charAt(at - 1) == separator || text.charAt(at - 1) == '"')) {
                quoted = !quoted;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                return at;
            }
        }
        return endOfLine(from);
    }

    private Row looseRow(int line, int at, int end) {
        String raw = text.substring(at, end);
        String whole = separator == ' ' ? Cells.tidy(raw) : raw;
        // A line that is quoted as a whole was saved from a spreadsheet's first column.
        boolean wrapped = whole.startsWith("\"") && whole.indexOf('"', 1) == whole.length() - 1;
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= whole.length(); i++) {
            if (i == whole.length() || (whole.charAt(i) == separator && !quoted)) {
                cells.add(whole.substring(start, i).replace("\"", ""));
                start = i + 1;
            } else if (whole.charAt(i) == '"' && !wrapped) {
                quoted = !quoted;
            }
        }
        return Row.of(line, cells);
    }

    private int startOf(int line) {
        int at = 0;
        for (int i = 1; i < line; i++) {
            at = nextLine(at);
        }
        return at;
    }

    private int endOfLine(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private int nextLine(int from) {
        int end = endOfLine(from);
        return end + (text.startsWith("\r\n", end) ? 2 : 1);
    }

    private final class Rows implements Iterator<Row> {
        private final int first;
        private final CSVParser parser;
        private final Iterator<CSVRecord> records;
        private int line;

        Rows(int first) {
            this.first = first;
            line = first;
            try {
                StringReader reader = new StringReader(text);
                reader.skip(startOf(first));
                parser = CSVParser.parse(
                        reader,
                        CSVFormat.DEFAULT
                                .builder()
                                .setDelimiter(separator)
                                .setIgnoreEmptyLines(false)
                                .setIgnoreSurroundingSpaces(true)
                                .get());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            records = parser.iterator();
        }

        @Override
        public boolean hasNext() {
            try {
                return records.hasNext();
            } catch (UncheckedIOException e) {
                throw new BadInput(
                        file,
                        line,
                        "a quotation mark is out of place or never closed",
                        "Remove it, or quote the whole cell");
            }
        }

        @Override
        public Row next() {
            String[] cells = records.next().values();
            for (String cell : cells) {
                if (cell.length() > MAX_LINE_LENGTH) {
                    throw new BadInput(
                            file,
                            line,
                            "a cell is longer than " + MAX_LINE_LENGTH + " characters",
                            "Look for a quotation mark that is closed too late");
                }
            }
            Row row = Row.of(line, Arrays.asList(cells));
            line = first + (int) parser.getCurrentLineNumber();
            return row;
        }
    }
}
