package io.ninepoint.readers;

import io.ninepoint.input.BadInput;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Spot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One panel's readings as a file gives them. Repeats of one spot are averaged if they agree, and refused if not. */
final class Repeats {
    private static final double SAME_LUMINANCE = 0.02;
    /** In cd/m². Near black, a meter's last digits are more than any share. */
    private static final double LAST_DIGITS = 0.002;
    /** Blacks of real monitors, read with a colorimeter, repeat to 3 %. */
    private static final double SAME_DARK_LUMINANCE = 0.04;

    private static final double SAME_COLOUR = 0.003;
    private static final double SAME_FLICKER = 0.1;
    /** In cd/m². Below it a colour is mostly noise, so one that does not repeat is left out. */
    private static final double DARK = 2;

    private final Map<Spot, Light> lights = new LinkedHashMap<>();
    private final Map<Spot, Integer> lines = new LinkedHashMap<>();
    private final Map<Spot, Group> repeated = new LinkedHashMap<>();

    void add(Spot spot, Light light, int line) {
        Light first = lights.putIfAbsent(spot, light);
        lines.putIfAbsent(spot, line);
        if (first == null) {
            return;
        }
        Group group = repeated.computeIfAbsent(spot, unused -> new Group().with(first));
        if (!group.with(light).agrees()) {
            // So that the next repeat is not refused for this one.
            repeated.remove(spot);
            throw new BadInput(
                    spot + " has a different reading on line " + lines.get(spot)
                            + ", and the difference is too large to average them",
                    "Keep one of the two, or identify each one in a column named point or serial");
        }
    }

    /** How many spots have repeats that are not all the same. */
    long averaged() {
        return repeated.values().stream().filter(Group::varies).count();
    }

    Map<Spot, Light> means() {
        repeated.forEach((spot, group) -> lights.put(spot, group.mean()));
        return Collections.unmodifiableMap(lights);
    }

    private static final class Group {
        private final Values lv = new Values();
        private final Values x = new Values();
        private final Values y = new Values();
        private final Values flicker = new Values();

        Group with(Light light) {
            lv.add(light.lv());
            if (light.colour() != null) {
                x.add(light.colour().x());
                y.add(light.colour().y());
            }
            if (light.flicker() != null) {
                flicker.add(light.flicker());
            }
            return this;
        }

        boolean agrees() {
            return lv.isWithin(Math.max((lv.high < DARK ? SAME_DARK_LUMINANCE : SAME_LUMINANCE) * lv.low, LAST_DIGITS))
                    && (lv.high < DARK || hasOneColour())
                    && flicker.isWithin(SAME_FLICKER * Math.max(1, flicker.high));
        }

        boolean varies() {
            return !(lv.isWithin(0) && x.isWithin(0) && y.isWithin(0) && flicker.isWithin(0));
        }

        private boolean hasOneColour() {
            return x.isWithin(SAME_COLOUR) && y.isWithin(SAME_COLOUR);
        }

        Light mean() {
            @Nullable
            Chromaticity colour = x.count > 0 && hasOneColour() && Chromaticity.isPossible(x.mean(), y.mean())
                    ? new Chromaticity(x.mean(), y.mean())
                    : null;
            return new Light(lv.mean(), colour, flicker.count > 0 ? (Double) flicker.mean() : null);
        }
    }

    /** Adds as on paper, so that a mean on a limit is on it. */
    private static final class Values {
        private BigDecimal sum = BigDecimal.ZERO;
        private int count;
        private double low;
        private double high;

        void add(double value) {
            low = count == 0 ? value : Math.min(low, value);
            high = count == 0 ? value : Math.max(high, value);
            sum = sum.add(BigDecimal.valueOf(value));
            count++;
        }

        boolean isWithin(double range) {
            return high - low <= range * (1 + 1e-9);
        }

        double mean() {
            return sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128).doubleValue();
        }
    }
}
