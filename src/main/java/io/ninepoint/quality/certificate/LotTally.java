package io.ninepoint.quality.certificate;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.text.Text;
import io.ninepoint.unit.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds up a lot's units, one at a time. */
final class LotTally {
    private final List<LotRecord.Covered> covered = new ArrayList<>();
    private final List<LotRecord.NotCovered> others = new ArrayList<>();
    private final Map<Key, TestTally> tests = new LinkedHashMap<>();
    private final Set<UsedInstrument> instruments = new LinkedHashSet<>();
    private CalibrationStatus calibration = CalibrationStatus.NO_METER;

    private record Key(
            String panel, String recipe, @Nullable String test, Job.Fingerprints documents) {}

    /** A test can be run for another time, which gives its checks other limits. */
    private record CheckKey(
            String id, @Nullable BigDecimal min, @Nullable BigDecimal max) {}

    private static final class TestTally {
        final int number;
        final Map<CheckKey, LotRecord.Range> checks = new LinkedHashMap<>();
        final Map<Text, Integer> deviations = new LinkedHashMap<>();
        int panels;

        TestTally(int number) {
            this.number = number;
        }

        void add(Run run) {
            panels++;
            run.checks().stream()
                    .filter(check -> check.status() != CheckResult.Status.MISSING)
                    .forEach(check -> checks.merge(
                            new CheckKey(check.id(), check.min(), check.max()),
                            new LotRecord.Range(check, check, 1),
                            LotRecord.Range::with));
            run.checks().stream()
                    .filter(CheckResult::unmatchedProbes)
                    .forEach(check -> deviations.merge(
                            Text.of(
                                    "check_sentence",
                                    Text.of(
                                            "check_with_reason",
                                            check.labelWording(),
                                            Text.of("check_unmatched_probes"))),
                            1,
                            Integer::sum));
            Remarks.of(run).deviations().forEach(note -> deviations.merge(note.wording(), 1, Integer::sum));
        }
    }

    void add(Unit unit) {
        List<Run> passes = CertificateStatus.passesInForce(unit);
        CertificateStatus status = unit.status() == Unit.Status.PASSED && !passes.isEmpty()
                ? CertificateStatus.of(passes.get(passes.size() - 1), unit).apartFromSimulation()
                : new CertificateStatus(List.of(CertificateStatus.wordingOf(unit)));
        if (!status.sound()) {
            others.add(new LotRecord.NotCovered(unit.serial(), unit.panel(), status.wording()));
            return;
        }
        PanelRecord last = new PanelRecord(passes.get(passes.size() - 1), unit);
        covered.add(new LotRecord.Covered(
                unit.serial(),
                unit.panel(),
                passes.stream().map(this::count).sorted().toList(),
                passes.stream().map(run -> run.header().id()).toList(),
                requireNonNullElse(last.run().endedAt(), last.run().header().startedAt()),
                last.earlierFailures() > 0,
                last.reworked()));
        instruments.addAll(UsedInstrument.in(passes));
        calibration = calibration.worse(CalibrationStatus.ofAll(passes));
    }

    private int count(Run run) {
        RunHeader header = run.header();
        int next = tests.size() + 1;
        TestTally test = tests.computeIfAbsent(
                new Key(header.panel(), header.recipe(), header.test(), header.documents()),
                first -> new TestTally(next));
        test.add(run);
        return test.number;
    }

    LotRecord toRecord(String lot, boolean simulated) {
        List<LotRecord.Test> all = new ArrayList<>();
        tests.forEach((key, test) -> all.add(new LotRecord.Test(
                test.number,
                key.panel(),
                key.recipe(),
                key.test(),
                key.documents(),
                test.panels,
                List.copyOf(test.checks.values()),
                test.deviations.entrySet().stream()
                        .map(each -> new LotRecord.Deviation(each.getKey(), each.getValue()))
                        .toList())));
        return new LotRecord(
                lot,
                simulated,
                covered,
                others,
                all,
                instruments.stream().sorted(UsedInstrument.ORDER).toList(),
                calibration);
    }
}
