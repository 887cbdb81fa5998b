package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A CGATS file of a display, such as ArgyllCMS's .ti3, as a sheet of R, G, B and X, Y, Z with the file's own line numbers. */
final class Cgats {
    private static final List<String> FIELDS = List.of("RGB_R", "RGB_G", "RGB_B", "XYZ_X", "XYZ_Y", "XYZ_Z");
    private static final List<String> KEYWORDS =
            List.of("DEVICE_CLASS", "LUMINANCE_XYZ_CDM2", "NORMALIZED_TO_Y_100", "NUMBER_OF_SETS");
    private static final Pattern FORMAT = Pattern.compile("(?m)^[ \t]*BEGIN_DATA_FORMAT");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]{1,9}(\\.[0-9]{0,20})?([eE][-+]?[0-9]{1,2})?");
    private static final int MAX_FIELDS = 1000;
    /** Half a step of 8 bits. */
    private static final double UNCHANGED = 0.002;

    private final String file;
    private final Iterator<Row> rows;
    /** Argyll gives drive in %, and scales XYZ unless it says that it does not. */
    private final boolean argyll;

    private final Map<String, String> keywords = new HashMap<>();
    private final List<String> fields = new ArrayList<>();
    private int line;

    private Cgats(Source source) {
        file = source.name();
        Sheet words = new Sheet(file, "", source.text(), ' ', true);
        words.requireLimits(Table.MAX_LINES);
        rows = words.linesFrom(1).iterator();
        argyll = words.head().stream().anyMatch(row -> row.cell(0).matches("CTI[0-9]"));
    }

    static boolean isOne(Source source) {
        return source.text().contains("BEGIN_DATA_FORMAT")
                && FORMAT.matcher(source.text()).find();
    }

    static DataFile read(Source source) {
        return new Cgats(source).read();
    }

    private DataFile read() {
        readHead();
        if (!keywords.getOrDefault("DEVICE_CLASS", "DISPLAY").equals("DISPLAY") || !fields.containsAll(FIELDS)) {
            throw refusal(
                    "this CGATS file is not a display measurement, or is missing one of " + String.join(", ", FIELDS),
                    "Give the display's measurements, such as a .ti3 file from dispread");
        }
        Sheet sheet = new Sheet(file, "", readData(), '\t', true);
        requireNoCalibration();
        return new DataFile(file, List.of(sheet), List.of());
    }

    private void readHead() {
        boolean inFormat = false;
        for (Row row = next(); !row.cell(0).equals("BEGIN_DATA"); row = next()) {
            inFormat |= row.cell(0).equals("BEGIN_DATA_FORMAT");
            if (inFormat) {
                row.cells().stream()
                        .filter(word -> !word.endsWith("_DATA_FORMAT"))
                        .limit(MAX_FIELDS - fields.size())
                        .forEach(fields::add);
                inFormat = !row.cells().contains("END_DATA_FORMAT");
            } else if (KEYWORDS.contains(row.cell(0))) {
                keywords.put(
                        row.cell(0),
                        String.join(" ", row.cells().subList(1, row.cells().size())));
            }
        }
    }

    private String readData() {
        BigDecimal scale = scale();
        boolean absolute = argyll || keywords.containsKey("LUMINANCE_XYZ_CDM2");
        StringBuilder text = new StringBuilder("\n".repeat(line - 1))
                .append(argyll ? "R (%)\tG (%)\tB (%)" : "R\tG\tB")
                .append(absolute ? "\tX\tY (cd/m²)\tZ\n" : "\tX\tY\tZ\n");
        int[] columns = FIELDS.stream().mapToInt(fields::indexOf).toArray();
        int sets = 0;
        for (Row row = next(); !row.cell(0).equals("END_DATA"); row = next()) {
            if (!row.cells().isEmpty() && !row.cell(0).startsWith("#")) {
                if (row.cells().size() != fields.size()) {
                    throw refusal(
                            "the line has " + row.cells().size() + " values for " + fields.size() + " fields",
                            "Save the file again from the program that measured it");
                }
                for (int i = 0; i < columns.length; i++) {
                    BigDecimal value = number(row.cell(columns[i]));
                    text.append((i < 3 ? value : value.multiply(scale)).doubleValue())
                            .append('\t');
                }
                sets++;
            }
            text.append('\n');
        }
        String declared = keywords.getOrDefault("NUMBER_OF_SETS", Integer.toString(sets));
        if (!declared.equals(Integer.toString(sets))) {
            throw refusal(
                    "the file has " + sets + " readings, but NUMBER_OF_SETS is " + Words.quote(declared),
                    "Copy the whole file again, or correct that number");
        }
        return text.toString();
    }

    private BigDecimal scale() {
        String white = keywords.get("LUMINANCE_XYZ_CDM2");
        if (keywords.getOrDefault("NORMALIZED_TO_Y_100", argyll || white != null ? "YES" : "NO")
                .equalsIgnoreCase("NO")) {
            return BigDecimal.ONE;
        }
        String[] xyz = white == null ? new String[0] : white.split(" ", -1);
        if (xyz.length != 3 || number(xyz[1]).signum() <= 0) {
            throw refusal(
                    "XYZ is scaled to Y = 100, and the file does not give white's luminance",
                    "Add a line with white's X, Y and Z in cd/m², such as LUMINANCE_XYZ_CDM2 \"480 500 730\"");
        }
        return number(xyz[1]).movePointLeft(2);
    }

    /** A second table holds the graphics card's curves, which were between the codes and the panel. */
    private void requireNoCalibration() {
        int start = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            if (row.cell(0).matches("CTI[0-9]")) {
                throw new BadInput(
                        file, row.line(), "a second measurement begins here", "Keep one measurement in a file");
            }
            start = row.cell(0).equals("CAL") ? row.line() : start;
            if (start > 0 && row.cells().size() == 4 && row.cells().stream().allMatch(NUMBER.asMatchPredicate())) {
                double input = Double.parseDouble(row.cell(0));
                if (row.cells().stream().anyMatch(cell -> Math.abs(Double.parseDouble(cell) - input) > UNCHANGED)) {
                    throw new BadInput(
                            file,
                            start,
                            "the display was measured through calibration curves, so the readings are not the panel's own",
                            "Measure it again with no calibration loaded");
                }
            }
        }
    }

    private BigDecimal number(String cell) {
        if (!NUMBER.matcher(cell).matches()) {
            throw refusal(Words.quote(cell) + " is not a number", "Write digits with a decimal point, such as 96.25");
        }
        return new BigDecimal(cell);
    }

    private Row next() {
        if (!rows.hasNext()) {
            throw refusal("the file ends before END_DATA", "Copy the whole file again");
        }
        Row row = rows.next();
        line = row.line();
        return row;
    }

    private BadInput refusal(String cause, String remedy) {
        return new BadInput(file, line, cause, remedy);
    }
}
