package io.ninepoint.torture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The short form of bench/torture. */
class TortureIT {
    @Test
    void aBusyLineWithFaultsAndAKillComesToNoHarm() throws IOException {
        Torture torture = new Torture();
        torture.runs = 100;
        torture.kills = 1;
        torture.stations = 5;
        torture.minutes = 5;

        torture.call();

        assertThat(torture.tally.evidence()).isEmpty();
        assertThat(torture.tally.counted("run: ")).isEqualTo(100);
        // No harm is easily done by giving no verdict.
        assertThat(torture.tally.counted("good panel, FINISHED PASS")).isGreaterThan(25);
        assertThat(torture.tally.counted("bad panel, FINISHED FAIL")).isGreaterThan(10);
        assertThat(torture.tally.counted("fault: ")).isGreaterThan(50);
    }
}
