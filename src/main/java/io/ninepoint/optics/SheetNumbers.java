package io.ninepoint.optics;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Numbers as spreadsheets write them. "1,234" is read only where the rest of the file shows what its comma means. */
final class SheetNumbers {
    private static final String PLAIN = "[-+]?([0-9]{1,20}([.,][0-9]{0,30})?|[.,][0-9]{1,30})([eE][-+]?[0-9]{1,2})?";
    private static final String AMBIGUOUS = "[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}";
    private static final String GROUPED =
            "[-+]?[1-9][0-9]{0,2}((,[0-9]{3}){1,3}[.][0-9]+|([.][0-9]{3}){1,3},[0-9]+|([ '’][0-9]{3}){1,3}([.,][0-9]+)?)";

    private final Set<Character> decimalMarks = new HashSet<>();

    /** @param cells every cell of the file that should hold a number */
    SheetNumbers(List<String> cells, boolean commaSeparated) {
        cells.stream()
                .filter(cell -> !cell.matches(AMBIGUOUS))
                .map(SheetNumbers::ungrouped)
                .filter(cell -> cell.matches(PLAIN))
                .forEach(cell -> markOf(cell).ifPresent(decimalMarks::add));
        if (decimalMarks.isEmpty() && commaSeparated) {
            decimalMarks.add('.');
        }
    }

    double parse(String column, String cell) {
        String plain = ungrouped(cell).replace('−', '-');
        if (!plain.matches(PLAIN)) {
            throw new BadInput(column + " " + Words.quote(cell) + " is not a number", "Write digits, such as 502.4");
        }
        if (cell.matches(AMBIGUOUS) && !decimalMarks.equals(Set.of(markOf(cell).orElseThrow()))) {
            String whole = cell.replaceAll("[.,]", "");
            throw new BadInput(
                    column + " " + Words.quote(cell) + " could have a decimal mark or a thousands separator",
                    "Write " + whole + " or " + cell + "0, whichever you mean");
        }
        // Adding zero turns -0 into 0.
        return Double.parseDouble(plain.replace(',', '.')) + 0.0;
    }

    private static String ungrouped(String cell) {
        if (!cell.matches(GROUPED)) {
            return cell;
        }
        String separator = cell.replaceAll("[-+0-9]", "").substring(0, 1);
        return cell.replace(separator, "");
    }

    private static Optional<Character> markOf(String number) {
        return Stream.of('.', ',').filter(mark -> number.indexOf(mark) >= 0).findFirst();
    }
}
