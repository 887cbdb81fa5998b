package io.ninepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example traces are exponentials that rise in 6 ms and fall in 9, or between black and white alone in 10 and 15. */
class ResponseTimeCommandTest {
    private static final String GREYS = "docs/examples/synthetic-five-levels.csv";
    private static final String ON_OFF = "docs/examples/synthetic-on-off.csv";

    @ParameterizedTest
    @CsvSource({
        "P650QVN05.0,five-levels,7.5,PASS,0",
        "T650QVJ02.0,five-levels,7.5,REPORTED,0",
        "LC650EGY,five-levels,7.5,PASS,0",
        "LC650EGY,on-off,12.5,FAIL,1",
        "P0650VGF2MA30,on-off,25,PASS,0",
        "P0650VGF2MA30,five-levels,15,PASS,0"
    })
    void judgesByTheModelsOwnDefinition(String model, String trace, double millis, String status, int exit)
            throws IOException {
        Console result =
                Console.run("response-time", "--panel", model, "--json", "docs/examples/synthetic-" + trace + ".csv");
        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.json().at("/checks/0/value").asDouble()).isCloseTo(millis, withinPercentage(2));
        assertThat(result.json().at("/checks/0/status").asText()).isEqualTo(status);
    }

    @Test
    void fewerThanTwentyTransitionsGiveNoVerdict() {
        Console result = Console.run("response-time", "--panel", "P650QVN05.0", ON_OFF);
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.out()).contains("missing 18 of the 20 transitions: 0 to 25 %");
    }

    @Test
    void oneBadFileGivesNoResultFromTheOthers() {
        Console result = Console.run("response-time", "--panel", "LC650EGY", GREYS, "docs/examples/readings.csv");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aTimeThatCannotBeWorkedOutIsNoPassEvenWithoutALimit() {
        assertThat(Console.run("response-time", "--panel", "T650QVJ02.0", ON_OFF)
                        .exit())
                .isEqualTo(3);
    }
}
