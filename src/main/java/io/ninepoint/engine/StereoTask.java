package io.ninepoint.engine;

import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.View;
import io.ninepoint.panel.Figure;
import io.ninepoint.panel.Optics;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.StereoRows;
import io.ninepoint.station.Demand;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A person holds each lens of the 3D glasses before the meter, and tilts it, while the meter reads the line patterns. */
record StereoTask(StereoRows rows) implements Task {
    @Override
    public String label() {
        return "3D";
    }

    @Override
    public Duration planned() {
        return Duration.ofMinutes(2);
    }

    @Override
    public Duration deadline() {
        return Views.DEADLINE;
    }

    @Override
    public List<CheckResult> declared() {
        return rows.figures().stream()
                .map(figure -> rows.specification().judge(figure, Checks.NOT_YET))
                .toList();
    }

    @Override
    public Set<Demand.Need> needs() {
        return Set.of(Demand.Need.SIGNAL, Demand.Need.METER);
    }

    @Override
    public Set<String> storedPatterns() {
        return rows.figures().equals(List.of(Figure.STEREO_LUMINANCE))
                ? Set.of()
                : Set.of(StereoRows.LEFT_LIT, StereoRows.RIGHT_LIT);
    }

    @Override
    public Activity begin(Bench bench) {
        Optics optics = bench.model.optics();
        return Views.turn(bench, "3d.csv", views -> {
            List<CheckResult> checks = new ArrayList<>();
            if (bench.model.has(Figure.STEREO_LUMINANCE)) {
                checks.add(rows.luminance(view -> {
                    views.turnTo(view, optics.distance());
                    return views.read(Pattern.WHITE).lv();
                }));
            }
            if (!storedPatterns().isEmpty()) {
                checks.addAll(rows.crosstalk(view -> {
                    views.turnTo(
                            view, optics.crosstalkDistance() == null ? optics.distance() : optics.crosstalkDistance());
                    return leak(views, view.eye());
                }));
            }
            return checks;
        });
    }

    private static StereoRows.Leak leak(Views views, View.Eye eye) {
        double black = views.read(Pattern.BLACK).lv();
        double left = views.readStored(StereoRows.LEFT_LIT).lv();
        double right = views.readStored(StereoRows.RIGHT_LIT).lv();
        return eye == View.Eye.LEFT ? new StereoRows.Leak(black, left, right) : new StereoRows.Leak(black, right, left);
    }
}
