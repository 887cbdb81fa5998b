package io.ninepoint.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of colour-science 0.4.6 (BSD-3-Clause), by Ohno's method. */
class ColourTest {
    @ParameterizedTest
    @CsvSource({
        "0.280,0.290,0.189189,0.440878,9972.3,0.001301",
        "0.281,0.288,0.190702,0.439769,9975.6,-0.000383",
        "0.304,0.337,0.188937,0.471255,6901.3,0.011613",
        "0.3127,0.3290,0.197830,0.468320,6504.3,0.003207",
        "0.44757,0.40745,0.255964,0.524294,2855.6,0.000004",
        "0.31006,0.31616,0.200888,0.460890,6774.1,-0.002152",
        "0.3457,0.3585,0.209179,0.488080,5000.7,0.003193",
        "0.285,0.293,0.191726,0.443491,9296.6,-0.000202",
        "0.250,0.260,0.177936,0.416370,21811.9,0.005813",
        "0.310,0.260,0.225455,0.425455,7962.5,-0.035586",
        "0.250,0.320,0.157729,0.454259,11333.9,0.033624"
    })
    void findsTheColourTemperature(double x, double y, double u, double v, double kelvin, double duv) {
        Chromaticity colour = new Chromaticity(x, y);
        ColourTemperature found = ColourTemperature.of(colour).orElseThrow();
        assertThat(colour.uPrime()).isCloseTo(u, within(1e-6));
        assertThat(colour.vPrime()).isCloseTo(v, within(1e-6));
        assertThat(found.kelvin()).isCloseTo(kelvin, within(1.0));
        assertThat(found.duv()).isCloseTo(duv, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.30,0.60", "0.15,0.06", "0.70,0.29", "0.22,0.21"})
    void aColourFarFromWhiteHasNone(double x, double y) {
        assertThat(ColourTemperature.of(new Chromaticity(x, y))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.281,0.288,0.001876", "0.304,0.337,0.030378", "0.3127,0.3290,0.028770"})
    void measuresAShift(double x, double y, double shift) {
        assertThat(new Chromaticity(0.280, 0.290).shiftTo(new Chromaticity(x, y)))
                .isCloseTo(shift, within(1e-6));
    }

    /** sRGB, DCI-P3 and BT.2020, in either direction round the triangle. */
    @ParameterizedTest
    @CsvSource({
        "0.64,0.33,0.30,0.60,0.15,0.06,70.828",
        "0.680,0.320,0.265,0.690,0.150,0.060,96.081",
        "0.708,0.292,0.170,0.797,0.131,0.046,133.923"
    })
    void comparesAGamutWithNtsc(double rx, double ry, double gx, double gy, double bx, double by, double percent) {
        Chromaticity red = new Chromaticity(rx, ry);
        Chromaticity green = new Chromaticity(gx, gy);
        Chromaticity blue = new Chromaticity(bx, by);
        assertThat(Chromaticity.ntscPercent(red, green, blue)).isCloseTo(percent, within(0.001));
        assertThat(Chromaticity.ntscPercent(blue, green, red)).isCloseTo(percent, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.001})
    void impossibleLightCannotBeMade(double value) {
        assertThatThrownBy(() -> new Light(value, null)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Chromaticity(value, 0.3)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Chromaticity(0.3, value)).isInstanceOf(IllegalArgumentException.class);
    }
}
