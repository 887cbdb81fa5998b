package io.ninepoint.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PsychrometricsTest {
    /** Expected values are those of PsychroLib (MIT) at 101,325 Pa. */
    @ParameterizedTest
    @CsvSource({
        "20,50,13.783,9.272", "25,60,19.471,16.701", "35,85,32.648,32.093", "40,90,38.333,38.038",
                "40,95,39.180,39.041",
        "50,20,28.408,20.884", "50,50,38.724,36.688", "60,90,57.887,57.741", "70,10,34.312,24.737",
                "85,85,80.989,80.909"
    })
    void matchesAshrae(double celsius, double rh, double wetBulb, double dewPoint) {
        assertThat(Psychrometrics.wetBulb(celsius, rh)).isCloseTo(wetBulb, within(0.01));
        assertThat(Psychrometrics.dewPoint(celsius, rh)).isCloseTo(dewPoint, within(0.01));
    }

    @Test
    void theWetBulbLiesBetweenDewPointAndAir() {
        Random random = new Random(7);
        for (int i = 0; i < 1000; i++) {
            double celsius = random.nextDouble(-80, 180);
            double rh = random.nextDouble(0, 100);
            assertThat(Psychrometrics.wetBulb(celsius, rh)).isBetween(Psychrometrics.dewPoint(celsius, rh), celsius);
        }
    }

    @Test
    void refusesImpossibleAir() {
        assertThatThrownBy(() -> Psychrometrics.wetBulb(Double.NaN, 50)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Psychrometrics.dewPoint(25, 101)).isInstanceOf(IllegalArgumentException.class);
    }
}
