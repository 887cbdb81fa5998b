package io.ninepoint.web.floor;

import io.ninepoint.engine.Job;
import io.ninepoint.engine.Run;
import io.ninepoint.engine.RunState;
import io.ninepoint.engine.UnitContext;
import io.ninepoint.input.Serials;
import io.ninepoint.line.StartRequest;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.recipe.Recipe;
import io.ninepoint.scoring.Verdict;
import io.ninepoint.store.SerialIndex;
import io.ninepoint.unit.StartCheck;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Why the operator must confirm a scan.
 *
 * @param label the model's form of label, where the serial does not fit it
 * @param earlier the panel's last verdict by this recipe
 * @param failures those that are open, other than that one
 * @param panelOnRecord the unit's model, if another was chosen
 */
public record ScanWarnings(
        String serial,
        String model,
        PanelModel.@Nullable Label label,
        @Nullable Run earlier,
        List<UnitContext.Failure> failures,
        @Nullable String panelOnRecord) {
    /** A golden sample is meant to come back, and so is a panel whose run the equipment or a user ended early. */
    static ScanWarnings of(String serial, Job job, StartRequest request, StartCheck.Permit permit) {
        PanelModel model = job.panel().value();
        Recipe recipe = job.recipe().value();
        boolean goldenSample = request.reference() || recipe.checksStation();
        Run earlier = permit.history().runs().stream()
                .filter(run -> !goldenSample)
                .filter(run -> run.header().recipe().equals(recipe.name())
                        && Objects.equals(run.header().test(), request.test()))
                .filter(run -> run.state() == RunState.FINISHED || run.verdict() == Verdict.FAIL)
                .reduce((before, after) -> after)
                .orElse(null);
        List<UnitContext.Failure> failures = permit.context().openFailures().stream()
                .filter(failure -> !goldenSample
                        && (earlier == null
                                || !failure.run().equals(earlier.header().id())))
                .toList();
        PanelModel.Label label = model.label();
        return new ScanWarnings(
                serial,
                model.model(),
                label == null || Serials.fits(serial, label::fits) ? null : label,
                earlier,
                failures,
                permit.context().panelOnRecord());
    }

    /** Whether a scan in another letter case names another panel, and so confirms nothing. */
    public boolean caseSensitive() {
        return SerialIndex.CASE_SENSITIVE;
    }

    boolean any() {
        return label != null || earlier != null || !failures.isEmpty() || panelOnRecord != null;
    }
}
