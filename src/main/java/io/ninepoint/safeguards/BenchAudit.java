package io.ninepoint.safeguards;

import io.ninepoint.engine.Checks;
import io.ninepoint.input.Words;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckText;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every self-check in one go, at the panel's centre, whether or not a reading is in doubt. */
public final class BenchAudit {
    /** In %. Twice the most by which two readings of one thing should differ. */
    private static final BigDecimal LARGEST_STEP = new BigDecimal("1.2");

    private final MeterSession session;
    private final BenchProof proof;
    private final List<CheckResult> results = new ArrayList<>();

    private enum Part {
        METER,
        AIM,
        SETTLE,
        REPEATABILITY,
        STRAY_LIGHT;

        String id() {
            return "station-" + Words.kebab(name());
        }

        Text label() {
            return Text.of("label_station_" + name().toLowerCase(Locale.ROOT));
        }
    }

    private BenchAudit(MeterSession session) {
        this.session = session;
        proof = new BenchProof(session);
    }

    public static List<CheckResult> declared() {
        return Stream.of(Part.values())
                .map(part -> Checks.pending(Checks.ruled(part.id(), part.label(), true, Text.empty())))
                .toList();
    }

    /** A check for each part. A meter that fails the first leaves the others out. */
    public static List<CheckResult> run(MeterSession session) {
        return new BenchAudit(session).runAll();
    }

    /** Throws an equipment fault for the first part that fails. A panel with no picture is the panel's own failure. */
    public static void requirePass(MeterSession session) {
        BenchAudit audit = new BenchAudit(session);
        Optional<CheckResult> failure =
                audit.runAll().stream().filter(CheckResult::failed).findFirst();
        if (failure.isPresent() && audit.proof.panelFailure().isEmpty()) {
            throw session.meterFault(
                    Text.of("fault_self_check_failed", CheckText.sentence(failure.get())),
                    Text.of("remedy_run_station_check"));
        }
    }

    private List<CheckResult> runAll() {
        session.aimAt(session.layout().centre());
        Light white = session.readWhite();
        if (!passes(Part.METER, () -> proof.requireLive(white) ? Optional.empty() : proof.panelFailure())) {
            return results;
        }
        LagCheck lag = new LagCheck(session);
        passes(
                Part.SETTLE,
                () -> lag.findsLag() ? Optional.of(lag.fault().wording().withoutFullStop()) : Optional.empty());
        judgeRepeatability(white);
        judgeStrayLight();
        passes(Part.AIM, () -> {
            // The window must follow a dark picture, or a late one would look like it.
            session.pictures().show(session.pictureOf(Pattern.BLACK), false);
            session.context().clock().sleep(MeterSession.LONGEST_LAG);
            if (session.hasProbes()) {
                return proveProbes(white);
            }
            new AimCheck(session).requireBothAxes(white);
            return Optional.empty();
        });
        return results;
    }

    private Optional<Text> proveProbes(Light centre) {
        session.readLater(session.context().white());
        proof.sawWhite(centre);
        proof.requireProbes(session.readAllForProof(
                Pattern.WHITE,
                session.context().white(),
                session.lease().meters().fixedPoints(session.layout()),
                Text.of("self_check_white")));
        return proof.panelFailure();
    }

    private void judgeRepeatability(Light white) {
        session.readLater(session.context().white());
        List<Light> series = new DropoutCheck(session).readSeries();
        // From one reading to the next, so that a cold backlight's drift does not count.
        double step = IntStream.range(1, series.size())
                .mapToDouble(
                        i -> Math.abs(series.get(i).lv() - series.get(i - 1).lv()))
                .max()
                .orElseThrow();
        results.add(Limit.ofRecipe(null, LARGEST_STEP)
                .judge(Part.REPEATABILITY.id(), Part.REPEATABILITY.label(), "%", Measured.of(100 * step / white.lv())));
    }

    private void judgeStrayLight() {
        StrayLight strayLight = new StrayLight(session);
        Part part = Part.STRAY_LIGHT;
        results.add(strayLight
                .read()
                .map(stray -> Limit.ofRecipe(null, new BigDecimal(MeterSession.words(strayLight.tolerable())))
                        .judge(part.id(), part.label(), "cd/m²", Measured.of(stray.lv())))
                .orElseGet(() -> Limit.NONE.judge(
                        part.id(), part.label(), "cd/m²", Measured.missing(Text.of("check_no_supply")))));
    }

    /** @param check gives what is wrong, or throws it as a fault */
    private boolean passes(Part part, Supplier<Optional<Text>> check) {
        Optional<Text> wrong;
        try {
            wrong = check.get();
        } catch (EquipmentFault fault) {
            if (fault.kind() != EquipmentFault.Kind.IMPLAUSIBLE) {
                throw fault;
            }
            wrong = Optional.of(fault.wording().withoutFullStop());
        }
        results.add(Checks.ruled(part.id(), part.label(), wrong.isEmpty(), Text.empty())
                .explained(wrong.orElse(null), null));
        return wrong.isEmpty();
    }
}
