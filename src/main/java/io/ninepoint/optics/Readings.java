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
    public Optional<Light> at(Spot spot) {
        return Optional.ofNullable(bySpot.get(spot));
    }
}
