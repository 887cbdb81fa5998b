package io.ninepoint.web.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PlotTest {
    private static Axis.Scale fit(Axis axis, int room, double... values) {
        return axis.fit(DoubleStream.of(values).summaryStatistics(), room);
    }

    @Test
    void ticksAreRoundNumbersWithAPointInAnyLocale() {
        assertThat(fit(Axis.numbers(""), 5, 0.271, 0.309).ticks())
                .extracting(Axis.Tick::label)
                .containsExactly("0.27", "0.28", "0.29", "0.30", "0.31");
        assertThat(fit(Axis.numbers("", 0), 5, 3200, 4043).ticks())
                .extracting(Axis.Tick::label)
                .containsExactly("0", "1000", "2000", "3000", "4000", "5000");
    }

    @Test
    void aScaleCoversAnyDataWithAFewTicks() {
        Random random = new Random(9);
        for (int i = 0; i < 2000; i++) {
            double one = random.nextGaussian() * Math.pow(10, random.nextInt(14) - 7);
            double other = i % 5 == 0 ? one : one + random.nextGaussian() * Math.pow(10, random.nextInt(14) - 7);
            Axis.Scale scale = fit(Axis.numbers(""), 6, one, other);
            assertThat(List.of(scale.share(one), scale.share(other)))
                    .allSatisfy(share -> assertThat(share).isBetween(-1e-4, 1.0001));
            assertThat(scale.ticks()).hasSizeBetween(2, 9);
        }
    }

    @Test
    void timeTicksFallOnTheZonesOwnHoursAndMidnightIsNamedByItsDay() {
        double from = Instant.parse("2026-03-01T12:00:00Z").getEpochSecond();
        assertThat(fit(Axis.time(ZoneId.of("Asia/Kolkata")), 4, from, from + 20 * 3600)
                        .ticks())
                .extracting(Axis.Tick::label)
                .containsExactly("18:00", "2 Mar", "06:00", "12:00");
    }

    @Test
    void textStaysTextAndABreakLiftsThePen() {
        String hostile = "<b onclick='x'>%s\"";
        String html = new Plot(hostile, Axis.numbers(hostile), Axis.numbers(hostile))
                .line(
                        hostile,
                        SeriesStyle.MAIN,
                        List.of(new Point(0, 0), new Point(0.1, 1), Point.BREAK, new Point(0.2, 1)))
                .dots(hostile, SeriesStyle.LIMIT, List.of(new Point(0, 1, hostile, hostile)))
                .level(hostile, SeriesStyle.LIMIT, 1)
                .band(hostile, 0, 0.1)
                .html()
                .getValue();
        assertThat(html)
                .doesNotContain("<b ", "onclick='", "NaN", "style=")
                .contains("&lt;b onclick=&#39;x&#39;&gt;%s&quot;");
        assertThat(html).containsPattern("d='M[0-9. ]+h.1L[0-9. ]+M[0-9. ]+h.1'");
    }
}
