package io.ninepoint.instrument.scpi;

import static io.ninepoint.instrument.Lab.QUICK;
import static io.ninepoint.link.Bytes.accepted;
import static io.ninepoint.link.Bytes.assertFault;
import static io.ninepoint.link.Bytes.changedDigits;
import static io.ninepoint.link.Bytes.corruptions;
import static io.ninepoint.link.Bytes.frames;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Supply;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.Framer;
import io.ninepoint.link.Peer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScpiTest {
    private static final String UNDEFINED = "-113,\"Undefined header; keyword cannot be found\"";

    @RegisterExtension
    final Lab lab = new Lab();

    private final Map<String, String> answers =
            new ConcurrentHashMap<>(Map.of("*IDN?", "RIGOL TECHNOLOGIES,DP832A,DP8B1,00.01.19"));
    private final Deque<String> errors = new ArrayDeque<>(List.of(UNDEFINED));
    private volatile String refused = "";
    private final Set<String> garbledOnce = ConcurrentHashMap.newKeySet();

    /** An unknown query gets no reply, only an entry in the queue. */
    private final Peer peer = lab.keep(Peer.lines("\n", line -> {
        String command = line.strip();
        if (command.endsWith("SYST:ERR?")) {
            return requireNonNullElse(errors.poll(), "+0,\"No error\"") + "\n";
        }
        if (answers.containsKey(command) && !garbledOnce.remove(command)) {
            return answers.get(command) + "\r\n";
        }
        if (command.contains("?") || command.matches(refused)) {
            errors.add(UNDEFINED);
        }
        return null;
    }));

    @Test
    void repliesAreReadInEachSpellingAtEveryChunkSize() {
        assertThat(frames(Framer.LINE, "0.412\n+1.20000000E+01\r\n"))
                .map(String::strip)
                .map(ScpiReplies::number)
                .containsExactly(0.412, 12.0);
        assertThat(Stream.of("ON", "1", "OFF", "0").map(ScpiReplies::isOn)).containsExactly(true, true, false, false);
        assertThat(Stream.of("0,\"No error\"", "+0,\"No error\"", UNDEFINED).map(ScpiReplies::isNoError))
                .containsExactly(true, true, false);
        assertThat(Stream.of("CH1,12.000,1.5000", "CH1:30V/3A,12.000,1.5000").map(line -> ScpiReplies.applied(line, 1)))
                .containsOnly(new Supply.Output(12, 1.5));
        assertFault(Kind.GARBLED, "a measured value", () -> ScpiReplies.number("9.91E37"));
        assertFault(Kind.GARBLED, "channel 1", () -> ScpiReplies.applied("CH2,12.000,1.5000", 1));
    }

    @Test
    void aSpoiltErrorIsStillAnErrorAndNeverAnIdentity() {
        assertThat(accepted(corruptions(UNDEFINED), ScpiReplies::isNoError)).containsOnly(false);
        assertThat(accepted(corruptions(UNDEFINED), ScpiReplies::identity)).isEmpty();
    }

    @Test
    void aRigolIsSetBeforeItIsSwitchedOn() {
        answers.putAll(
                Map.of(":APPL? CH1", "CH1,12.000,1.5000", ":OUTP? CH1", "ON", ":MEAS:ALL? CH1", "11.998,0.4120,4.943"));
        Supply supply = lab.connect("rigol-dp800", peer.port());
        assertFault(Kind.REFUSED, "stays off", () -> supply.switchOn(1));
        supply.set(1, 12, 1.5);
        supply.switchOn(1);

        assertThat(supply.measure(1)).isEqualTo(new Supply.Output(11.998, 0.412));
        assertThat(peer.commands()).containsSubsequence(":APPL CH1,12,1.5", ":APPL? CH1", ":OUTP CH1,ON");
        assertFault(Kind.REFUSED, "did not switch off", () -> supply.switchOff(1));
    }

    @Test
    void aVoltageThatReadsBackWrongKeepsTheChannelOff() {
        answers.put(":APPL? CH1", "CH1,22.000,1.5000");
        Supply supply = lab.connect("rigol-dp800", peer.port());

        assertFault(Kind.REFUSED, "reads back 22 V", () -> supply.set(1, 12, 1.5));
        assertFault(Kind.REFUSED, "stays off", () -> supply.switchOn(1));
    }

    @Test
    void aRefusedSettingIsFoundInTheErrorQueue() {
        refused = ":APPL .*";

        assertFault(
                Kind.REFUSED,
                "-113",
                () -> lab.<Supply>connect("rigol-dp800", peer.port()).set(3, 24, 1));
    }

    @Test
    void aChannelListIsUsedWhereTheSupplyHasOne() {
        answers.putAll(Map.of(
                "OUTP? (@1)",
                "0",
                "OUTP? (@2)",
                "1",
                "VOLT? (@2)",
                "+1.20000000E+01",
                "CURR? (@2)",
                "+8.00000000E-01"));
        Supply supply = lab.connect("scpi-supply", peer.port());
        supply.set(2, 12, 0.8);
        supply.switchOn(2);

        assertThat(peer.commands()).containsSubsequence("CURR 0.8, (@2)", "VOLT 12, (@2)", "OUTP 1, (@2)");
    }

    @Test
    void otherwiseTheChannelIsSelectedBeforeEachCommand() {
        answers.putAll(Map.of("VOLT?", "12", "CURR?", "0.8"));
        lab.<Supply>connect("scpi-supply", peer.port(), QUICK).set(2, 12, 0.8);

        assertThat(peer.commands()).containsSequence(":INST:NSEL 2", "SYST:ERR?", "VOLT 12");
    }

    @Test
    void aSingleOutputIsNeverGivenAnotherChannelsVoltage() {
        refused = ":INST.*";
        Supply supply = lab.connect("scpi-supply", peer.port(), QUICK);

        assertFault(Kind.REFUSED, "no channel 2", () -> supply.set(2, 24, 1));
        assertThat(peer.commands()).doesNotContain("VOLT 24");
    }

    @Test
    void aReadBackThatNoiseSpoiltOnceIsStillMade() {
        answers.put(":OUTP? CH1", "ON");
        garbledOnce.add(":OUTP? CH1");
        Supply supply = lab.connect("rigol-dp800", peer.port(), QUICK);
        assertFault(Kind.REFUSED, "did not switch off", () -> supply.switchOff(1));
    }

    @Test
    void aRigolsWattsCatchAnyChangedDigitThatMovesTheCurrentByATwentieth() {
        assertThat(accepted(changedDigits("24.000,4.5000,108.000"), ScpiReplies::voltsAmpsWatts))
                .isNotEmpty()
                .allMatch(
                        output -> Math.abs(output.amps() / 4.5 - 1) < 0.05 && Math.abs(output.volts() / 24 - 1) < 0.05);
        assertThat(ScpiReplies.voltsAmpsWatts("12.00,0.09,1.14")).isEqualTo(new Supply.Output(12, 0.09));
    }

    @Test
    void aRigolWithoutTheJointQueryIsAskedForEachFigure() {
        answers.putAll(Map.of(":MEAS:VOLT? CH1", "11.998", ":MEAS:CURR? CH1", "0.412"));
        assertThat(lab.<Supply>connect("rigol-dp800", peer.port(), QUICK).measure(1))
                .isEqualTo(new Supply.Output(11.998, 0.412));
    }
}
