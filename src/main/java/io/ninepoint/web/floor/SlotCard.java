package io.ninepoint.web.floor;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Prompt;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.line.live.StationState;
import io.ninepoint.line.live.StationView;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.text.Text;
import io.ninepoint.web.Formats;
import io.ninepoint.web.Messages;
import io.ninepoint.web.NotableChecks;
import io.ninepoint.web.Outcome;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A slot as an operator sees it.
 *
 * @param run the one in progress, or else the last
 * @param trouble what holds up its run, ended its last one, or keeps it from starting another
 * @param blocked its safe state is not confirmed
 */
public record SlotCard(
        String id, @Nullable Run run, @Nullable Trouble trouble, boolean blocked) {
    private static final int REASONS_THAT_FIT = 3;
    private static final int VALUES_THAT_FIT = 15;

    /** A prompt's button. Enter alone presses it only where no judgement is asked for. */
    public record Choice(String value, String label, String style, String icon, boolean byEnter) {
        static Choice of(Prompt prompt, String value) {
            if (prompt.kind() == Prompt.Kind.UPLOAD
                    && value.equals(prompt.choices().get(0))) {
                return new Choice(value, Messages.text("choice_upload"), "done", "upload", false);
            }
            if (prompt.kind() == Prompt.Kind.INSPECT && !value.equals(Prompt.PASS)) {
                return new Choice(value, Messages.local(prompt.titleOf(value)), "danger", "fail", false);
            }
            return switch (value) {
                case Prompt.DONE ->
                    new Choice(
                            value,
                            Messages.text("choice_done"),
                            "done",
                            "pass",
                            prompt.choices().size() == 1);
                case Prompt.PASS -> new Choice(value, Messages.text("choice_pass"), "pass", "pass", false);
                case Prompt.FAIL -> new Choice(value, Messages.text("choice_fail"), "danger", "fail", false);
                case Prompt.CONTINUE -> new Choice(value, Messages.text("choice_continue"), "done", "run", false);
                case Prompt.PANEL_FAILURE ->
                    new Choice(value, Messages.text("choice_panel_failure"), "danger", "fail", false);
                case Prompt.EQUIPMENT_FAULT ->
                    new Choice(value, Messages.text("choice_equipment_fault"), "", "fault", false);
                case Prompt.STOP -> new Choice(value, Messages.text("choice_stop"), "danger", "stop", false);
                case Prompt.PLAY -> new Choice(value, Messages.text("choice_play"), "", "run", false);
                case Prompt.SKIP -> new Choice(value, Messages.text("choice_skip"), "", "next", false);
                default -> new Choice(value, Formats.capitalised(value), "", "next", false);
            };
        }
    }

    static SlotCard of(StationView.SlotView slot) {
        Run run = slot.run();
        if (slot.cause() != null) {
            return new SlotCard(
                    slot.id(),
                    run,
                    Trouble.of(slot.causeWording(), slot.remedyWording()),
                    slot.state() == StationState.BLOCKED);
        }
        Run.Fault fault = run != null && run.state() == RunState.ERROR ? run.fault() : null;
        return new SlotCard(
                slot.id(), run, fault == null ? null : Trouble.of(fault.causeWording(), fault.remedyWording()), false);
    }

    public boolean busy() {
        return run != null && !run.state().ended();
    }

    public Outcome outcome() {
        return trouble != null && !busy() ? Outcome.FAULT : run == null ? Outcome.IDLE : Outcome.of(run);
    }

    boolean isTesting(String serial) {
        return run != null && busy() && SerialIndex.key(run.header().serial()).equals(SerialIndex.key(serial));
    }

    /** Its run, if that waits for a rescan and this scan was made at this slot. */
    Optional<Run> awaitingRescan(Scan scan) {
        boolean here = requireNonNullElse(scan.slot(), "").isBlank()
                ? isTesting(requireNonNullElse(scan.serial(), "").strip())
                : id.equals(scan.slot());
        return Optional.ofNullable(run)
                .filter(held -> here && held.prompt() != null && held.prompt().kind() == Prompt.Kind.RESCAN);
    }

    /** What holds its run up, other than a user or a fault. */
    public @Nullable String waiting() {
        Text what = run == null || !busy() ? null : run.progress().waitingWording();
        return what == null ? null : Messages.local(what);
    }

    /** What an operator must attend to. A fault that ended a run is history once its shift is over. */
    Optional<String> need(Instant shiftStart) {
        if (run != null && run.prompt() != null) {
            return Optional.of(Messages.local(run.prompt().wording()));
        }
        boolean past = !blocked
                && run != null
                && run.endedAt() != null
                && run.endedAt().isBefore(shiftStart);
        return trouble == null || past ? Optional.empty() : Optional.of(trouble.cause() + " " + trouble.remedy());
    }

    public int percentDone() {
        if (run == null || run.progress().secondsPlanned() <= 0) {
            return 0;
        }
        return (int) Math.max(
                0, 99 * (1 - run.progress().secondsLeft() / run.progress().secondsPlanned()));
    }

    /** A step that overruns its plan is not shown as done. */
    public String timeLeft() {
        double seconds = run == null ? 0 : run.progress().secondsLeft();
        return seconds < 1 ? Messages.text("time_left_none") : Formats.span(seconds);
    }

    public List<Choice> choices() {
        Prompt prompt = run == null ? null : run.prompt();
        return prompt == null
                ? List.of()
                : prompt.choices().stream()
                        .filter(value -> prompt.kind() != Prompt.Kind.RESCAN || !value.equals(Prompt.RESCAN))
                        .map(value -> Choice.of(prompt, value))
                        .toList();
    }

    /** The checks behind the verdict. */
    public List<CheckResult> reasons() {
        if (run == null) {
            return List.of();
        }
        return switch (Outcome.of(run)) {
            case PASS, PASS_THIS_TEST -> NotableChecks.marginal(run);
            case INCOMPLETE -> NotableChecks.unjudged(run);
            default -> NotableChecks.failing(run);
        };
    }

    public List<CheckResult> firstReasons() {
        return reasons().stream().limit(REASONS_THAT_FIT).toList();
    }

    public int moreReasons() {
        return Math.max(0, reasons().size() - REASONS_THAT_FIT);
    }

    /** In a few words, why its tile shows a failure, a fault or no verdict. */
    public @Nullable String why() {
        if (run != null && run.failed()) {
            List<CheckResult> failing = NotableChecks.failing(run);
            if (!failing.isEmpty()) {
                String first = inBrief(failing.get(0));
                return failing.size() > 1 ? Messages.text("and_more", first, failing.size() - 1) : first;
            }
        }
        if (trouble != null) {
            return trouble.cause();
        }
        return outcome() == Outcome.STOPPED
                ? stopCause()
                : reasons().stream().findFirst().map(SlotCard::inBrief).orElse(null);
    }

    private static String inBrief(CheckResult check) {
        Text detail = check.value() != null ? Text.literal(Formats.valueText(check)) : check.reasonWording();
        return Messages.local(
                detail == null ? check.labelWording() : Text.of("check_with_reason", check.labelWording(), detail));
    }

    /** Who or what stopped its run, such as a shutdown of the server. */
    public @Nullable String stopCause() {
        return run == null ? null : Formats.stopCause(run);
    }

    /** What its run measured. Where not all fit, those that have a limit come first. */
    public List<CheckResult> values() {
        List<CheckResult> all = run == null
                ? List.of()
                : run.checks().stream().filter(check -> check.value() != null).toList();
        return all.size() <= VALUES_THAT_FIT
                ? all
                : all.stream()
                        .sorted(Comparator.comparing((CheckResult check) -> !check.failed())
                                .thenComparing(check -> !check.hasLimit()))
                        .limit(VALUES_THAT_FIT)
                        .toList();
    }

    /** Names what a sound should announce, beginning with its tone; absent while there is nothing. */
    public @Nullable String cue() {
        Outcome outcome = run != null && run.failed() && outcome() == Outcome.RUNNING ? Outcome.FAIL : outcome();
        if (outcome == Outcome.IDLE || outcome == Outcome.QUEUED || outcome == Outcome.RUNNING) {
            return null;
        }
        return outcome.tone() + " "
                + (run == null
                        ? id
                        : run.header().id()
                                + (run.prompt() == null
                                        ? ""
                                        : " " + run.prompt().id()));
    }
}
