package io.ninepoint.safeguards;

import io.ninepoint.engine.Checks;
import io.ninepoint.engine.StepContext;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Check;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.text.Text;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads spots and judges them as it goes. The bench checks itself before a check may fail, and before a suspicious
 * reading may pass. That can end in an equipment fault, but it never turns a failure into a pass.
 */
public final class Photometry {
    /** The check that fails a panel with no picture, whatever limits it has. */
    public static final String PICTURE = "picture";

    private final MeterSession session;
    private final StepContext context;
    private final Function<Readings, List<CheckResult>> judge;
    private final ReadingValidator validator;
    private final BenchProof proof;
    private final FailureReview review;
    private final Map<Spot, Light> taken = new LinkedHashMap<>();
    private final Set<Spot> due = new LinkedHashSet<>();
    private final EarlyFailures early;
    private final ProbeCheck probes;
    private Set<Spot> flicker = Set.of();
    private boolean provesAll;

    /** @param pictureFailure the panel gives no light or does not follow the picture, and the bench is ruled out */
    public record Result(Readings readings, List<CheckResult> checks, Optional<CheckResult> pictureFailure) {}

    /** Makes the checks from whatever has been read so far. */
    public interface Judge {
        /** @param due still to be read; with none, a check that lacks a reading is missing */
        List<CheckResult> judge(Readings readings, Set<Spot> due);
    }

    public Photometry(MeterSession session, Judge judge) {
        this.session = session;
        this.context = session.context();
        this.judge = readings -> judge.judge(readings, due);
        validator = new ReadingValidator(session);
        proof = new BenchProof(session);
        probes = new ProbeCheck(session, proof);
        review = new FailureReview(session, validator, proof, this.judge);
        early = new EarlyFailures(session, proof, review, readings -> judge.judge(readings, Set.of()));
    }

    public static CheckResult pictureFailure(Text cause) {
        return Checks.ruled(PICTURE, Text.of("label_picture"), false, cause);
    }

    /**
     * Lights the panel and reads every spot once, white first. One meter goes point by point along the shortest way.
     * Fixed probes go picture by picture, all at the same time.
     */
    public Result measure(Collection<Spot> spots) {
        List<CheckResult> checks;
        try {
            checks = readAll(spots);
        } catch (LagCheck.SettleExtended once) {
            session.ahead().discard(Text.of("discarded_too_early"));
            List.copyOf(taken.keySet()).forEach(spot -> discard(spot, Text.of("discarded_too_early")));
            review.forget();
            checks = readAll(spots);
        }
        if (!session.isInSoak()) {
            // A supply that tripped on the way would make a good panel look dead.
            session.currents().guard();
        }
        return new Result(
                readings(),
                review.withholdUnreliable(checks),
                proof.panelFailure().map(Photometry::pictureFailure));
    }

    /** As {@link #measure}, but a failure goes on the record as soon as it is certain, and may end the run there.
     *
     * @param withFlicker those of the spots at which flicker is read too
     */
    public Result measureForRecord(Collection<Spot> spots, Set<Spot> withFlicker) {
        early.enable();
        flicker = withFlicker;
        return measure(ProofSpots.add(spots, flicker, context.model()));
    }

    /** For readings that later ones will be judged against: each is proved as a suspicious one is. */
    public Result measureBaseline(Collection<Spot> spots) {
        provesAll = true;
        return measure(spots);
    }

    /** For a soak, where nothing else would notice a picture that is stuck or far too dim. */
    public Optional<CheckResult> judgePicture(Light white, boolean proveResponse) {
        if (proveResponse) {
            proof.requireLive(white);
        }
        return proof.panelFailure()
                .or(() -> session.plausibility().isFarTooDim(white)
                        ? Optional.of(Text.of("check_far_too_dim", MeterSession.words(white.lv())))
                        : Optional.empty())
                .map(Photometry::pictureFailure);
    }

    private List<CheckResult> readAll(Collection<Spot> spots) {
        return session.hasProbes() ? readWithProbes(spots) : readPointByPoint(spots);
    }

    private List<CheckResult> readWithProbes(Collection<Spot> spots) {
        // Every probe is proved against its own white, and reading that takes no longer.
        due.add(session.layout().atCentre(Pattern.WHITE));
        spots.forEach(spot -> due.add(new Spot(Pattern.WHITE, spot.point())));
        due.addAll(spots);
        long began = context.clock().nanos();
        List<CheckResult> checks = List.of();
        for (int tried = 0; !due.isEmpty(); tried++) {
            session.pictures().allow(tried);
            if (readTogether(Pattern.WHITE) && !isDue(Pattern.WHITE)) {
                if (proof.panelFailure().isEmpty()) {
                    probes.screen(whites(), isUneven(judge.apply(readings())));
                }
                checks = judgeSoFar();
            }
            for (Pattern pattern : due.stream().map(Spot::pattern).distinct().toList()) {
                if (!isDue(Pattern.WHITE)) {
                    readTogether(pattern);
                }
            }
            session.pictures().confirm();
            if (due.isEmpty() && proof.panelFailure().isEmpty()) {
                probes.requireSteady(whites(), began);
            }
            if (due.isEmpty()) {
                checks = judgeSoFar();
            }
        }
        return checks;
    }

    /** Reads a picture wherever it is due, the centre first, and says whether it was due anywhere. */
    private boolean readTogether(Pattern pattern) {
        List<Integer> points = due.stream()
                .filter(spot -> spot.pattern().equals(pattern))
                .map(Spot::point)
                .sorted(Comparator.comparing(point -> point != session.layout().centre()))
                .toList();
        for (int i = 0; i < points.size(); i++) {
            session.aimAt(points.get(i));
            context.timer().requireInTime();
            Collection<Light> fresh = session.ahead().fill(pattern, points.subList(i, points.size()));
            if (pattern.equals(Pattern.WHITE)) {
                fresh.forEach(proof::sawWhite);
            }
            read(new Spot(pattern, points.get(i)));
        }
        return !points.isEmpty();
    }

    private boolean isDue(Pattern pattern) {
        return due.stream().anyMatch(spot -> spot.pattern().equals(pattern));
    }

    private boolean isUneven(List<CheckResult> checks) {
        return checks.stream()
                .filter(CheckResult::failed)
                .flatMap(failure -> context.model().check(failure.id()).stream())
                .anyMatch(Check::isLuminanceUniformity);
    }

    private Map<Integer, Light> whites() {
        Map<Integer, Light> whites = new TreeMap<>();
        taken.forEach((spot, light) -> {
            if (spot.pattern().equals(Pattern.WHITE)) {
                whites.put(spot.point(), light);
            }
        });
        return whites;
    }

    private List<CheckResult> readPointByPoint(Collection<Spot> spots) {
        due.addAll(spots);
        List<CheckResult> checks = List.of();
        for (int tried = 0; !due.isEmpty(); tried++) {
            session.pictures().allow(tried);
            if (early.endsRun()
                    && due.stream()
                            .anyMatch(spot -> spot.point() == session.layout().centre())) {
                checks = visit(session.layout().centre());
            }
            Set<Integer> points = due.stream().map(Spot::point).collect(Collectors.toCollection(TreeSet::new));
            for (int point :
                    MeterPath.through(points, context.model(), session.lease().offset())) {
                checks = visit(point);
            }
            session.pictures().confirm();
        }
        proof.finish(whiteAt(session.point()), isWhiteGrid(spots));
        return checks;
    }

    private boolean isWhiteGrid(Collection<Spot> spots) {
        Set<Integer> points = spots.stream().map(Spot::point).collect(Collectors.toSet());
        return points.size() <= 1
                || (session.layout().isGrid(points) && points.stream().allMatch(point -> whiteAt(point) != null));
    }

    private List<CheckResult> visit(int point) {
        List<Spot> here = due.stream()
                .filter(spot -> spot.point() == point)
                .sorted(Comparator.comparing(spot -> !spot.pattern().equals(Pattern.WHITE)))
                .toList();
        for (Spot spot : here) {
            session.aimAt(point);
            context.timer().requireInTime();
            read(spot);
            if (early.endsRun() && spot.pattern().equals(Pattern.WHITE) && here.size() > 1) {
                judgeSoFar();
            }
        }
        return judgeSoFar();
    }

    private List<CheckResult> judgeSoFar() {
        List<CheckResult> checks = judge.apply(readings());
        if (review.hasNewFailure(checks)) {
            session.pictures().confirm();
            // A failure that rests on a lost picture is reviewed when that has been read again.
            checks = judge.apply(readings());
            review.review(checks, readings());
        }
        if (!due.isEmpty()) {
            early.record(checks, readings());
        }
        return checks;
    }

    private void read(Spot spot) {
        due.remove(spot);
        Light white = spot.pattern().equals(Pattern.WHITE) ? null : whiteAt(spot.point());
        ReadingValidator.Outcome outcome = proof.panelFailure().isPresent()
                ? new ReadingValidator.Outcome(proof.readFailedPanel(spot), false)
                : validator.read(spot, white);
        Light light = flicker.contains(spot) && proof.panelFailure().isEmpty()
                ? FlickerReader.read(session, spot, outcome.light(), white)
                : outcome.light();
        taken.put(spot, light);
        session.keep(spot, light);
        session.pictures().ifLapsed(() -> discard(spot, PictureMonitor.LAPSED));
        if (spot.pattern().equals(Pattern.WHITE)) {
            proof.sawWhite(light);
        }
        boolean toProve = provesAll
                || outcome.suspicious()
                || (spot.pattern().equals(Pattern.WHITE) && context.generator().isInDoubt());
        if (toProve
                && session.pictures().confirm()
                && proof.requireLiveAndAimed(whiteAt(spot.point()), BenchProof.Move.AT_THE_END)) {
            session.aimAt(spot.point());
            validator.requireSteady(spot, light);
            if (white != null && spot.pattern().equals(Pattern.BLACK)) {
                review.reviewBlack(white, light);
            }
        }
    }

    private void discard(Spot spot, Text why) {
        context.record().discard(spot, why);
        context.record().validation().countReread();
        early.disable();
        taken.remove(spot);
        due.add(spot);
    }

    private @Nullable Light whiteAt(int point) {
        return taken.get(new Spot(Pattern.WHITE, point));
    }

    private Readings readings() {
        return new Readings(Map.copyOf(taken), session.lease().floor());
    }
}
