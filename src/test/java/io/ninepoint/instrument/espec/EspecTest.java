package io.ninepoint.instrument.espec;

import static io.ninepoint.link.Bytes.accepted;
import static io.ninepoint.link.Bytes.assertFault;
import static io.ninepoint.link.Bytes.corruptions;
import static io.ninepoint.link.Bytes.frames;
import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Chamber;
import io.ninepoint.instrument.Lab;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.Framer;
import io.ninepoint.link.Peer;
import io.ninepoint.panel.Climate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EspecTest {
    @RegisterExtension
    final Lab lab = new Lab();

    private final Map<String, String> replies = new ConcurrentHashMap<>(Map.of(
            "TYPE?",
            "T,T,S2,160.0",
            "ROM?",
            "P3ARCCN 30.00STD",
            "MON?",
            "41.3,62,CONSTANT,0",
            "TEMP?",
            "41.3,60.0,105.0,-45.0",
            "HUMI?",
            "62,85,100,0",
            "TEMP,S400.0",
            "NA:DATA OUT OF RANGE"));
    private final Peer peer = lab.keep(Peer.lines(
            "\r\n", line -> replies.getOrDefault(line.replaceFirst("^3,", ""), "OK:" + line) + "\r\n"));
    private final Chamber chamber = lab.connect("espec", peer.port());

    @Test
    void monitorLinesAreReadAtEveryChunkSize() {
        assertThat(frames(Framer.LINE, "41.3,62,CONSTANT,0\r\n-20.0,,STANDBY,2\r\n23.0, RMT RUN PAUSE, 0\r\n"))
                .map(String::strip)
                .map(EspecReplies::monitor)
                .containsExactly(
                        new EspecReplies.Monitor(41.3, 62.0, "CONSTANT", 0),
                        new EspecReplies.Monitor(-20, null, "STANDBY", 2),
                        new EspecReplies.Monitor(23, null, "RMT RUN PAUSE", 0));
    }

    @Test
    void aSpoiltLineNeverMakesAStoppedChamberRun() {
        assertThat(accepted(corruptions("41.3,62,STANDBY,0"), EspecReplies::monitor))
                .isNotEmpty()
                .noneMatch(EspecReplies.Monitor::running);
    }

    @Test
    void holdsAClimateAtItsAddress() {
        Chamber addressed = lab.connect("espec", peer.port(), "address: 3");
        addressed.hold(new Climate(60, 85.0));

        assertThat(peer.commands()).containsSubsequence("3,TEMP,S60.0", "3,HUMI,S85", "3,MODE,CONSTANT");
        assertThat(addressed.read()).isEqualTo(new Chamber.Status(41.3, 62.0, true, null));
    }

    @Test
    void aDryChamberHoldsATemperatureButNoHumidity() {
        replies.putAll(Map.of("HUMI,SOFF", "NA:CONT NOT READY-1", "HUMI,S85", "NA:CONT NOT READY-1"));
        chamber.hold(new Climate(60, null));

        assertFault(Kind.REFUSED, "HUMI,S85", () -> chamber.hold(new Climate(60, 85.0)));
    }

    @Test
    void itDoesNotStartOnASetPointThatWasNotTaken() {
        assertFault(Kind.REFUSED, "DATA OUT OF RANGE", () -> chamber.hold(new Climate(400, null)));
        assertFault(Kind.REFUSED, "reads back as 60", () -> chamber.hold(new Climate(50, null)));
        assertThat(peer.commands()).doesNotContain("MODE,CONSTANT");
    }

    @Test
    void anAlarmGetsThroughEvenWithABrokenSensor() {
        replies.putAll(Map.of("MON?", "999.9,0,STANDBY,2", "ALARM?", "2,1,7"));
        assertThat(chamber.read().alarm()).isEqualTo("alarm 1, 7");

        replies.put("MON?", "999.9,0,CONSTANT,0");
        assertFault(Kind.IMPLAUSIBLE, "999.9", chamber::read);
    }

    @Test
    void aChangedDigitInOneAnswerIsOutvoted() {
        Deque<String> answers = new ArrayDeque<>();
        Chamber noisy = lab.connect(
                "espec",
                Peer.lines(
                        "\r\n",
                        line -> (line.equals("MON?") && !answers.isEmpty() ? answers.remove() : replies.get(line))
                                + "\r\n"));
        for (String wrong :
                List.of("51.3,62,CONSTANT,0", "49.3,62,CONSTANT,0", "41.3,92,CONSTANT,0", "41.3,62,CONSTANT,1")) {
            answers.add(wrong);
            assertThat(noisy.read()).as(wrong).isEqualTo(new Chamber.Status(41.3, 62.0, true, null));
        }
    }
}
