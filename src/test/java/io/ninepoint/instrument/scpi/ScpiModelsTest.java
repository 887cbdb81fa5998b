package io.ninepoint.instrument.scpi;

import static io.ninepoint.instrument.Lab.QUICK;
import static io.ninepoint.link.Bytes.assertFault;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Supply;
import io.ninepoint.instrument.Watchdog;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.Peer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What differs from one model to the next, against a scripted supply. */
class ScpiModelsTest {
    private static final String STATUS = "STAT:QUES:COND?";
    private static final String SINGLE = "addressing: single";

    @RegisterExtension
    final Lab lab = new Lab();

    private final Map<String, String> answers = new ConcurrentHashMap<>(Map.of("OUTP?", "0"));
    private final Queue<String> errors = new ConcurrentLinkedQueue<>();
    private final Map<String, String> answersOnce = new ConcurrentHashMap<>();
    private volatile String refused = "";

    private final Peer peer = lab.keep(Peer.lines("\n", line -> {
        String command = line.strip();
        if (command.endsWith("SYST:ERR?")) {
            return requireNonNullElse(errors.poll(), "+0,\"No error\"") + "\n";
        }
        if (answers.containsKey(command)) {
            return requireNonNullElse(answersOnce.remove(command), answers.get(command)) + "\n";
        }
        if (command.contains("?") || command.matches(refused)) {
            errors.add("-113,\"Undefined header\"");
        } else if (command.matches("(VOLT|CURR) .*")) {
            answers.put(command.substring(0, 4) + "?", command.substring(5));
        }
        return null;
    }));

    private Supply connect(String model, String... keys) {
        answers.put("*IDN?", "MAKER," + model + ",0,1.0");
        return lab.connect("scpi-supply", peer.port(), keys);
    }

    private List<String> settings() {
        return peer.commands().stream()
                .filter(command -> !command.contains("?") && !command.equals("SYST:REM"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "DP832, 1, 32, 3.2",
        "DP832A, 3, 5.3, 3.2",
        "E36312A, 3, 25.75, 1.03",
        "E36313A, 1, 6.18, 10.3",
        "E36313A, 2, 25.75, 2.06",
        "E3631A, 1, 6.18, 5.15",
        "E3632A, 1, 30.9, 7.21",
        "E3632A, 2, , ",
        "E3631A, 3, , ",
        "DP832, 0, , ",
        "N6700C, 1, , "
    })
    void theRatingFollowsFromTheModel(String model, int channel, Double volts, Double amps) {
        Supply supply = connect(model);
        assertThat(supply.rating(channel)).isEmpty();
        supply.identify();
        assertThat(supply.rating(channel).orElse(null))
                .isEqualTo(volts == null ? null : new Supply.Output(volts, amps));
    }

    @Test
    void anE3632aIsPutIntoTheRangeThatGivesTheSetting() {
        Supply supply = connect("E3632A", SINGLE);
        supply.set(1, 17.15, 0.5);
        supply.set(1, 12, 7);
        assertFault(Kind.REFUSED, "no range can supply 24 V at 5 A", () -> supply.set(1, 24, 5));
        assertFault(Kind.REFUSED, "stays off", () -> supply.switchOn(1));

        assertThat(settings())
                .containsExactly("CURR 0.5", "VOLT:RANG P30V", "VOLT 17.15", "VOLT 12", "VOLT:RANG P15V", "CURR 7");
    }

    @Test
    void anE3631aFeedsOnlyOneRailEvenAfterNoiseInItsName() {
        Supply supply = connect("E3631A", "addressing: select");
        supply.set(1, 3.3, 1);
        supply.set(1, 3.6, 1);
        answersOnce.put("*IDN?", "MAKER,E36~1A,0,1.0");
        supply.identify();

        assertFault(Kind.REFUSED, "switches all its outputs together", () -> supply.set(2, 17.15, 0.5));
        assertFault(Kind.REFUSED, "stays off", () -> supply.switchOn(2));
        assertThat(settings()).doesNotContain("VOLT 17.15");
    }

    @ParameterizedTest
    @CsvSource({
        "N6951A, OUTP:PROT:WDOG, :DEL, +2048, +32768",
        "G30-56, SYST:COMM:WATCH, :TIM, 32768, 02048",
        "GH10-100, SYST:COMM:WATCH, :TIM, 32768, 02048"
    })
    void eachMakeHasItsOwnWatchdogCommandsAndTripBit(
            String model, String header, String delay, String tripped, String otherBit) {
        answers.put(STATUS, otherBit);
        Watchdog watchdog =
                connect(model, SINGLE, "watchdog: 29.5 s").watchdog().orElseThrow();
        watchdog.arm();
        answersOnce.put(STATUS, tripped);
        assertThat(watchdog.feed()).as("a trip that is reported only once").isTrue();
        answers.put(STATUS, tripped);
        assertThat(watchdog.feed()).isFalse();
        answers.put(STATUS, otherBit);
        watchdog.disarm();

        String time = header + delay + " 30";
        String on = header + " ON";
        assertThat(watchdog.timeout()).isEqualTo(Duration.ofSeconds(30));
        assertThat(settings()).containsExactly("OUTP:PROT:CLE", time, on, time, on, time, on, header + " OFF");
    }

    @Test
    void aTrippedGenesysPlusIsSwitchedOffAndKeepsItsTrip() {
        answers.put(STATUS, "0");
        Supply supply = connect("G30-56", SINGLE, "watchdog: 30 s");
        supply.watchdog().orElseThrow().arm();
        answers.put(STATUS, "32768");
        errors.add("342,Communication Watchdog Timeout;6");
        peer.heard.clear();

        supply.switchOff(1);
        supply.watchdog().orElseThrow().disarm();
        assertThat(settings()).containsExactly("OUTP:STAT OFF");
        assertThat(lab.failures).isEmpty();
    }

    @Test
    void aSupplyWithoutTheStatusQueryIsNotAskedAgainAfterAFailure() {
        Watchdog watchdog =
                connect("OTHER", SINGLE, QUICK, "watchdog: 3 s").watchdog().orElseThrow();
        watchdog.arm();
        peer.heard.clear();
        errors.add("-100,\"Command error\"");

        assertThat(watchdog.feed()).isTrue();
        assertThat(peer.commands()).contains("OUTP:PROT:WDOG ON").doesNotContain(STATUS);
    }

    @Test
    void aSupplyWithoutAWatchdogSaysSo() {
        answers.put(STATUS, "0");
        refused = "OUTP:PROT:WDOG.*";
        Watchdog watchdog =
                connect("E36313A", SINGLE, "watchdog: 1 h").watchdog().orElseThrow();
        assertFault(Kind.REFUSED, "watchdog cannot be used: it refused OUTP:PROT:WDOG:DEL 3600", watchdog::arm);
    }

    @Test
    void theWatchdogIsOptionalAndItsTimeIsBounded() {
        assertThat(connect("OTHER").watchdog()).isEmpty();
        long shortest = Watchdog.SHORTEST.toMillis();
        assertThat(connect("OTHER", "watchdog: " + shortest + " ms").watchdog()).isPresent();
        for (String time : List.of((shortest - 1) + " ms", "3601 s")) {
            assertThatThrownBy(() -> connect("OTHER", "watchdog: " + time)).hasMessageContaining("watchdog");
        }
    }
}
