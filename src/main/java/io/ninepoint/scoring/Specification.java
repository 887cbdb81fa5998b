package io.ninepoint.scoring;

import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Check;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The limits that a panel is judged by: the manufacturer's, tightened by any internal ones. */
public record Specification(PanelModel panel, @Nullable InternalLimits internal) {
    /** One result for each id, in that order. One that the model does not have is missing. */
    public List<CheckResult> score(List<String> checkIds, Readings readings) {
        return checkIds.stream()
                .map(id -> panel.check(id)
                        .map(check -> score(check, readings))
                        .orElseGet(() -> limitOf(id)
                                .judge(
                                        id,
                                        Text.literal(id),
                                        "",
                                        Measured.missing(Text.of("plan_no_such_check", panel.model(), id)))))
                .toList();
    }

    /** A result for every check of the model. */
    public List<CheckResult> scoreAll(Readings readings) {
        return panel.checks().values().stream()
                .map(check -> score(check, readings))
                .toList();
    }

    /**
     * While readings are still due. A uniformity that fails on the points so far fails whatever the others give, so it is
     * judged with those taken to be like the centre. Any other check is missing until it has all its readings.
     */
    public CheckResult scoreSoFar(Check check, Readings readings, Set<Spot> due) {
        Pattern picture = check.pictures().get(0);
        Light centre = readings.at(new Spot(picture, check.centre())).orElse(null);
        if (centre == null || !check.isLuminanceUniformity() || !check.points().contains(check.centre())) {
            return score(check, readings);
        }
        Map<Spot, Light> all = new HashMap<>(readings.bySpot());
        due.stream().filter(spot -> spot.pattern().equals(picture)).forEach(spot -> all.put(spot, centre));
        return score(check, new Readings(all, readings.floor()));
    }

    public Limit limitOf(String id) {
        SpecLimit row = panel.limits().get(id);
        Limit manufacturer = row == null ? Limit.NONE : Limit.of(row, Authority.MAKER);
        InternalLimits.Entry own =
                internal == null ? null : internal.entriesFor(panel).get(id);
        return own == null ? manufacturer : manufacturer.tightenedBy(own);
    }

    public CheckResult judge(Figure figure, Measured measured) {
        return limitOf(figure.id()).judge(figure.id(), figure.label(), figure.unit(), measured);
    }

    private CheckResult score(Check check, Readings readings) {
        return limitOf(check.id())
                .judge(check.id(), check.label(), check.unit(), Formulas.measure(check, readings, panel.optics()));
    }
}
