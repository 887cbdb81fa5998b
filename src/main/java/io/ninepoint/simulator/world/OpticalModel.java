package io.ninepoint.simulator.world;

import static java.util.Objects.requireNonNull;

import io.ninepoint.panel.Figure;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.PointLayout;
import io.ninepoint.panel.Position;
import io.ninepoint.panel.SpecLimit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** How one unit turns drive into light: its data sheet's typical values, its own scatter, and its fault. */
final class OpticalModel {
    private static final double COLD_EXCESS = 0.04;
    private static final double LOSS_PER_KELVIN = 0.0005;
    private static final double BLOTCH_DEPTH = 0.5;
    private static final double BLOTCH_RADIUS = 0.25;
    private static final double STAIN = 0.03;

    /** At the data sheet's typical viewing angle, contrast is still this many times what it must be. */
    private static final double EDGE_MARGIN = 1.5;

    private final PanelModel model;
    private final Random scatter;
    private final double luminance;
    private final double contrast;
    private final double gamma;
    private final double falloff;
    private final double tilt;
    private final double crosstalk;
    private final double coupling;
    private final @Nullable Position blotch;
    private final boolean stained;
    private final Xyz white;
    private final Xyz red;
    private final Xyz green;
    private final Xyz blue;

    /**
     * The state of the backlight.
     *
     * @param glow its drive, 1 at the rated current, times what ageing has left
     * @param warmth 0 when cold, 1 when warmed up
     * @param yellowing what ageing has added to white's x and y
     */
    record Backlight(double glow, double warmth, double celsius, double yellowing) {}

    OpticalModel(PanelModel model, PanelFault fault, Random scatter) {
        this.model = model;
        this.scatter = scatter;
        luminance = (fault == PanelFault.DIM ? 0.8 * least("luminance", 400) : typical("luminance", 400))
                * (1 + spread(0.03));
        contrast = (fault == PanelFault.LOWCONTRAST ? 0.6 * least("contrast", 1000) : typical("contrast", 1000))
                * (1 + spread(0.06));
        gamma = typical("gamma", 2.2) + spread(0.05) - (fault == PanelFault.GAMMA ? 0.6 : 0);
        falloff = 0.125 + spread(0.025);
        tilt = spread(0.02);
        crosstalk = typical(Figure.STEREO_CROSSTALK.id(), 100) / 100 * (1 + spread(0.2));
        coupling = (fault == PanelFault.CROSSTALK ? 0.1 : 0.018) * (1 + 10 * tilt);
        stained = fault == PanelFault.STAINED;
        blotch = fault == PanelFault.BLOTCHY || stained ? anyOuterPoint() : null;
        double tint = fault == PanelFault.TINTED ? 1.6 * tolerance("white-x") : 0;
        Xyz untinted = colour("white", 0.3127, 0.329);
        white = Xyz.of(1, untinted.x() + tint, untinted.y() + tint);
        red = colour("red", 0.64, 0.33);
        green = colour("green", 0.3, 0.6);
        blue = colour("blue", 0.15, 0.06);
    }

    private Position anyOuterPoint() {
        PointLayout layout = model.layout();
        List<Integer> outer = layout.usual().stream()
                .filter(point -> point != layout.centre())
                .toList();
        return model.offsetOf(outer.isEmpty() ? layout.centre() : outer.get(scatter.nextInt(outer.size())));
    }

    /**
     * What crosstalk does to a place's light. Its data line and its gate line pull it towards the rest of their pixels, most
     * at mid grey, where the liquid crystal is steepest.
     *
     * @param pull the mean drive of its row and column, less its own
     */
    double crosstalk(double drive, double pull) {
        return 1 + coupling * 4 * drive * (1 - drive) * Math.tanh(12 * pull);
    }

    /** The light from a place on the panel, whose even lines are driven with one colour and odd lines with another. */
    Xyz light(Rgb even, Rgb odd, Position place, Pose pose, Backlight backlight) {
        double cold = 1 - backlight.warmth();
        double shift = backlight.yellowing() + 0.002 * cold + (stained ? STAIN * nearBlotch(place) : 0);
        Xyz whiteNow = Xyz.of(1, white.x() + shift, white.y() + shift);
        double degrees = pose.offAxisDegrees();
        double leak = 1 / contrastAt(degrees);
        Xyz left = transmitted(even, whiteNow).mixed(whiteNow, leak);
        Xyz right = transmitted(odd, whiteNow).mixed(whiteNow, leak);
        Xyz seen =
                switch (pose.lens()) {
                    case NONE -> left.mixed(right, 0.5);
                    case LEFT -> throughLens(left, right, pose);
                    case RIGHT -> throughLens(right, left, pose);
                };
        double heat = (1 + COLD_EXCESS * cold) * (1 - LOSS_PER_KELVIN * (backlight.celsius() - World.ROOM_CELSIUS));
        double slant = 0.25 + 0.75 * Math.pow(Math.cos(Math.toRadians(degrees)), 2);
        return seen.times(luminance * backlight.glow() * heat * slant * evenness(place));
    }

    private Xyz transmitted(Rgb drive, Xyz whiteNow) {
        Rgb shown = drive.atDepth(model.bits());
        return red.times(red.shareIn(whiteNow, green, blue) * Math.pow(shown.red(), gamma))
                .plus(green.times(green.shareIn(whiteNow, red, blue) * Math.pow(shown.green(), gamma)))
                .plus(blue.times(blue.shareIn(whiteNow, red, green) * Math.pow(shown.blue(), gamma)));
    }

    private double contrastAt(double degrees) {
        double way = Math.pow(degrees / Math.min(90, typical(Figure.VIEWING_ANGLE.id(), 85)), 1.2);
        return Math.max(1, contrast * Math.pow(EDGE_MARGIN * model.optics().viewingContrast() / contrast, way));
    }

    /** The other eye's lines leak in, the more so from above or below. On a panel without 3D, all of them do. */
    private Xyz throughLens(Xyz own, Xyz other, Pose pose) {
        double way = pose.vertical() / (typical(Figure.STEREO_ANGLE.id(), 16) / 2);
        double leak =
                Math.min(1, crosstalk + Math.max(0, model.optics().viewingCrosstalk() / 100 - crosstalk) * way * way);
        double typical = typical("luminance", 400);
        return own.mixed(other, leak / (1 + leak))
                .times(typical(Figure.STEREO_LUMINANCE.id(), 0.4 * typical) / typical);
    }

    private double evenness(Position place) {
        double across = 2 * place.x() / model.activeArea().width();
        double up = 2 * place.y() / model.activeArea().height();
        double even = 1 - falloff * (across * across + up * up) + tilt * across;
        return stained ? even : even * (1 - BLOTCH_DEPTH * nearBlotch(place));
    }

    /** 1 at its middle, and 0 far from it. */
    private double nearBlotch(Position place) {
        if (blotch == null) {
            return 0;
        }
        double away = Math.hypot(
                2 * (place.x() - blotch.x()) / model.activeArea().width(),
                2 * (place.y() - blotch.y()) / model.activeArea().height());
        return Math.exp(-Math.pow(away / BLOTCH_RADIUS, 2));
    }

    private Xyz colour(String name, double x, double y) {
        return Xyz.of(
                1, typical(name + "-x", x) + spread(0.004), Math.max(0.01, typical(name + "-y", y) + spread(0.004)));
    }

    private double spread(double eitherWay) {
        return scatter.nextDouble(-eitherWay, eitherWay);
    }

    /** Where a data sheet gives only limits, a value well inside them. */
    private double typical(String check, double otherwise) {
        SpecLimit limit = model.limits().get(check);
        if (limit == null) {
            return otherwise;
        }
        BigDecimal min = limit.min();
        BigDecimal max = limit.max();
        if (limit.typ() != null) {
            return limit.typ().doubleValue();
        }
        if (min == null) {
            return Math.min(otherwise, 0.9 * requireNonNull(max).doubleValue());
        }
        return max == null ? 1.25 * min.doubleValue() : min.add(max).doubleValue() / 2;
    }

    private double least(String check, double otherwise) {
        SpecLimit limit = model.limits().get(check);
        BigDecimal lowest = limit == null ? null : limit.lowest();
        return lowest == null ? 0.8 * typical(check, otherwise) : lowest.doubleValue();
    }

    private double tolerance(String check) {
        SpecLimit limit = model.limits().get(check);
        BigDecimal highest = limit == null ? null : limit.highest();
        return highest == null ? 0.03 : highest.doubleValue() - typical(check, 0.3127);
    }
}
