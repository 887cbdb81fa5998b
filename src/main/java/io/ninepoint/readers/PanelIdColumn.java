package io.ninepoint.readers;

import io.ninepoint.input.Serials;
import io.ninepoint.input.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A column that is not read as the serial, but may name panels. To ignore it would mix their readings. */
final class PanelIdColumn {
    private static final Pattern NAMING = Pattern.compile(
            "id|(sample|specimen|unit|module|device|panel|dut)( ?(id|no|number|name|#))?|编号|編號|(样品|樣品|样本|樣本)(编号|編號)?|시료|샘플");
    private static final Pattern COUNTING = Pattern.compile("no|nr|#|序号|序號|번호");
    private static final Pattern ROW_NUMBER = Pattern.compile("#? ?[0-9]{1,6}\\.?");
    private static final Pattern UNIT = Pattern.compile("(?i)%|lu?x|" + Heading.LUMINANCE_UNIT);

    private final Heading heading;
    private final boolean counting;
    private final Map<String, String> latest = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, String> firstAtSpot = new HashMap<>();
    private String example = "";
    private boolean numbers = true;
    private boolean recurs;
    private boolean sharesSpot;

    PanelIdColumn(Heading heading) {
        this.heading = heading;
        counting = COUNTING.matcher(heading.name()).matches();
    }

    static boolean mayBeUnder(Heading heading) {
        return NAMING.matcher(heading.name()).matches()
                || COUNTING.matcher(heading.name()).matches();
    }

    /** @param serial of the panel that the row would be read into */
    void add(Row row, String serial, String spot) {
        String cell = row.cell(heading.column());
        // A merged cell fills only its first row.
        String name =
                Cells.hasNoValue(cell) || UNIT.matcher(cell).matches() ? latest.get(serial) : Serials.folded(cell);
        if (name == null) {
            return;
        }
        String before = latest.put(serial, name);
        if (example.isEmpty() && before != null && !before.equals(name)) {
            example = Words.quote(before) + " and " + Words.quote(name);
        }
        numbers &= ROW_NUMBER.matcher(name).matches();
        recurs = recurs || !seen.add(serial + "\n" + name);
        sharesSpot |= !firstAtSpot.computeIfAbsent(spot, unused -> name).equals(name);
    }

    void requireOnePanel(Table table) {
        if (!example.isEmpty() && !numbersRows()) {
            throw table.refusal(
                    "the column " + Words.quote(heading.text()) + " may identify different panels, such as " + example,
                    "If it does, name it serial, fill it in on every row, and use no other serial column."
                            + " If all rows are from one panel, name it remark");
        }
    }

    /** A "No." may start again with each picture. Samples 1, 2 and 3 that are all read at one spot may be three panels. */
    private boolean numbersRows() {
        return numbers && (counting ? !(recurs && sharesSpot) : !recurs && firstAtSpot.size() > 1);
    }
}
