package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Expected values are from the NIST/SEMATECH e-Handbook of Statistical Methods, and from the R package qcc 2.7 on its data. */
class StatisticsTest {
    private static final double[] FLOW_RATES = {49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1};

    @Test
    void individualsChartOfSection6322() {
        Spread spread = Spread.of(FLOW_RATES).orElseThrow();
        assertThat(spread.mean()).isCloseTo(50.81, within(1e-9));
        assertThat(spread.meanMovingRange()).isCloseTo(1.8778, within(5e-5));
        assertThat(spread.sigmaWithin()).isCloseTo(1.6646966, within(1e-7));
        assertThat(spread.sigmaOverall()).isCloseTo(2.0338524, within(1e-7));
        assertThat(spread.lowerControlLimit()).isCloseTo(45.8159102, within(1e-7));
        assertThat(spread.upperControlLimit()).isCloseTo(55.8040898, within(1e-7));
        Capability capability = Capability.of(spread, 45.0, 57.0);
        assertThat(capability.cp()).isCloseTo(1.20142, within(1e-5));
        assertThat(capability.cpk()).isCloseTo(1.16338, within(1e-5));
        assertThat(capability.pp()).isCloseTo(0.98336, within(1e-5));
        assertThat(capability.ppk()).isCloseTo(0.95222, within(1e-5));
    }

    @Test
    void capabilityOfSection616WithTwoLimitsOrOne() {
        Spread spread = Spread.of(14, 16, 18).orElseThrow();
        assertThat(Capability.of(spread, 8.0, 20.0).pp()).isCloseTo(1.0, within(1e-4));
        assertThat(Capability.of(spread, 8.0, 20.0).ppk()).isCloseTo(0.6667, within(1e-4));
        assertThat(Capability.of(spread, null, 20.0).ppk()).isCloseTo(0.6667, within(1e-4));
        assertThat(Capability.of(spread, 8.0, null).ppk()).isCloseTo(1.3333, within(1e-4));
        assertThat(Capability.of(spread, 8.0, null).cp()).isNull();
        assertThat(Capability.of(spread, 22.0, null).ppk()).isCloseTo(-1, within(1e-9));
        assertThat(Capability.of(spread, null, null)).isEqualTo(Capability.NONE);
    }

    @Test
    void equalValuesHaveNoIndexAndBreakNoRule() {
        double[] same = new double[30];
        Arrays.fill(same, 0.1);
        Spread spread = Spread.of(same).orElseThrow();
        assertThat(Capability.of(spread, 0.0, 1.0)).isEqualTo(Capability.NONE);
        assertThat(WesternElectric.brokenAt(same, 29, spread.mean(), spread.sigmaWithin()))
                .isEmpty();
        assertThat(Spread.of(1)).isEmpty();
    }

    @Test
    void eachRuleMarksThePointThatCompletesIt() {
        assertThat(last(-3.1)).containsExactly(WesternElectric.BEYOND_THREE_SIGMA);
        assertThat(last(3)).isEmpty();
        assertThat(last(2.1, -1, 2.1)).containsExactly(WesternElectric.TWO_OF_THREE);
        assertThat(last(-2.1, 0, 2.1)).isEmpty();
        assertThat(last(2.1, 2.1, 0.5)).isEmpty();
        assertThat(last(1.1, 1.1, -1, 1.1, 1.1)).containsExactly(WesternElectric.FOUR_OF_FIVE);
        assertThat(last(-.1, .1, .1, .1, .1, .1, .1, .1)).isEmpty();
        assertThat(last(.1, .1, .1, .1, .1, .1, .1, .1)).containsExactly(WesternElectric.EIGHT_ON_ONE_SIDE);
    }

    /** Champ and Woodall 1987, as section 6.3.2 quotes them. */
    @Test
    void aStableProcessSignalsEvery92Points() {
        Random random = new Random(1);
        double[] series = new double[5000];
        long points = 0;
        int trials = 4000;
        for (int trial = 0; trial < trials; trial++) {
            int place = -1;
            do {
                series[++place] = random.nextGaussian();
            } while (WesternElectric.brokenAt(series, place, 0, 1).isEmpty());
            points += place + 1;
        }
        assertThat(points / (double) trials).isCloseTo(91.75, within(4.0));
    }

    @Test
    void aHistogramHoldsEveryValueInFewBins() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            double scale = Math.pow(10, random.nextInt(16) - 12);
            double[] values = random.doubles(1 + random.nextInt(200))
                    .map(u -> 0.3 + scale * Math.tan(3.1 * (u - 0.5)))
                    .toArray();
            Histogram histogram = Histogram.of(values);
            assertThat(histogram.counts()).hasSizeLessThanOrEqualTo(62);
            assertThat(histogram.counts().stream().mapToInt(count -> count).sum())
                    .isEqualTo(values.length);
            assertThat(histogram.from())
                    .isLessThanOrEqualTo(Arrays.stream(values).min().orElseThrow());
        }
        assertThat(Histogram.of(0.1, 0.2, 0.3, 0.3)).isEqualTo(new Histogram(0.1, 0.1, List.of(1, 1, 2)));
        assertThat(Histogram.of(0, 0).counts()).containsExactly(2);
    }

    @Test
    void roundingNeverFlatters() {
        assertThat(Figures.percent(0.99999)).isEqualTo("99.9 %");
        assertThat(Figures.percent(1.0)).isEqualTo("100.0 %");
        assertThat(Figures.index(1.3299)).isEqualTo("1.32");
    }

    private static List<WesternElectric> last(double... series) {
        return WesternElectric.brokenAt(series, series.length - 1, 0, 1);
    }
}
