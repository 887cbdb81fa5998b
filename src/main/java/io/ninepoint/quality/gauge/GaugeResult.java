package io.ninepoint.quality.gauge;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.ninepoint.engine.Run;
import io.ninepoint.input.BadInput;
import io.ninepoint.scoring.Authority;
import io.ninepoint.scoring.CheckResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A complete study of one check. One of the two kinds is present.
 *
 * @param limits the check as one of the runs made it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record GaugeResult(
        @JsonIgnore CheckResult limits,
        @JsonIgnore GaugeReadings readings,
        @Nullable CrossedStudy crossed,
        @Nullable TypeOneStudy typeOne) {
    private static final String KNOWN_VALUE = "reference-";

    /**
     * What a user gives for one check, in place of its limits' width and of the station file's known value.
     */
    public record Given(
            String check,
            @Nullable Double tolerance,
            @Nullable Double reference) {
        public static final Given NONE = new Given("", null, null);

        public Given {
            if (tolerance != null && !(tolerance >= 1e-12 && tolerance <= 1e12)) {
                throw new BadInput("the tolerance must be above 0", "Give the width from LSL to USL");
            }
            if (reference != null && !(Math.abs(reference) <= 1e12)) {
                throw new BadInput("the reference value is not a number in range", "Give the part's known value");
            }
        }

        public boolean any() {
            return tolerance != null || reference != null;
        }
    }

    /**
     * One for each check that has an exact value in every run.
     *
     * @param cells as those of the progress
     */
    static List<GaugeResult> all(GaugePlan plan, List<List<Run>> cells, Given given) {
        Run first = cells.get(0).get(0);
        Set<String> seen = new HashSet<>();
        return first.checks().stream()
                .filter(check -> !check.id().startsWith(KNOWN_VALUE) && seen.add(check.id()))
                .filter(check -> cells.stream()
                        .flatMap(List::stream)
                        .allMatch(run -> valueOf(run, check.id()).isPresent()))
                .flatMap(check ->
                        of(plan, check, cells, given.check().equals(check.id()) ? given : Given.NONE).stream())
                .toList();
    }

    private static Optional<GaugeResult> of(GaugePlan plan, CheckResult check, List<List<Run>> cells, Given given) {
        GaugeReadings readings = new GaugeReadings(
                plan.serials(),
                plan.stations(),
                cells.stream()
                        .map(runs -> runs.stream()
                                .map(run -> valueOf(run, check.id()).orElseThrow())
                                .toList())
                        .toList());
        Double tolerance = given.tolerance() != null ? given.tolerance() : widthOf(check);
        if (plan.crossed()) {
            return CrossedStudy.of(readings, tolerance, CrossedStudy.USUAL_ALPHA)
                    .map(study -> new GaugeResult(check, readings, study, null));
        }
        Double reference = given.reference() != null
                ? given.reference()
                : find(cells.get(0).get(0), KNOWN_VALUE + check.id())
                        .map(CheckResult::typ)
                        .map(BigDecimal::doubleValue)
                        .orElse(null);
        return Optional.of(
                new GaugeResult(check, readings, null, TypeOneStudy.of(readings.cell(0, 0), reference, tolerance)));
    }

    private static @Nullable Double widthOf(CheckResult check) {
        return check.min() == null || check.max() == null || check.max().compareTo(check.min()) <= 0
                ? null
                : check.max().subtract(check.min()).doubleValue();
    }

    private static Optional<Double> valueOf(Run run, String id) {
        return find(run, id).filter(check -> !check.lowerBound()).map(CheckResult::value);
    }

    private static Optional<CheckResult> find(Run run, String id) {
        return run.checks().stream().filter(check -> check.id().equals(id)).findFirst();
    }

    @JsonProperty
    public String check() {
        return limits.id();
    }

    public Rating rating() {
        return crossed != null ? crossed.rating() : requireNonNull(typeOne).rating();
    }

    public @Nullable Double tolerance() {
        return crossed != null ? crossed.tolerance() : requireNonNull(typeOne).tolerance();
    }

    /** Rounded up to two digits. */
    public BigDecimal guardBand() {
        double exact =
                crossed != null ? crossed.guardBand() : requireNonNull(typeOne).guardBand();
        return BigDecimal.valueOf(exact)
                .round(new MathContext(2, RoundingMode.UP))
                .stripTrailingZeros();
    }

    /** The internal limits can guard a limit of the manufacturer or their own, but not one that a recipe sets. */
    public boolean offersGuardBand() {
        return (limits.limitBy() == Authority.MAKER || limits.limitBy() == Authority.PLANT)
                && rating() != Rating.NOT_RESOLVED
                && guardBand().signum() > 0;
    }
}
