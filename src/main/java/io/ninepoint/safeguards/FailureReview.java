package io.ninepoint.safeguards;

import static java.util.Objects.requireNonNull;

import io.ninepoint.engine.StepContext;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Check;
import io.ninepoint.panel.Formula;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rules out the bench before a check may fail: the meter, its aim, stray light and an unsteady picture. */
final class FailureReview {
    /** A backlight that draws less than this share under black than under white has dimmed itself. */
    private static final double DIMMED = 0.8;

    private final MeterSession session;
    private final ReadingValidator validator;
    private final BenchProof proof;
    private final Function<Readings, List<CheckResult>> judge;
    private final Set<String> reviewed = new HashSet<>();
    private final Map<String, Text> unreliable = new HashMap<>();

    FailureReview(
            MeterSession session,
            ReadingValidator validator,
            BenchProof proof,
            Function<Readings, List<CheckResult>> judge) {
        this.session = session;
        this.validator = validator;
        this.proof = proof;
        this.judge = judge;
    }

    boolean hasNewFailure(List<CheckResult> checks) {
        return proof.panelFailure().isEmpty() && !hasReviewed(checks);
    }

    boolean hasReviewed(List<CheckResult> checks) {
        return reviewed.containsAll(failed(checks));
    }

    void forget() {
        reviewed.clear();
        unreliable.clear();
    }

    /** Returns only if the new failures are the panel's own. */
    void review(List<CheckResult> checks, Readings readings) {
        Set<String> failures = failed(checks);
        failures.removeAll(reviewed);
        Map<Integer, List<Spot>> byPoint = spotsBehind(failures, checks, readings);
        boolean byHand = session.lease().isHandHeld();
        if (byHand && !byPoint.isEmpty()) {
            // Scripts count on one prompt for each point.
            byPoint = Map.of(session.point(), byPoint.getOrDefault(session.point(), List.of()));
        }
        for (int point : MeterPath.through(
                byPoint.keySet(), session.context().model(), session.lease().offset())) {
            session.aimAt(point);
            if (!proof.requireLiveAndAimed(
                    readings.at(new Spot(Pattern.WHITE, point)).orElse(null),
                    byHand ? BenchProof.Move.NEVER : BenchProof.Move.NOW)) {
                return;
            }
            session.aimAt(point);
            List<Spot> spots = requireNonNull(byPoint.get(point));
            // Stray light comes first: if it has gone since the reading, the re-read shows that.
            if (strayLightMayMatter(failures, spots, readings)) {
                ruleOutStrayLight(failures, readings);
            }
            spots.forEach(
                    spot -> validator.requireSteady(spot, readings.at(spot).orElseThrow()));
        }
        reviewed.addAll(failures);
    }

    /** A contrast far above the typical one is not the panel's own if its backlight dims on black. Black is being shown. */
    void reviewBlack(Light white, Light black) {
        if (!session.plausibility().isContrastTooGood(white, black)) {
            return;
        }
        StepContext context = session.context();
        Text finding = Text.of("note_contrast_no_supply");
        if (context.panel().rails() != null) {
            context.record().validation().countSelfCheck("dimming");
            double underBlack = session.currents().backlightAmps();
            session.pictures().show(context.white(), false);
            context.clock().sleep(MeterSession.LONGEST_LAG);
            double underWhite = session.currents().backlightAmps();
            finding = Text.of("note_contrast_no_dimming");
            if (underBlack < underWhite * DIMMED) {
                Text dims =
                        Text.of("check_backlight_dims", MeterSession.words(underBlack), MeterSession.words(underWhite));
                context.model().checks().values().stream()
                        .filter(check -> check.formula() != Formula.GAMMA
                                && check.pictures().contains(Pattern.BLACK))
                        .forEach(check -> unreliable.put(check.id(), dims));
                finding = Text.of("note_contrast_dimming", dims);
            }
        }
        context.record().note("contrast-implausible", Text.of("note_contrast_implausible", finding));
    }

    List<CheckResult> withholdUnreliable(List<CheckResult> checks) {
        return checks.stream()
                .map(check -> unreliable.containsKey(check.id()) ? check.withheld(unreliable.get(check.id())) : check)
                .toList();
    }

    /** The readings without which a failure would be different. Of one pattern at many points, the extremes decide. */
    private Map<Integer, List<Spot>> spotsBehind(Set<String> failures, List<CheckResult> checks, Readings readings) {
        Map<Integer, List<Spot>> byPoint = new TreeMap<>();
        Comparator<Spot> byLuminance = Comparator.comparingDouble(
                spot -> readings.at(spot).orElseThrow().lv());
        for (CheckResult failure :
                checks.stream().filter(check -> failures.contains(check.id())).toList()) {
            Optional<Check> everywhere =
                    session.context().model().check(failure.id()).filter(FailureReview::mayRestOnAnyPoint);
            Stream<Spot> behind = everywhere.isPresent()
                    ? everywhere.get().needs(List.of()).stream().filter(readings.bySpot()::containsKey)
                    : readings.bySpot().keySet().stream()
                            .filter(spot ->
                                    !judge.apply(without(spot, readings)).contains(failure))
                            .sorted(byLuminance.reversed())
                            .collect(Collectors.groupingBy(Spot::pattern, LinkedHashMap::new, Collectors.toList()))
                            .values()
                            .stream()
                            .flatMap(same -> Stream.of(same.get(0), same.get(same.size() - 1)));
            behind.forEach(spot -> byPoint.computeIfAbsent(spot.point(), point -> new ArrayList<>())
                    .add(spot));
        }
        byPoint.replaceAll((point, spots) -> spots.stream().distinct().toList());
        return byPoint;
    }

    /** The brightest and the dimmest reading say nothing of which point spoils a colour or a crosstalk. */
    private static boolean mayRestOnAnyPoint(Check check) {
        return check.points().size() > 1 && !check.isLuminanceUniformity() && check.formula() != Formula.MEAN_LUMINANCE;
    }

    /** No room adds enough light to white to fail its luminance, and a reading in the dark is slow. */
    private boolean strayLightMayMatter(Set<String> failures, List<Spot> spots, Readings readings) {
        return spots.stream().anyMatch(spot -> !spot.pattern().equals(Pattern.WHITE))
                || !failed(judge.apply(changed(readings, light -> new Light(light.lv(), null))))
                        .containsAll(failures);
    }

    private void ruleOutStrayLight(Set<String> failures, Readings readings) {
        StrayLight strayLight = new StrayLight(session);
        Light stray = strayLight.read().orElse(null);
        if (stray == null) {
            session.context().record().note("stray-light-not-ruled-out", Text.of("note_stray_light_not_ruled_out"));
            return;
        }
        if (stray.lv() <= Repeatability.NOISE) {
            return;
        }
        Set<String> own = failed(judge.apply(changed(readings, light -> light.minus(stray))));
        EquipmentFault fault = strayLight.fault(stray);
        if (own.isEmpty()) {
            throw fault;
        }
        failures.stream().filter(id -> !own.contains(id)).forEach(id -> unreliable.put(id, fault.causeWording()));
        if (stray.lv() > strayLight.tolerable()) {
            session.context().record().note("stray-light", Text.of("note_stray_light", MeterSession.words(stray.lv())));
        }
    }

    private static Set<String> failed(List<CheckResult> checks) {
        return checks.stream()
                .filter(CheckResult::failed)
                .map(CheckResult::id)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Readings without(Spot spot, Readings readings) {
        Map<Spot, Light> rest = new HashMap<>(readings.bySpot());
        rest.remove(spot);
        return new Readings(rest, readings.floor());
    }

    private static Readings changed(Readings readings, UnaryOperator<Light> change) {
        Map<Spot, Light> all = new HashMap<>(readings.bySpot());
        all.replaceAll((spot, light) -> change.apply(light));
        return new Readings(all, readings.floor());
    }
}
