package io.ninepoint.quality.certificate;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.campaign.Campaign;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunHeader;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.text.Text;
import io.ninepoint.unit.Disposition;
import io.ninepoint.unit.Unit;
import io.ninepoint.unit.UnitHistory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a printed record may be relied on for. It is a certificate only when there is no reason against.
 *
 * @param reservations each in a few words, for the head of every page
 */
public record CertificateStatus(List<Text> reservations) {
    private static final Text NOT_ENDED = Text.of("certificate_not_ended");
    private static final Text RELIABILITY_SAMPLE = Text.of("certificate_reliability_sample");

    public static CertificateStatus of(Run run, Unit unit) {
        RunHeader header = run.header();
        List<Text> against = new ArrayList<>(simulated(header.simulated()));
        if (header.reference()) {
            against.add(Text.of("certificate_golden_sample"));
        }
        // A panel that has been through a campaign is no longer new, whichever run is asked for.
        if (header.campaign() != null
                || unit.history().runs().stream()
                        .anyMatch(other -> other.header().campaign() != null)) {
            against.add(RELIABILITY_SAMPLE);
        }
        against.addAll(
                switch (run.state()) {
                    case FINISHED -> verdict(run.verdict());
                    case STOPPED -> List.of(Text.of("certificate_stopped"));
                    case ERROR -> List.of(Text.of("certificate_equipment_error"));
                    case QUEUED, RUNNING, WAITING, INTERRUPTED -> List.of(NOT_ENDED);
                });
        if (run.verdict() == Verdict.PASS) {
            against.addAll(unit(run, unit));
            if (!run.checks().isEmpty() && run.checks().stream().noneMatch(CheckResult::hasLimit)) {
                against.add(Text.of("certificate_no_limits"));
            }
        }
        against.addAll(calibration(
                run.verdict() == Verdict.PASS
                        ? Stream.concat(Stream.of(run), passesInForce(unit).stream())
                                .toList()
                        : List.of(run)));
        return new CertificateStatus(against);
    }

    public static CertificateStatus of(Campaign campaign, List<Run> runs) {
        List<Text> against = new ArrayList<>(simulated(campaign.plan().simulated()));
        if (campaign.state() != Campaign.State.FINISHED) {
            against.add(campaign.state() == Campaign.State.RUNNING ? NOT_ENDED : Text.of("certificate_abandoned"));
        }
        against.addAll(verdict(campaign.verdict()));
        against.addAll(calibration(runs));
        return new CertificateStatus(against);
    }

    /** For a report that judges no panel. */
    public static CertificateStatus ofStudy(boolean simulated, boolean complete, List<Run> runs) {
        List<Text> against = new ArrayList<>(simulated(simulated));
        if (!complete) {
            against.add(NOT_ENDED);
        }
        against.addAll(calibration(runs));
        return new CertificateStatus(against);
    }

    static CertificateStatus ofLot(boolean simulated, int covered) {
        List<Text> against = new ArrayList<>(simulated(simulated));
        if (covered == 0) {
            against.add(Text.of("certificate_none_covered"));
        }
        return new CertificateStatus(against);
    }

    /** The latest pass of each production recipe that still counts for the unit, oldest first. */
    static List<Run> passesInForce(Unit unit) {
        Map<String, Run> latest = new LinkedHashMap<>();
        for (Run run : unit.history().runs()) {
            RunHeader header = run.header();
            if (run.verdict() == Verdict.PASS
                    && !header.reference()
                    && header.campaign() == null
                    && isOwnModel(run, unit)
                    && !isUndoneByRework(run, unit)) {
                String test = header.recipe() + "\n" + header.test();
                latest.remove(test);
                latest.put(test, run);
            }
        }
        return List.copyOf(latest.values());
    }

    /** Rework that puts a panel back at a later stage of its route leaves the stages before it passed. */
    private static boolean isUndoneByRework(Run run, Unit unit) {
        List<String> stages = unit.stagesReached().stream()
                .map(each -> each.toLowerCase(Locale.ROOT))
                .toList();
        int own = stages.indexOf(run.header().recipe().toLowerCase(Locale.ROOT));
        return unit.history().dispositions().stream()
                .filter(each ->
                        each.action() == Disposition.Action.REWORK && each.sequence() > UnitHistory.sequenceOf(run))
                .anyMatch(each -> own < 0
                        || own
                                >= stages.indexOf(
                                        requireNonNullElse(each.target(), "").toLowerCase(Locale.ROOT)));
    }

    public boolean sound() {
        return reservations.isEmpty();
    }

    public Text wording() {
        return Text.join("join_dot", reservations);
    }

    /** The same, for a record on which the word is said once for all. */
    CertificateStatus apartFromSimulation() {
        return new CertificateStatus(reservations.stream()
                .filter(each -> !simulated(true).contains(each))
                .toList());
    }

    /** A pass certifies a panel only while nothing else in its history speaks against it. */
    private static List<Text> unit(Run run, Unit unit) {
        List<Text> against = new ArrayList<>();
        boolean failedSince = unit.history().runs().stream()
                .dropWhile(other -> !other.header().id().equals(run.header().id()))
                .anyMatch(other -> other.verdict() == Verdict.FAIL);
        if (failedSince || !unit.openFailures().isEmpty()) {
            against.add(Text.of("certificate_failed_another"));
        }
        if (!isOwnModel(run, unit)) {
            against.add(Text.of("certificate_other_model"));
        }
        if (unit.wasDecidedAfter(Disposition.Action.REWORK, run)) {
            against.add(Text.of("certificate_reworked"));
        }
        boolean production = !run.header().reference() && run.header().campaign() == null;
        if (unit.status() == Unit.Status.HELD || unit.status() == Unit.Status.SCRAPPED) {
            against.add(wordingOf(unit));
        } else if (production
                && (unit.nextStage().isPresent() || (against.isEmpty() && unit.status() != Unit.Status.PASSED))) {
            against.add(unfinished(unit));
        }
        return against;
    }

    /** The status of a unit that has not passed. */
    static Text wordingOf(Unit unit) {
        return switch (unit.status()) {
            case HELD -> Text.of("certificate_held");
            case SCRAPPED -> Text.of("certificate_scrapped");
            case FAILED -> Text.of("certificate_failed");
            case IN_PROCESS, PASSED -> unfinished(unit);
        };
    }

    private static Text unfinished(Unit unit) {
        return unit.nextStage().isPresent()
                ? Text.of("certificate_route_not_complete")
                : Text.of("certificate_testing_not_complete");
    }

    private static boolean isOwnModel(Run run, Unit unit) {
        return unit.panel().equalsIgnoreCase(run.header().panel())
                && !unit.wasDecidedAfter(Disposition.Action.CHANGE_MODEL, run);
    }

    private static List<Text> calibration(List<Run> runs) {
        return CalibrationStatus.ofAll(runs) == CalibrationStatus.OVERDUE
                ? List.of(Text.of("certificate_calibration_overdue"))
                : List.of();
    }

    private static List<Text> simulated(boolean simulated) {
        return simulated ? List.of(Text.of("certificate_simulated")) : List.of();
    }

    private static List<Text> verdict(Verdict verdict) {
        return switch (verdict) {
            case PASS -> List.of();
            case FAIL -> List.of(Text.of("certificate_failed"));
            case INCOMPLETE -> List.of(Text.of("certificate_no_verdict"));
        };
    }
}
