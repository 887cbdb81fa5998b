package io.ninepoint.optics;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One panel's light, with at most one reading for a spot.
 *
 * @param floor the least luminance that the meter can tell, in cd/m², where that is known
 */
public record Readings(Map<Spot, Light> bySpot, @Nullable Double floor) {
    /** No meter sees less. A spreadsheet's 1E-15 is a zero with a rounding error, and must not give a vast contrast. */
    public static final double FAINTEST = 1e-6;

    public Readings {
        // A floor of zero bounds nothing, and dividing by it would give infinite contrast.
        floor = floor != null && floor > 0 && Double.isFinite(floor) ? floor : null;
    }

    public Optional<Light> at(Spot spot) {
        return Optional.ofNullable(bySpot.get(spot));
    }

    /** Whether the meter could not tell this from no light at all. */
    public boolean isDark(Light light) {
        return light.lv() < FAINTEST || (floor != null && light.lv() < floor);
    }
}
