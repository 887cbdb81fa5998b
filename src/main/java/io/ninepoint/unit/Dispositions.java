package io.ninepoint.unit;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.access.Audit;
import io.ninepoint.catalog.Catalog;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Database;
import io.ninepoint.store.Sql;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import jakarta.inject.Singleton;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Records engineers' decisions, each with its audit entry. It checks no roles. */
@Singleton
public final class Dispositions {
    private static final int LONGEST_REASON = 1000;

    private final Database database;
    private final Sql sql;
    private final Units units;
    private final Catalog catalog;
    private final WorkInProgress workInProgress;
    private final Audit audit;

    /**
     * @param panel the new model, for a change of model
     * @param recipe the stage at which a reworked unit starts again; the first if there is none
     */
    public record Request(
            String serial,
            Disposition.Action action,
            String reason,
            @Nullable String panel,
            @Nullable String recipe) {}

    Dispositions(Database database, Sql sql, Units units, Catalog catalog, WorkInProgress workInProgress, Audit audit) {
        this.database = database;
        this.sql = sql;
        this.units = units;
        this.catalog = catalog;
        this.workInProgress = workInProgress;
        this.audit = audit;
    }

    /** @throws Busy if the unit is under test, or its status does not allow this */
    public Unit record(Request request, String by) {
        String reason = request.reason().strip();
        if (reason.isEmpty() || reason.length() > LONGEST_REASON) {
            throw new BadInput(Text.of("unit_reason_needed", LONGEST_REASON), Text.of("remedy_reason_for_decision"));
        }
        Unit unit = units.require(request.serial());
        if (unit.isUnderTest()) {
            throw new Busy(Text.of("unit_under_test", unit.serial()), Text.of("remedy_wait_for_other_run"));
        }
        if (!unit.actions().contains(request.action())) {
            throw new Busy(
                    Text.of(
                            "unit_action_not_possible",
                            Term.of(request.action()),
                            unit.serial(),
                            Term.of(unit.status())),
                    Text.of("remedy_look_at_unit"));
        }
        String target = target(request, unit);
        UnitHistory history = unit.history();
        database.write(() -> {
            workInProgress.beforeChange(
                    history,
                    units.history(history.serial(), history.simulated()).nextSequence() == history.nextSequence());
            sql.change(
                    "insert into disposition values (?, ?, ?, ?, ?, ?, ?, ?)",
                    Arrays.asList(
                            unit.serial(),
                            history.simulated(),
                            history.nextSequence(),
                            request.action().name(),
                            target,
                            by,
                            reason,
                            System.currentTimeMillis()));
            audit.record(
                    by,
                    "unit." + request.action().word(),
                    unit.serial(),
                    "was " + unit.status() + " as " + unit.panel() + (target == null ? "" : ", now to " + target) + ": "
                            + reason);
        });
        return units.require(request.serial());
    }

    private @Nullable String target(Request request, Unit unit) {
        String recipe = requireNonNullElse(request.recipe(), "").strip();
        if (request.action() == Disposition.Action.CHANGE_MODEL) {
            String model = catalog.panel(requireNonNullElse(request.panel(), ""))
                    .value()
                    .model();
            if (model.equalsIgnoreCase(unit.panel())) {
                throw new BadInput(
                        Text.of("unit_same_model", unit.serial(), model), Text.of("remedy_choose_another_model"));
            }
            return model;
        }
        if (request.action() != Disposition.Action.REWORK || recipe.isEmpty()) {
            return null;
        }
        return unit.stagesReached().stream()
                .filter(recipe::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Text.of("unit_stage_not_reached", unit.serial(), Words.quote(recipe)),
                        Text.of("remedy_choose_stage_reached")));
    }
}
