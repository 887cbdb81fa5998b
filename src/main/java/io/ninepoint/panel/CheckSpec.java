package io.ninepoint.panel;

import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import io.ninepoint.optics.Gamut;
import io.ninepoint.optics.Quantity;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A value that is calculated from pictures measured at points." + " Put its limit under limits, with the same id.")
public record CheckSpec(
        @Doc("A named formula.") @Shorthand @Nullable Formula formula,

        @Doc("An arithmetic expression to use instead of a formula."
                + " The variables a, b, c and so on are the luminance of each picture, in order.")
        @Nullable
        String expression,

        @Doc("Full fields, greys such as grey 32, or names under pictures."
                + " If omitted, the formula's usual pictures are used.")
        @Default("[]")
        List<String> pictures,

        @Doc("A set's name or a point's number."
                + " If omitted, a uniformity check uses the whole layout, and any other check uses the centre.")
        @Nullable
        String points,

        @Doc("For crosstalk: which luminance the difference is divided by.") @Nullable
        Denominator denominator,

        @Doc("For gamut-coverage and gamut-area: the standard.") @Nullable
        Gamut gamut,

        @Doc("For gamut-coverage and gamut-area: CIE 1931 xy, or CIE 1976 u'v'.")
        Gamut.@Nullable Diagram diagram,

        @Doc("For an expression at several points: which of its values is judged.") @Nullable
        Combine combine,

        @Doc("For an expression: the unit to show.")
        @Matches(regex = "^[^\\x00-\\x1f]{1,12}$", remedy = "Use up to 12 characters")
        @Nullable
        String unit,

        @Doc("The name on screens and reports. If omitted, the id is used.") @Nullable
        DisplayName label)
        implements Validated {

    public enum Denominator {
        /** The first picture, A. */
        FIRST,
        /** The picture that is compared with it, B. */
        SECOND,
        /** Full white at the same point. */
        WHITE
    }

    public enum Combine {
        MAX,
        MIN,
        MEAN
    }

    public DisplayName displayName(String id) {
        return DisplayName.orElse(label, usualLabel(id));
    }

    Text wording(String id) {
        return label == null ? usualLabel(id) : displayName(id);
    }

    private static Text usualLabel(String id) {
        return Quantity.byId(id).map(Quantity::label).orElse(Text.literal(id));
    }

    static CheckSpec of(Formula formula, String... pictures) {
        return new CheckSpec(formula, null, List.of(pictures), null, null, null, null, null, null, null);
    }

    @Override
    public void validate(Findings findings) {
        if ((formula == null) == (expression == null)) {
            findings.reject("", "a check must have either a formula or an expression", "Give one of the two");
            return;
        }
        boolean ofGamut = formula == Formula.GAMUT_COVERAGE || formula == Formula.GAMUT_AREA;
        requireIf(formula == Formula.CROSSTALK, "denominator", denominator, "first, second or white", findings);
        requireIf(ofGamut, "gamut", gamut, "srgb, p3 or ntsc", findings);
        requireIf(ofGamut, "diagram", diagram, "xy or uv", findings);
        if (formula != null) {
            requireIf(false, "combine", combine, "", findings);
            requireIf(false, "unit", unit, "", findings);
        }
        if (formula == Formula.GAMMA && !pictures.isEmpty()) {
            findings.reject("pictures", "gamma takes its greys from the recipe", "Remove pictures");
        }
        int fewest = formula == null ? 1 : formula.inputs.fewest;
        int most = formula == null ? Formula.MOST_PICTURES : formula.inputs.most;
        boolean usual =
                pictures.isEmpty() && formula != null && !formula.inputs.usual().isEmpty();
        if (!usual && (pictures.size() < fewest || pictures.size() > most)) {
            findings.reject(
                    "pictures",
                    "this check takes " + fewest + (most > fewest ? " to " + most : "")
                            + (most > 1 ? " pictures" : " picture"),
                    "List them under pictures");
        } else if (expression != null) {
            Unresolved.resolves(() -> CheckExpression.parse(expression, pictures.size()), findings);
        }
    }

    /** Data sheets differ in each of these, so none has a default. */
    private static void requireIf(
            boolean wanted, String key, @Nullable Object value, String choices, Findings findings) {
        if (wanted && value == null) {
            findings.reject("", key + " is missing", "Add it as the data sheet defines it: " + choices);
        } else if (!wanted && value != null) {
            findings.reject(key, key + " does not apply to this check", "Remove it");
        }
    }
}
