package io.ninepoint.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "0.1 ms,PT0.0001S",
        "640ms,PT0.64S",
        "45 min,PT45M",
        "1 h 30 min,PT1H30M",
        "1.5 h,PT1H30M",
        "500 h,PT500H",
        "2 d,PT48H"
    })
    void readsWhatPeopleWrite(String text, Duration meant) {
        assertThat(Durations.parse(text)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "45", "min", "-1 s", "1,5 h", "5 m", "1e3 s", "NaN s", "1 h and 2 s", "٤ h"})
    void refusesWhatCouldBeMisread(String text) {
        assertThat(Durations.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PT0S,0 s",
        "PT-1S,0 s",
        "PT0.0001S,0.1 ms",
        "PT2.5S,2.5 s",
        "PT59S,59 s",
        "PT61S,1 min 1 s",
        "PT3H20M59S,3 h 20 min",
        "PT500H,500 h"
    })
    void showsTheTwoLargestUnits(Duration duration, String text) {
        assertThat(Durations.format(duration)).isEqualTo(text);
    }

    @Test
    void theLongestTextDoesNotWrapAround() {
        assertThat(Durations.parse("999999999 d 999999999 d").orElseThrow()).isGreaterThan(Duration.ofDays(365 * 290));
    }

    @Test
    void whatIsShownReadsBackWithinATenth() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Duration duration = Durations.ofSeconds(Math.pow(10, random.nextDouble(-4, 7)));
            double back = Durations.seconds(
                    Durations.parse(Durations.format(duration)).orElseThrow());
            assertThat(back / Durations.seconds(duration)).as("%s", duration).isBetween(0.9, 1.000001);
        }
    }
}
