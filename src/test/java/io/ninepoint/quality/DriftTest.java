package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.scoring.CheckResult;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Panels of 500 ± 20 cd/m² against a minimum of 400, one in ten of them dim. */
class DriftTest {
    private static final CheckResult LUMINANCE = new CheckResult(
            "luminance",
            "Luminance",
            "cd/m²",
            500.0,
            new BigDecimal(400),
            null,
            null,
            CheckResult.Status.PASS,
            null,
            false,
            false,
            null,
            null,
            null,
            null,
            null);
    private static final Product PRODUCT = new Product("model", "optical");

    private final Random random = new Random(3);

    @Test
    void aSlowlyDimmingMeterIsNamedBeforeItFailsAGoodPanel() {
        int inTime = 0;
        for (int trial = 0; trial < 100; trial++) {
            List<Drift.Level> others = List.of(level("b", 500, 20), level("c", 500, 20));
            double[] window = panels(500, 20);
            for (int unit = 0; ; unit++) {
                double good = 500 + 20 * random.nextGaussian() - 0.25 * unit;
                if (good < 400) {
                    break;
                }
                window[unit % window.length] = random.nextInt(10) == 0 ? 300 : good;
                List<Drift> found = Drift.among(
                        PRODUCT,
                        List.of(Drift.Level.of("a", LUMINANCE, window).orElseThrow(), others.get(0), others.get(1)));
                if (!found.isEmpty()) {
                    assertThat(found).extracting(Drift::station).containsExactly("a");
                    inTime++;
                    break;
                }
            }
        }
        assertThat(inTime).isGreaterThanOrEqualTo(90);
    }

    @Test
    void stationsThatAgreeRaiseNothing() {
        for (int trial = 0; trial < 500; trial++) {
            assertThat(Drift.among(PRODUCT, List.of(level("a", 500, 20), level("b", 500, 20), level("c", 500, 20))))
                    .isEmpty();
        }
    }

    @Test
    void aCertainButHarmlessDifferenceRaisesNothing() {
        assertThat(Drift.among(PRODUCT, List.of(level("a", 497, 0.1), level("b", 500, 0.1))))
                .isEmpty();
    }

    @Test
    void aStationThatReadsHighIsNamedToo() {
        assertThat(Drift.among(
                        PRODUCT,
                        List.of(level("a", 500, 20), level("b", 560, 20), level("c", 500, 20), level("d", 500, 20))))
                .extracting(Drift::station)
                .containsExactly("b");
    }

    @Test
    void ofTwoStationsBothAreInDoubt() {
        assertThat(Drift.among(PRODUCT, List.of(level("a", 500, 0.01), level("b", 460, 0.01))))
                .extracting(Drift::message)
                .containsExactly(
                        "b reads Luminance lower than a on model: 460 compared with 500 cd/m². Test a golden sample on both stations.");
    }

    private Drift.Level level(String station, double mean, double sigma) {
        return Drift.Level.of(station, LUMINANCE, panels(mean, sigma)).orElseThrow();
    }

    private double[] panels(double mean, double sigma) {
        return IntStream.range(0, Drift.WINDOW)
                .mapToDouble(i -> i % 10 == 0 ? 300 : mean + sigma * random.nextGaussian())
                .toArray();
    }
}
