package io.ninepoint.web;

import io.ninepoint.engine.Run;
import io.ninepoint.engine.UnitContext;
import io.ninepoint.text.Text;
import io.ninepoint.unit.Disposition;
import io.ninepoint.unit.Unit;
import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the screens say of a unit, and of a run's meaning for it. Each is also a property in a template. */
@TemplateExtension
public final class UnitWording {
    private UnitWording() {}

    /** The failures from before this run that it leaves open. A golden sample is there to judge the station. */
    public static List<UnitContext.Failure> earlierFailures(Run run) {
        UnitContext unit = run.header().unit();
        return unit == null || run.header().reference() ? List.of() : unit.leftOpenBy(run);
    }

    /** Those that the run is no retest of. */
    public static List<UnitContext.Failure> otherFailures(Run run) {
        return earlierFailures(run).stream()
                .filter(failure -> !failure.isRetestedBy(run.header()) || otherModel(run) != null)
                .toList();
    }

    /** The unit's model, if the run is of another. */
    public static @Nullable String otherModel(Run run) {
        UnitContext unit = run.header().unit();
        return unit == null ? null : unit.panelOnRecord();
    }

    public static boolean unchecked(Run run) {
        UnitContext unit = run.header().unit();
        return unit != null && unit.mesCheck() == UnitContext.MesCheck.NO_ANSWER;
    }

    /** Where a panel on a route goes after this run. */
    public static @Nullable String destination(Run run) {
        UnitContext unit = run.header().unit();
        UnitContext.RouteStage stage = unit == null ? null : unit.route();
        if (stage == null || !run.state().ended()) {
            return null;
        }
        return switch (run.verdict()) {
            case PASS ->
                stage.next() != null
                        ? Messages.text("route_next", stage.next().wording())
                        : earlierFailures(run).isEmpty() ? Messages.text("route_complete", stage.name()) : null;
            case INCOMPLETE -> Messages.text("route_again");
            case FAIL ->
                stage.lastAttempt()
                        ? Messages.text("route_held")
                        : stage.attemptsLeft() == null
                                ? Messages.text("route_retest")
                                : Messages.text("route_retest_left", stage.attemptsLeft() - 1);
        };
    }

    public static String sentence(UnitContext.Failure failure) {
        return Messages.text(
                "unit_open_failure",
                Titles.recipeTitle(failure.recipe())
                        + (failure.test() == null
                                ? ""
                                : " (" + Titles.testTitle(failure.test(), failure.panel()) + ")"),
                Titles.stationTitle(failure.station()),
                Formats.when(failure.startedAt()),
                Text.withCommas(failure.labels()));
    }

    public static String word(Unit.Status status) {
        return Messages.text("unit_status_" + status.name().toLowerCase(Locale.ROOT));
    }

    public static String tone(Unit.Status status) {
        return switch (status) {
            case IN_PROCESS -> "run";
            case PASSED -> "pass";
            case FAILED -> "fail";
            case HELD -> "pause";
            case SCRAPPED -> "stop";
        };
    }

    public static String label(Disposition.Action action) {
        return Messages.text("unit_action_" + action.name().toLowerCase(Locale.ROOT));
    }

    public static String help(Disposition.Action action) {
        return Messages.text("unit_action_" + action.name().toLowerCase(Locale.ROOT) + "_help");
    }

    public static String page(Unit unit) {
        return "/serials?serial=" + Formats.inUrl(unit.serial());
    }
}
