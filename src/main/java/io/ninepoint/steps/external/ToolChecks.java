package io.ninepoint.steps.external;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Checks;
import io.ninepoint.engine.StepRecord;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Call;
import io.ninepoint.scoring.Authority;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a call's values into checks. Each names its tool, and only that tool can make it again. */
record ToolChecks(Call step) {
    private static final int MOST_IN_A_RUN = 500;

    /** Checks that a run may gain without any step having declared them. */
    private static final Set<String> ENGINES_OWN = Set.of(
            "picture",
            "power",
            "dropouts",
            "exposure",
            "logic-current",
            "backlight-current",
            "backlight-status",
            "surface-temperature");

    /** Under the id of one of the model's checks, a value would seem to have met that check's limit. */
    static boolean isReserved(String id, PanelModel model) {
        return ENGINES_OWN.contains(id)
                || id.startsWith("reference-")
                || model.limits().containsKey(id)
                || model.check(id).isPresent();
    }

    List<CheckResult> declared() {
        return step.limits().keySet().stream()
                .map(id -> judge(id, Checks.NOT_YET))
                .toList();
    }

    void record(Map<String, Measured> values, PanelModel model, StepRecord record) {
        step.limits()
                .keySet()
                .forEach(id -> record.add(
                        judge(id, values.getOrDefault(id, Measured.missing(Text.of("check_tool_gave_none"))))));
        values.forEach((id, value) -> {
            if (!step.limits().containsKey(id)) {
                report(id, value, model, record);
            }
        });
    }

    /** For a value that has no limit in this call. One that another call of the tool judges is left to that call. */
    private void report(String id, Measured value, PanelModel model, StepRecord record) {
        List<CheckResult> checks = record.checks();
        CheckResult earlier = checks.stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElse(null);
        if (isReserved(id, model) || (earlier != null && !origin().equals(earlier.noteMessage()))) {
            record.note("tool-value-ignored", Text.of("note_tool_value_ignored", id, step.tool()));
        } else if (earlier == null && checks.size() >= MOST_IN_A_RUN) {
            throw new EquipmentFault(
                    step.tool(),
                    EquipmentFault.Kind.GARBLED,
                    Text.of("tool_too_many_checks", MOST_IN_A_RUN),
                    Text.of("remedy_tool_output"));
        } else if (earlier == null || earlier.status() == CheckResult.Status.REPORTED) {
            record.add(judge(id, value));
        }
    }

    private CheckResult judge(String id, Measured value) {
        Call.ValueLimit given = step.limits().get(id);
        Limit limit = given == null ? Limit.NONE : Limit.of(given.range(), Authority.RECIPE);
        String unit = given == null ? "" : requireNonNullElse(given.unit(), "");
        CheckResult check = limit.judge(id, step.labelOf(id), unit, value);
        if (value instanceof Measured.Missing missing && !limit.judges()) {
            // A tool that gives nonsense for one value is not trusted to pass the panel on the others.
            check = CheckResult.of(id, step.labelOf(id), unit, CheckResult.Status.MISSING, Authority.RECIPE)
                    .withheld(missing.reason());
        }
        return check.explained(check.reasonWording(), origin());
    }

    private Text origin() {
        return Text.of("check_from_tool", step.tool());
    }

    /** What a simulated tool gives: a value within each limit, or for a defective panel the first one out of spec. */
    Map<String, Measured> simulated(boolean defective) {
        Map<String, Measured> values = new LinkedHashMap<>();
        step.limits().forEach((id, limit) -> {
            BigDecimal low = limit.range().lowest();
            BigDecimal high = limit.range().highest();
            BigDecimal value = requireNonNullElse(
                    limit.range().typ(), requireNonNullElse(low, requireNonNullElse(high, BigDecimal.ZERO)));
            if (defective && values.isEmpty()) {
                value = high != null
                        ? high.add(BigDecimal.ONE)
                        : requireNonNullElse(low, value).subtract(BigDecimal.ONE);
            }
            values.put(id, Measured.of(value.doubleValue()));
        });
        return values;
    }
}
