package io.ninepoint.unit;

import io.ninepoint.engine.UnitContext;
import io.ninepoint.input.BadInput;
import io.ninepoint.recipe.Route;
import io.ninepoint.station.Busy;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.Optional;

/** Whether a production start is the one that a unit needs next, and if not, where the panel should go. */
final class RouteCheck {
    private RouteCheck() {}

    static void requireNotHeld(Unit unit) {
        if (unit.status() == Unit.Status.SCRAPPED) {
            throw new Busy(Text.of("unit_scrapped", unit.serial()), Text.of("remedy_unit_scrapped"));
        }
        if (unit.status() == Unit.Status.HELD) {
            throw new Busy(Text.of("unit_held", unit.serial()), Text.of("remedy_unit_held"));
        }
    }

    /** Gives the stage that this start is. It is none if the route has no part in it. */
    static Optional<UnitContext.RouteStage> stageOf(Unit unit, String recipe, String station) {
        Route route = unit.route();
        if (route == null) {
            return Optional.empty();
        }
        Route.Stage next = unit.nextStage().orElse(null);
        if (route.stages().stream().noneMatch(stage -> stage.recipe().equalsIgnoreCase(recipe))
                && (next == null
                        || unit.openFailures().stream()
                                .anyMatch(failure -> failure.recipe().equals(recipe)))) {
            // An extra test of a finished panel, or the only way to clear that failure.
            return Optional.empty();
        }
        if (next == null) {
            throw complete(unit, route);
        }
        // A panel that has cooled goes back by one stage.
        boolean warmsAgain = unit.warmingStage()
                .filter(before -> before.recipe().equalsIgnoreCase(recipe))
                .isPresent();
        int stage = unit.stagesPassed() + (warmsAgain ? 0 : 1);
        Route.Stage due = route.stages().get(stage - 1);
        if (!due.recipe().equalsIgnoreCase(recipe)) {
            throw new Busy(
                    Text.of("unit_wrong_stage", unit.serial(), Text.recipe(recipe), route.name()), destination(next));
        }
        if (!due.stations().isEmpty() && !due.lists(station)) {
            throw new Busy(
                    Text.of("unit_wrong_station", unit.serial(), Text.station(station), route.name()),
                    destination(due));
        }
        Duration within = due.warmWithin();
        return Optional.of(new UnitContext.RouteStage(
                route.name(),
                stage,
                route.stages().size(),
                warmsAgain ? null : unit.attemptsLeft(),
                route.stages().stream().skip(stage).findFirst().orElse(null),
                within == null ? null : (Double) Durations.seconds(within)));
    }

    static String nextRecipe(Unit unit, String station) {
        Route route = unit.route();
        if (route == null) {
            throw new BadInput(Text.of("unit_no_route", unit.serial(), unit.panel()), Text.of("remedy_choose_recipe"));
        }
        Route.Stage next = unit.nextStage().orElseThrow(() -> complete(unit, route));
        return unit.warmingStage()
                .filter(before -> before.lists(station) && !next.lists(station))
                .orElse(next)
                .recipe();
    }

    static Busy otherModel(Unit unit, String asked) {
        Text correction = Text.of("remedy_unit_other_model", unit.panel());
        return new Busy(
                Text.of("unit_other_model", unit.serial(), unit.panel(), asked),
                unit.nextStage()
                        .map(next -> Text.of("join_cause_then_remedy", destination(next), correction))
                        .map(Text.class::cast)
                        .orElse(correction));
    }

    private static Busy complete(Unit unit, Route route) {
        return new Busy(
                Text.of("unit_route_complete", unit.serial(), route.name()),
                unit.openFailures().isEmpty()
                        ? Text.of("remedy_route_complete")
                        : Text.of(
                                "remedy_retest_recipe",
                                Text.recipe(unit.openFailures().get(0).recipe())));
    }

    private static Text destination(Route.Stage stage) {
        return Text.of("remedy_take_to", stage.wording());
    }
}
