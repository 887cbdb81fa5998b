package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.scoring.Limit;
import io.ninepoint.scoring.Measured;
import io.ninepoint.text.Text;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlChartTest {
    /** NIST/SEMATECH e-Handbook 6.3.2.2: mean 50.81, limits 45.8159 and 55.8041. */
    private static final double[] NIST = {49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1};

    @Test
    void deadPanelsAreListedAndLeaveThePublishedLimits() {
        ControlChart chart = chart(
                series("luminance", 45, 49.6, 47.6, 0, 49.9, 51.3, 47.8, 51.2, 0.1, 52.6, 52.4, 53.6, 52.1),
                Map.of(),
                null);

        assertThat(chart.limits().lower()).isCloseTo(45.8159, within(1e-4));
        assertThat(chart.limits().upper()).isCloseTo(55.8041, within(1e-4));
        assertThat(chart.capability().cpk()).isCloseTo(1.16338, within(1e-5));
        assertThat(chart.points())
                .hasSize(12)
                .filteredOn(point -> point.use() == ControlChart.Use.GROSS_FAILURE)
                .extracting(point -> point.observation().run())
                .containsExactly("2", "7");
        assertThat(chart.signals()).isZero();
    }

    @Test
    void twoDeadPanelsNoLongerHideADimOne() {
        double[] values = IntStream.range(0, 38)
                .mapToDouble(i -> 500 + 12 * Math.sin(2.4 * i))
                .toArray();
        values[5] = 0;
        values[30] = 0;
        values[20] = 380;
        Series series = series("luminance", 400, values);

        assertThat(Study.of(series).points().get(20).rules())
                .as("over all values")
                .isEmpty();
        ControlChart chart = chart(series, Map.of(), null);
        assertThat(chart.grossFailures()).isEqualTo(2);
        assertThat(chart.signals()).isEqualTo(1);
        assertThat(chart.points().get(20).rules()).contains(WesternElectric.BEYOND_THREE_SIGMA);
    }

    @Test
    void nothingIsLeftOutOfAProcessThatMostlyFailsOrOfAGoodPanel() {
        assertThat(chart(series("luminance", 45, 0, 0.1, 0, 0.2, 50, 51, 0.1), Map.of(), null)
                        .grossFailures())
                .isZero();
        assertThat(chart(series("luminance", 45, 50, 51, 49, 50, 900, 51), Map.of(), null)
                        .grossFailures())
                .isZero();
    }

    @Test
    void aBrokenPanelLosesOnlyItsExtremeValuesInOtherChecks() {
        Series extreme = series("cct", null, 9000, 9100, 2000, 8900, 9050, 9020);
        Series ordinary = series("gamma", null, 2.2, 2.1, 2.2, 2.3, 2.25, 2.15);
        GrossFailures gross =
                new GrossFailures(List.of(extreme, ordinary, series("luminance", 45, 50, 51, 0, 49, 50, 52)));

        assertThat(ControlChart.of(extreme, gross, Map.of(), null).grossFailures())
                .isEqualTo(1);
        assertThat(ControlChart.of(ordinary, gross, Map.of(), null).grossFailures())
                .isZero();
    }

    @Test
    void anExcludedValueIsKeptOutOfTheLimits() {
        double[] values = Arrays.copyOf(NIST, 11);
        values[10] = 70;
        ControlChart chart = chart(
                series("luminance", 45, values), Map.of("10", new Exclusion("qa", "door open", Instant.EPOCH)), null);

        assertThat(chart.limits().upper()).isCloseTo(55.8041, within(1e-4));
        assertThat(chart.points().get(10).exclusion().reason()).isEqualTo("door open");
    }

    @Test
    void frozenLimitsShowAShiftAndChangeNoIndex() {
        ControlChart chart = chart(series("luminance", 45, NIST), Map.of(), new ControlLimits(40, 1, null));

        assertThat(chart.signals()).isEqualTo(10);
        assertThat(chart.capability().cpk()).isCloseTo(1.16338, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-10-24T23:00:00Z, 2026-10-25T01:00",
        "2026-10-25T00:00:00Z, 2026-10-25T02:00+02:00",
        "2026-10-25T01:00:00Z, 2026-10-25T02:00+01:00",
        "2026-10-25T02:00:00Z, 2026-10-25T03:00"
    })
    void theRepeatedHourHasTwoNames(Instant start, String name) {
        assertThat(Grouping.nameOf(start.atZone(ZoneId.of("Europe/Berlin")))).isEqualTo(name);
    }

    @Test
    void theNightShiftOfAClockChangeLastsNineHours() {
        ShiftPlan plan = new ShiftPlan(List.of(LocalTime.of(22, 0), LocalTime.of(6, 0)));
        ZonedDateTime night = ZonedDateTime.parse("2026-10-25T02:30+01:00[Europe/Berlin]");

        assertThat(Duration.between(plan.startOf(night), plan.endOf(night))).hasHours(9);
    }

    private static ControlChart chart(Series series, Map<String, Exclusion> excluded, ControlLimits frozen) {
        return ControlChart.of(series, new GrossFailures(List.of(series)), excluded, frozen);
    }

    private static Series series(String check, Integer min, double... values) {
        return new Series(
                Limit.ofManufacturer(min == null ? null : BigDecimal.valueOf(min), null, null)
                        .judge(check, Text.literal(check), "", Measured.of(values[0])),
                IntStream.range(0, values.length)
                        .mapToObj(i -> new Observation(
                                String.valueOf(i),
                                "S" + i,
                                "bench",
                                Instant.EPOCH,
                                values[i],
                                min != null && values[i] < min))
                        .toList(),
                0,
                List.of(),
                false);
    }
}
