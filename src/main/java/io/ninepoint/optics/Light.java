package io.ninepoint.optics;

import org.jspecify.annotations.Nullable;

/**
 * What a meter saw. It is always finite and never negative, so no later sum can pass a limit by being NaN.
 *
 * @param lv luminance in cd/m²
 * @param colour absent when there was too little light to tell, or none was recorded
 */
public record Light(double lv, @Nullable Chromaticity colour) {
    public Light {
        if (!Double.isFinite(lv) || lv < 0) {
            throw new IllegalArgumentException("impossible luminance " + lv);
        }
    }
}
