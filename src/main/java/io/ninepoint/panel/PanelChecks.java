package io.ninepoint.panel;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a model's checks: the built-in ones in their order, and then those of its file. */
final class PanelChecks {
    private static final int MOST = 64;

    /** Ids that steps give to their own results, and the words of a measure step. */
    private static final String RESERVED =
            "all|chromaticity|gr[ae]y-table|grey-[0-9]+|picture|power|exposure|dropouts|stages|luminance-kept|colour-shift"
                    + "|surface-temperature|(inspect|station|reference|logic|backlight|power|shock|viewing-angle|response-time)(-.*)?";

    private final PanelModel model;
    private final PointLayout layout;

    PanelChecks(PanelModel model) {
        this.model = model;
        layout = model.layout();
    }

    Map<String, Check> all() {
        Map<String, Check> checks = new LinkedHashMap<>();
        Stream.concat(Quantity.ids().stream(), model.checkSpecs().keySet().stream())
                .distinct()
                .forEach(id -> find(id).ifPresent(check -> checks.put(id, check)));
        return Collections.unmodifiableMap(checks);
    }

    Optional<Check> find(String id) {
        return Optional.ofNullable(model.checkSpecs().get(id))
                .or(() -> Quantity.byId(id).map(this::builtIn))
                .map(spec -> resolve(id, spec));
    }

    /** Says whether every check is valid. */
    boolean validate(Validated.Findings findings) {
        if (model.checkSpecs().size() > MOST) {
            findings.reject("checks", "there are more than " + MOST + " checks", "Remove some");
            return false;
        }
        boolean valid = Unresolved.resolves(
                () -> Optional.ofNullable(builtIn(Quantity.UNIFORMITY)).ifPresent(this::requireOneUniformity),
                findings);
        for (Map.Entry<String, CheckSpec> entry : model.checkSpecs().entrySet()) {
            valid &= Unresolved.resolves(() -> validate(resolve(entry.getKey(), entry.getValue())), findings);
        }
        return valid;
    }

    private void requireOneUniformity(CheckSpec builtIn) {
        if (model.checkSpecs().containsKey(Quantity.UNIFORMITY.id())) {
            throw new Unresolved("optics/uniformity", "uniformity is also defined under checks", "Keep one of the two");
        }
        validate(resolve(Quantity.UNIFORMITY.id(), builtIn));
    }

    /** A model has uniformity only once it says by which formula. */
    private @Nullable CheckSpec builtIn(Quantity quantity) {
        String colour = quantity.id().split("-")[0];
        Optics.Uniformity uniformity = model.optics().uniformity();
        return switch (quantity) {
            case LUMINANCE -> CheckSpec.of(Formula.MEAN_LUMINANCE);
            case CONTRAST -> CheckSpec.of(Formula.CONTRAST);
            case UNIFORMITY -> uniformity == null ? null : CheckSpec.of(Formula.valueOf(uniformity.name()));
            case GAMMA -> CheckSpec.of(Formula.GAMMA);
            case WHITE_X, RED_X, GREEN_X, BLUE_X -> CheckSpec.of(Formula.CHROMATICITY_X, colour);
            case WHITE_Y, RED_Y, GREEN_Y, BLUE_Y -> CheckSpec.of(Formula.CHROMATICITY_Y, colour);
            case NTSC -> CheckSpec.of(Formula.NTSC);
            case CCT -> CheckSpec.of(Formula.CCT);
        };
    }

    private Check resolve(String id, CheckSpec spec) {
        String path = "checks/" + id;
        Formula formula = spec.formula();
        List<Pattern> pictures = spec.pictures().isEmpty() && formula != null
                ? formula.inputs.usual()
                : spec.pictures().stream()
                        .map(name -> model.pictures().require(name, path + "/pictures"))
                        .toList();
        List<Integer> usual =
                formula != null && formula.scope == Formula.Scope.SEVERAL ? layout.usual() : List.of(layout.centre());
        return new Check(
                id,
                spec.wording(id),
                spec,
                pictures,
                spec.points() == null ? usual : layout.named(spec.points(), path + "/points"),
                layout.centre());
    }

    private void validate(Check check) {
        String id = check.id();
        String path = "checks/" + id;
        if (id.matches(RESERVED) || Figure.byId(id).isPresent() || !LimitRules.isPossibleId(id)) {
            throw new Unresolved(
                    path,
                    Words.quote(id) + " is not a valid check id",
                    Names.REMEDY + ". Do not use the id of a built-in check or of a step's result");
        }
        Quantity.byId(id).ifPresent(quantity -> requireSameMeaning(quantity, check));
        if (Set.copyOf(check.pictures()).size() < check.pictures().size()) {
            throw new Unresolved(
                    path + "/pictures", "this check compares a picture with itself", "Name each picture once");
        }
        Formula formula = check.formula();
        boolean several = check.points().size() > 1;
        if (formula != null && formula.scope == (several ? Formula.Scope.ONE : Formula.Scope.SEVERAL)) {
            throw new Unresolved(
                    path + "/points",
                    formula.word() + " takes " + (several ? "one point" : "two points or more"),
                    several ? "Give a point's number" : "Give the name of a set");
        }
        if (formula == null && !several && comparesPoints(check)) {
            throw new Unresolved(
                    path,
                    "the expression compares points, and the check has only one",
                    "Add points, with the name of a set");
        }
        if (formula == null
                && several
                && check.spec().combine() == null
                && check.expression().variesByPoint()) {
            throw new Unresolved(
                    path,
                    "the expression has a value at each of " + check.points().size() + " points",
                    "Add combine: max, min or mean");
        }
    }

    /** At one point, such an expression would give the same for every panel. */
    private static boolean comparesPoints(Check check) {
        CheckExpression expression = check.expression();
        return check.spec().combine() != null
                || expression.sumsUpPoints()
                || (expression.usesCentre()
                        && expression.variesByPoint()
                        && check.points().contains(check.centre()));
    }

    /** Self-checks, charts and internal limits rely on what a built-in id means. */
    private void requireSameMeaning(Quantity quantity, Check check) {
        boolean same = quantity == Quantity.UNIFORMITY
                ? check.isLuminanceUniformity() && check.pictures().equals(List.of(Pattern.WHITE))
                : isLike(resolve(check.id(), requireNonNull(builtIn(quantity))), check);
        if (!same) {
            throw new Unresolved(
                    "checks/" + check.id(),
                    check.id() + " is a built-in check, but this definition measures something else",
                    "Give it another id, or change only its points");
        }
    }

    private static boolean isLike(Check builtIn, Check check) {
        return builtIn.formula() == check.formula() && builtIn.pictures().equals(check.pictures());
    }
}
