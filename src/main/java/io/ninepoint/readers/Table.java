package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows under a header, whatever the file's format and separator, and whatever stands above the header. */
public final class Table {
    public static final int MAX_LINES = 250_000;

    private static final int MAX_PROBLEMS = 50;
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[]?(units?|单位|單位|단위|%|codes?|[0-9]+ ?-?bits?|lu?x|" + Heading.LUMINANCE_UNIT + ")[)\\]]?");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[0-9.,eE+-]*[0-9]");
    /** "#1" and "#A001" may be labels, and a spreadsheet's "#N/A" is a value. */
    private static final Pattern COMMENT = Pattern.compile("#( (?![0-9]+$).*)?");

    private static final Pattern LABEL = Pattern.compile("#(?=.*[0-9])[-\\w]+");

    private final Sheet sheet;
    private final Row header;
    private final List<Row> titles;
    private final List<String> headings;
    private final int lastHeaderLine;

    private Table(Sheet sheet, List<Row> head, Row header) {
        this.sheet = sheet;
        this.header = header;
        titles = head.subList(0, header.line() - 1);
        Optional<Row> units = head.stream()
                .skip(sheet.lastLineOf(header.line()))
                .filter(row -> !row.cells().isEmpty())
                .findFirst()
                .filter(this::isUnits);
        headings = units.map(this::withUnits).orElse(header.cells());
        lastHeaderLine = sheet.lastLineOf(units.orElse(header).line());
    }

    /** Under the first of the file's first 200 lines whose cells make a header. */
    public static Optional<Table> find(DataFile file, Predicate<List<String>> isHeader) {
        List<Table> found = new ArrayList<>();
        for (Sheet sheet : file.sheets()) {
            List<Row> head = sheet.head();
            head.stream()
                    .filter(row -> row.cells().size() > 1 && isHeader.test(row.cells()))
                    .filter(row -> sheet.separator() != ' ' || isAboveNumbers(head, row))
                    .findFirst()
                    .ifPresent(header -> found.add(new Table(sheet, head, header)));
        }
        file.requireOneWorksheet(found.stream().map(table -> table.sheet).toList());
        Optional<Table> table =
                found.stream().min(Comparator.comparing(Table::isSpaced).thenComparing(Table::headerLine));
        table.ifPresent(each -> each.sheet.requireLimits(MAX_LINES));
        return table;
    }

    /** Under the header that has all of these columns, named in lower case. */
    public static Table withColumns(DataFile file, String... names) {
        return find(
                        file,
                        cells -> Heading.all(cells).stream()
                                .map(Heading::name)
                                .toList()
                                .containsAll(Arrays.asList(names)))
                .orElseThrow(() -> new BadInput(
                        file.name(),
                        1,
                        file.isEmpty()
                                ? "the file is empty"
                                : "no header names the columns " + String.join(", ", names),
                        "Put the line " + String.join(",", names) + " above the rows"));
    }

    public String file() {
        return sheet.file();
    }

    public int headerLine() {
        return header.line();
    }

    Sheet sheet() {
        return sheet;
    }

    /** The lines above the header. */
    List<Row> titles() {
        return titles;
    }

    /** Each with its unit in brackets, where a row of units stands under the header. */
    public List<String> headings() {
        return headings;
    }

    /** The place of the column with this lower-case name, whatever its unit; -1 if there is none. */
    public int column(String name) {
        List<Heading> found = Heading.all(headings).stream()
                .filter(heading -> heading.name().equals(name))
                .toList();
        if (found.size() > 1) {
            throw refusal("two columns have the heading " + name, "Rename or remove one");
        }
        return found.isEmpty() ? -1 : found.get(0).column();
    }

    /** How the numbers in these columns are written. */
    public SheetNumbers numbers(int... columns) {
        SheetNumbers numbers = new SheetNumbers(sheet.pointIsDecimal());
        for (Row row : rows()) {
            if (holdsData(row)) {
                for (int column : columns) {
                    numbers.learnFrom(row.cell(column));
                }
            }
        }
        return numbers;
    }

    /** Leaves out empty rows, comments and repeats of the header. What the reader refuses is reported at the end, by line. */
    public void forEachRow(Consumer<Row> reader) {
        List<Problem> problems = new ArrayList<>();
        for (Row row : rows()) {
            try {
                if (holdsData(row)) {
                    requireFit(row);
                    reader.accept(row);
                }
            } catch (BadInput e) {
                e.problems()
                        .forEach(each -> problems.add(new Problem(file(), row.line(), each.cause(), each.remedy())));
            }
            if (problems.size() >= MAX_PROBLEMS) {
                break;
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    /** Of the header. */
    public BadInput refusal(String cause, String remedy) {
        return new BadInput(file(), headerLine(), cause, remedy);
    }

    private Iterable<Row> rows() {
        return isSpaced() ? sheet.linesFrom(lastHeaderLine + 1) : sheet.rowsFrom(lastHeaderLine + 1);
    }

    private boolean isSpaced() {
        return sheet.separator() == ' ';
    }

    /** Any sentence can be cut at its spaces. */
    private static boolean isAboveNumbers(List<Row> head, Row header) {
        return head.stream()
                .skip(header.line())
                .limit(3)
                .anyMatch(row -> row.cells().size() == header.cells().size()
                        && row.cells().stream().anyMatch(NUMERIC.asMatchPredicate()));
    }

    private void requireFit(Row row) {
        if (isSpaced() && row.cells().size() != headings.size()) {
            throw new BadInput(
                    "the row does not have one cell for each heading",
                    "Separate the columns by commas or tabs, because spaces cannot show an empty cell");
        }
        if (row.cells().size() > headings.size()) {
            throw new BadInput(
                    "the row has more cells than the header",
                    "Give every column a heading. With decimal commas, separate the columns by semicolons");
        }
    }

    private boolean holdsData(Row row) {
        String first = row.cell(0);
        boolean comment = first.startsWith("#")
                && ((row.cells().size() == 1 && !LABEL.matcher(first).matches())
                        || COMMENT.matcher(first).matches());
        // Files that were joined end to end repeat the header.
        return !row.cells().isEmpty() && !comment && !row.cells().equals(header.cells());
    }

    /** A remark in brackets beside a serial makes no row of units: it may be all that a dead panel has. */
    private boolean isUnits(Row row) {
        List<String> cells =
                row.cells().stream().filter(cell -> !Cells.hasNoValue(cell)).toList();
        return row.cells().size() <= header.cells().size()
                && cells.stream().noneMatch(NUMERIC.asMatchPredicate())
                && (cells.stream().anyMatch(UNIT.asMatchPredicate())
                        || cells.stream().allMatch(BRACKETED.asMatchPredicate()));
    }

    private List<String> withUnits(Row units) {
        return IntStream.range(0, header.cells().size())
                .mapToObj(i -> {
                    String unit = units.cell(i).replaceAll("^[-(\\[]+|[)\\]]+$", "");
                    return header.cell(i) + (unit.isEmpty() ? "" : " (" + unit + ")");
                })
                .toList();
    }
}
