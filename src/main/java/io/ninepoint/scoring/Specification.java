package io.ninepoint.scoring;

import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.MakerLimit;
import io.ninepoint.panel.PanelModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The limits that a panel is judged by: the maker's, with a plant's on top. */
public record Specification(PanelModel panel, @Nullable PlantLimits plant) {
    /** One result for each id, in that order. */
    public List<CheckResult> score(List<String> checkIds, Readings readings) {
        return checkIds.stream()
                .map(id -> score(OpticalChecks.quantity(id), readings))
                .toList();
    }

    public Limit limitOf(String id) {
        MakerLimit row = panel.limits().get(id);
        Limit maker = row == null ? Limit.NONE : Limit.ofMaker(row.lowest(), row.typ(), row.highest());
        PlantLimits.Entry own = plant == null ? null : plant.entriesFor(panel).get(id);
        return own == null ? maker : maker.tightenedBy(own);
    }

    public CheckResult judge(Figure figure, Measured measured) {
        return limitOf(figure.id()).judge(figure.id(), figure.label(), figure.unit(), measured);
    }

    private CheckResult score(Quantity quantity, Readings readings) {
        OpticalCheck check = OpticalChecks.of(quantity);
        Measured measured = Evidence.weigh(readings, evidence -> check.measure(evidence, panel.optics()));
        return limitOf(quantity.id())
                .judge(quantity.id(), quantity.label(), check.unit(quantity, panel.optics()), measured);
    }
}
