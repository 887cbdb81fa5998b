package io.ninepoint.readers;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that together give one reading of light. Where they give a thing twice, the two must agree. */
final class LightColumns {
    static final List<Role> ROLES = List.of(
            Role.LV,
            Role.X,
            Role.Y,
            Role.U_PRIME,
            Role.V_PRIME,
            Role.TRISTIMULUS_X,
            Role.TRISTIMULUS_Y,
            Role.TRISTIMULUS_Z,
            Role.FLICKER);

    /** Far above any display, and far below where sums overflow. */
    private static final double BRIGHTEST = 1e6;
    /** Below this, in cd/m², the printed digits of X, Y and Z say little of a colour. */
    private static final double DIM = 5;

    private static final double SAME_COLOUR = 0.005;
    private static final double CANDELAS_IN_A_FOOT_LAMBERT = 3.4262591;
    private static final Pattern UNIT_AFTER = Pattern.compile("(?i) ?(" + Heading.CANDELAS + ")$");

    private final Map<Role, Heading> headings;
    private final Heading luminance;
    private final double scale;

    /** @param headings with {@code LV} or {@code TRISTIMULUS_Y} among them */
    LightColumns(Table table, TitleUnits titleUnits, Map<Role, Heading> headings) {
        this.headings = new EnumMap<>(headings);
        luminance = requireNonNull(headings.getOrDefault(Role.LV, headings.get(Role.TRISTIMULUS_Y)));
        if (!luminance.unit().isEmpty() && !luminance.unitIs(Heading.LUMINANCE_UNIT)) {
            throw table.refusal("luminance is given in " + Words.quote(luminance.unit()), "Convert it to cd/m²");
        }
        titleUnits.requireAgreement(luminance);
        scale = luminance.unitIs(Heading.FOOT_LAMBERTS) ? CANDELAS_IN_A_FOOT_LAMBERT : 1;
        Heading flicker = headings.get(Role.FLICKER);
        if (flicker != null && !flicker.unit().isEmpty() && !flicker.unitIs("%|percent|fma")) {
            throw table.refusal(
                    "flicker is given in " + Words.quote(flicker.unit()), "Give it in %, by the contrast method");
        }
    }

    /** A bare Y may be in cd/m², or be scaled to white. */
    boolean mayBeRelative() {
        return !headings.containsKey(Role.LV) && luminance.unit().isEmpty();
    }

    boolean isInCandelas() {
        return scale == 1;
    }

    boolean isEmpty(Row row) {
        return headings.values().stream().allMatch(heading -> Cells.hasNoValue(row.cell(heading.column())));
    }

    Light read(Row row, SheetNumbers numbers) {
        double lv = luminance(row, numbers);
        Chromaticity given = given(row, numbers);
        Chromaticity derived = fromTristimulus(row, numbers, lv);
        if (given != null
                && derived != null
                && lv > DIM
                && Math.max(Math.abs(given.x() - derived.x()), Math.abs(given.y() - derived.y())) > SAME_COLOUR) {
            throw new BadInput(
                    "X, Y and Z give a different colour from x and y",
                    "Check the headings, or remove the wrong columns");
        }
        return new Light(lv * scale, given == null ? derived : given, flicker(row, numbers));
    }

    private double luminance(Row row, SheetNumbers numbers) {
        String name = luminance.spelling().isEmpty() ? "lv" : luminance.spelling();
        String cell = row.cell(luminance.column());
        cell = isInCandelas() ? UNIT_AFTER.matcher(cell).replaceFirst("") : cell;
        if (cell.isEmpty()) {
            throw new BadInput(name + " is empty", "Give the luminance in cd/m², or remove the reading");
        }
        double lv = numbers.parse(name, cell);
        if (lv < 0) {
            throw new BadInput(name + " " + Words.quote(cell) + " is negative", "Zero the meter and measure again");
        }
        if (lv > BRIGHTEST) {
            throw new BadInput(
                    name + " " + Words.quote(cell) + " is brighter than any panel",
                    "Give it in cd/m², and measure again if the meter was over range");
        }
        return lv;
    }

    private @Nullable Chromaticity given(Row row, SheetNumbers numbers) {
        boolean cie1976 = !headings.containsKey(Role.X) && !headings.containsKey(Role.Y);
        Double first = number(row, cie1976 ? Role.U_PRIME : Role.X, numbers);
        Double second = number(row, cie1976 ? Role.V_PRIME : Role.Y, numbers);
        if (first == null && second == null) {
            return null;
        }
        String names = cie1976 ? "u' and v'" : "x and y";
        if (first == null || second == null) {
            throw new BadInput("only one of " + names + " is given", "Give both or neither");
        }
        // Meters write zeros where there is too little light to tell a colour.
        if (first == 0 && second == 0) {
            return null;
        }
        double x = cie1976 ? 9 * first / (6 * first - 16 * second + 12) : first;
        double y = cie1976 ? 4 * second / (6 * first - 16 * second + 12) : second;
        if (!Chromaticity.isPossible(x, y)) {
            throw new BadInput(
                    Words.plain(first) + " with " + Words.plain(second) + " is not a valid colour as " + names,
                    "Give CIE 1931 x and y, such as 0.280 and 0.290, or name three columns X, Y and Z");
        }
        return new Chromaticity(x, y);
    }

    private @Nullable Chromaticity fromTristimulus(Row row, SheetNumbers numbers, double lv) {
        Double x = number(row, Role.TRISTIMULUS_X, numbers);
        Double y = number(row, Role.TRISTIMULUS_Y, numbers);
        Double z = number(row, Role.TRISTIMULUS_Z, numbers);
        // Y stays in cd/m² where a meter shows Lv in foot-lamberts.
        if (y != null && Math.min(Math.abs(y - lv), Math.abs(y - lv * scale)) > 0.02 * y + 0.01) {
            throw new BadInput(
                    "Y is " + Words.plain(y) + ", but the luminance is " + Words.plain(lv),
                    "Name the luminance column lv, and rename X, Y and Z unless they are tristimulus"
                            + " values in cd/m²");
        }
        if (x == null || y == null || z == null) {
            return null;
        }
        double sum = x + y + z;
        if (sum > 0 && Chromaticity.isPossible(x / sum, y / sum)) {
            return new Chromaticity(x / sum, y / sum);
        }
        if (lv > DIM) {
            throw new BadInput("X, Y and Z are not a valid colour", "Give CIE 1931 tristimulus values");
        }
        return null;
    }

    private @Nullable Double flicker(Row row, SheetNumbers numbers) {
        Double flicker = number(row, Role.FLICKER, numbers);
        // A CA-410 writes this where it has no value.
        if (flicker == null || flicker == -99_999_999) {
            return null;
        }
        if (flicker < 0) {
            throw new BadInput(
                    "flicker " + Words.plain(flicker) + " is negative", "Give it in %, by the contrast method");
        }
        return flicker;
    }

    private @Nullable Double number(Row row, Role role, SheetNumbers numbers) {
        Heading heading = headings.get(role);
        String cell = heading == null ? "" : row.cell(heading.column());
        if (heading == null || Cells.hasNoValue(cell)) {
            return null;
        }
        return numbers.parse(heading.spelling(), role == Role.FLICKER ? cell.replaceFirst(" ?%$", "") : cell);
    }
}
