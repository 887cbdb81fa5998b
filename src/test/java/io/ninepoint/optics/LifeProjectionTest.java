package io.ninepoint.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.optics.LifeProjection.Finding;
import io.ninepoint.optics.LifeProjection.Point;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifeProjectionTest {
    private static List<Point> series(double hours, int count, DoubleUnaryOperator luminance) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> hours * i / count)
                .mapToObj(at -> new Point(at, luminance.applyAsDouble(at)))
                .toList();
    }

    @Test
    void findsAKnownHalfLife() {
        LifeProjection life = LifeProjection.of(series(500, 20, at -> 500 * Math.pow(0.5, at / 2000)), 1);
        assertThat(life.hoursToHalf()).isCloseTo(2000, within(0.01));
        assertThat(life.summary()).contains("95 % interval");
    }

    @Test
    void theIntervalHoldsTheTruthAboutNineteenTimesInTwenty() {
        Random random = new Random(2);
        long held = IntStream.range(0, 300)
                .mapToObj(i -> LifeProjection.of(
                        series(500, 30, at -> Math.pow(0.5, at / 2000) * (1 + 0.003 * random.nextGaussian())), 0))
                .filter(life -> life.lowHours() <= 2000 && life.highHours() >= 2000)
                .count();
        assertThat(held).isBetween(275L, 298L);
    }

    @Test
    void nothingIsProjectedBeyondSixTimesTheTest() {
        Random random = new Random(3);
        for (int i = 0; i < 300; i++) {
            double tested = random.nextDouble(4, 1000);
            double half = tested * Math.pow(10, random.nextDouble(0, 3));
            LifeProjection life = LifeProjection.of(
                    series(tested, 16, at -> Math.pow(0.5, at / half) * (1 + 0.002 * random.nextGaussian())), 0);
            assertThat(life.capHours()).isCloseTo(6 * tested, within(1e-6));
            assertThat(Stream.of(life.hoursToHalf(), life.lowHours(), life.highHours())
                            .filter(Objects::nonNull))
                    .allMatch(hours -> hours > 0 && hours <= life.capHours());
        }
        LifeProjection sound = LifeProjection.of(series(500, 20, at -> Math.pow(0.5, at / 50_000)), 1);
        assertThat(sound.hoursToHalf()).isNull();
        assertThat(sound.summary()).contains("more than 3000 h");
    }

    /**
     * A fit to two hours of a VIEWPixx's white, as measured by Jonas Schmiegel (github.com/JSchmiegel/MasterThesis,
     * BSD-3-Clause). Read as ageing, it would give a life of a day or two.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.08, 0.5, 0.75, 1})
    void aRealWarmUpIsNotAgeing(double warmUpHours) {
        Random random = new Random(4);
        List<Point> white =
                series(2, 49, at -> 238.49 + 11.08 * Math.exp(-at * 60 / 20.6) + 0.05 * random.nextGaussian());
        assertThat(LifeProjection.of(white, warmUpHours).finding()).isIn(Finding.SETTLING, Finding.NO_DECAY);
    }

    @Test
    void aDecayThatSpeedsUpIsProjectedAtItsLaterRate() {
        // Half is reached at 250 h + 0.99 of the later half-life of 1000 h.
        List<Point> knee = series(500, 20, at -> Math.pow(0.5, at < 250 ? at / 25_000 : 0.01 + (at - 250) / 1000));
        assertThat(LifeProjection.of(knee, 0).hoursToHalf()).isCloseTo(1240, within(1.0));
    }

    @Test
    void saysWhyThereIsNoProjection() {
        assertThat(LifeProjection.of(List.of(), 1).finding()).isEqualTo(Finding.TOO_LITTLE_DATA);
        assertThat(LifeProjection.of(series(4, 8, at -> 500 - at), 2).finding()).isEqualTo(Finding.TOO_LITTLE_DATA);
        assertThat(LifeProjection.of(series(500, 9, at -> 500), 0).finding()).isEqualTo(Finding.NO_DECAY);
        assertThat(LifeProjection.of(series(500, 9, at -> 500 + at), 0).finding())
                .isEqualTo(Finding.NO_DECAY);
        assertThat(LifeProjection.of(series(500, 9, at -> at < 400 ? 500 : 0), 0)
                        .finding())
                .isEqualTo(Finding.WENT_DARK);
    }

    @Test
    void aCollapseAtTheLastReadingIsNotCalledNoDecay() {
        assertThat(LifeProjection.of(series(500, 5, at -> at < 500 ? 100 : 50), 0)
                        .summary())
                .contains("has fallen");
    }
}
