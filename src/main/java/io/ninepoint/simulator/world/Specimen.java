package io.ninepoint.simulator.world;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Position;
import io.ninepoint.panel.SpecLimit;
import io.ninepoint.panel.Timing;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.Random;

/** One physical panel, and what time has done to it. The same model and serial always give the same one. */
public final class Specimen {
    private static final double HOUR = 3600;
    private static final double THERMAL_LAG = 600;
    private static final double SELF_HEATING = 10;
    private static final double KELVIN_TO_DOUBLE_AGEING = 25;
    private static final double USUAL_LIFE_HOURS = 50_000;

    /** A fading unit is stable during any data sheet's warm-up, so that its baseline is good. */
    private static final double FADING_BEGINS = 1.25 * HOUR;

    private final PanelModel model;
    private final String serial;
    private final PanelFault fault;
    private final OpticalModel optical;
    private final ElectricalModel electrical;
    private final double backlightLasts;
    private final Flicker flicker;
    private long updated;
    private double litSeconds;
    private double agedSeconds;
    private double stressedSeconds;
    private double warmth;
    private double celsius = World.ROOM_CELSIUS;

    Specimen(PanelModel model, String serial, long now) {
        this.model = model;
        this.serial = serial;
        fault = PanelFault.of(serial);
        Random scatter = new Random(Numbers.seed(model.model() + "\t" + serial));
        optical = new OpticalModel(model, fault, scatter);
        electrical =
                new ElectricalModel(requireNonNullElse(model.statedPower(), ElectricalModel.UNSTATED), fault, scatter);
        backlightLasts = switch (fault) {
            case DEAD -> 0;
            case BURNOUT -> HOUR * scatter.nextDouble(0.95, 1.05);
            default -> Double.POSITIVE_INFINITY;
        };
        flicker = new Flicker(model, fault, scatter);
        updated = now;
    }

    /** Lives through the time since the last call, in this air and with or without current for the backlight. */
    void advance(long now, double air, boolean driven) {
        double seconds = (now - updated) / 1e9;
        if (seconds <= 0) {
            return;
        }
        updated = now;
        double lit = driven ? Math.min(seconds, backlightLasts - litSeconds) : 0;
        litSeconds = lit < seconds && driven ? backlightLasts : litSeconds + lit;
        agedSeconds += lit * Math.pow(2, (celsius - World.ROOM_CELSIUS) / KELVIN_TO_DOUBLE_AGEING);
        stressedSeconds += Math.abs(air - World.ROOM_CELSIUS) > 10 ? seconds : lit;
        double warmUp = Math.max(1, Durations.seconds(model.optics().warmUp()));
        warmth = Numbers.follow(Numbers.follow(warmth, 1, lit, warmUp / 5), 0, seconds - lit, warmUp / 2);
        celsius = Numbers.follow(celsius, air, seconds, THERMAL_LAG);
    }

    public Xyz light(Rgb even, Rgb odd, Position place, Pose pose, double glow) {
        double faded = fault == PanelFault.FADING
                ? Numbers.follow(0, 1, Math.max(0, stressedSeconds - FADING_BEGINS), 2 * HOUR)
                : 0;
        double kept = Math.pow(0.5, agedSeconds / HOUR / lifeHours());
        double yellowing = 0.01 * (1 - kept) + 0.021 * faded;
        return optical.light(
                even,
                odd,
                place,
                pose,
                new OpticalModel.Backlight(glow * kept * (1 - 0.16 * faded), warmth, celsius, yellowing));
    }

    double crosstalk(Video shown, int column, int row) {
        double drive = shown.levelAt(column, row);
        return optical.crosstalk(drive, shown.levelThrough(column, row) - drive);
    }

    private double lifeHours() {
        SpecLimit life = model.lifeHours();
        if (life != null && life.typ() != null) {
            return life.typ().doubleValue();
        }
        return life == null || life.min() == null
                ? USUAL_LIFE_HOURS
                : 1.3 * life.min().doubleValue();
    }

    boolean takes(Timing timing) {
        return model.timing().equals(timing) || model.otherTimings().contains(timing.toString());
    }

    boolean backlightWorks() {
        return litSeconds < backlightLasts;
    }

    public PanelModel model() {
        return model;
    }

    String serial() {
        return serial;
    }

    PanelFault fault() {
        return fault;
    }

    Flicker flicker() {
        return flicker;
    }

    ElectricalModel electrical() {
        return electrical;
    }

    /** A lit panel is warmer than the air. */
    double surfaceCelsius() {
        return celsius + SELF_HEATING * warmth;
    }

    double celsius() {
        return celsius;
    }

    public Duration litTime() {
        return Durations.ofSeconds(litSeconds);
    }
}
