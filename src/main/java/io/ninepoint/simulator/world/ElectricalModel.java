package io.ninepoint.simulator.world;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.panel.Power;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The current that one unit draws. */
final class ElectricalModel {
    /** Below this share of its typical voltage, a rail does not work. */
    private static final double DROP_OUT = 0.85;

    /** Black's draw as a share of white's, where the data sheet gives only one. */
    private static final double BLACK_SHARE = 0.55;

    private static final Power.Rail ANY_RAIL = new Power.Rail(
            Power.Drive.VOLTAGE, new Power.Volts(null, 12, null, null), new Power.Amps(0.5, null), null, Map.of());
    private static final Power.Delay NO_DELAY = new Power.Delay(Duration.ZERO, null);

    /** For a model whose file gives no power, which no run will switch. */
    static final Power UNSTATED =
            new Power(ANY_RAIL, ANY_RAIL, new Power.Sequence(NO_DELAY, NO_DELAY, NO_DELAY, NO_DELAY), null, false);

    private final Power power;
    private final boolean shorted;
    private final double scale;

    ElectricalModel(Power power, PanelFault fault, Random scatter) {
        this.power = power;
        shorted = fault == PanelFault.SHORT;
        scale = 1 + scatter.nextDouble(-0.015, 0.015);
    }

    Setting.Flow logic(Setting setting, @Nullable Video video) {
        Power.Amps rated = power.logic().amps();
        double amps = shorted ? 3 * requireNonNullElse(rated.max(), rated.typ()) : scale * logicAmps(video);
        return setting.into(amps
                * Math.min(
                        1, setting.volts() / (DROP_OUT * power.logic().volts().typ())));
    }

    boolean hasEnablePin() {
        return power.enable() != null;
    }

    boolean logicWorks(Setting.Flow flow) {
        return flow.volts() >= DROP_OUT * power.logic().volts().typ();
    }

    /** Rises with the picture's level, through the data sheet's figures. Fine stripes have a figure of their own. */
    private double logicAmps(@Nullable Video video) {
        double heaviest = power.logic().amps().typ();
        double halfLit = named("mosaic-8x6", named("checker", heaviest * (1 + BLACK_SHARE) / 2));
        double white = named("white", halfLit * 2 / (1 + BLACK_SHARE));
        double black = named("black", white * BLACK_SHARE);
        if (video == null) {
            return black;
        }
        double plain = black + (white - black) * video.level();
        return plain + (named("h-stripe", heaviest) - plain) * video.activity();
    }

    private double named(String pattern, double otherwise) {
        Power.Amps amps = power.logic().ampsByPattern().get(pattern);
        return amps == null ? otherwise : amps.typ();
    }

    Setting.Flow backlight(Setting setting) {
        Power.Rail rail = power.backlight();
        double knee = DROP_OUT * rail.volts().typ();
        if (setting.volts() < knee) {
            return setting.into(0);
        }
        if (rail.drive() == Power.Drive.VOLTAGE) {
            return setting.into(scale * rail.amps().typ());
        }
        // Bare LEDs take ever more current above their knee; only the supply's limit holds it.
        double ohms = (scale * rail.volts().typ() - knee) / rail.amps().typ();
        Setting.Flow flow = setting.into((setting.volts() - knee) / ohms);
        return flow.limited() ? new Setting.Flow(knee + flow.amps() * ohms, flow.amps(), true) : flow;
    }

    /** The backlight's output, 1 when it is fed as rated. */
    double glow(Setting.Flow flow) {
        Power.Rail rail = power.backlight();
        if (rail.drive() == Power.Drive.CURRENT) {
            return flow.amps() / rail.amps().typ();
        }
        return flow.volts() >= DROP_OUT * rail.volts().typ() ? 1 : 0;
    }
}
