package io.ninepoint.instrument.grbl;

import static io.ninepoint.link.Bytes.accepted;
import static io.ninepoint.link.Bytes.assertFault;
import static io.ninepoint.link.Bytes.corruptions;
import static io.ninepoint.link.Bytes.frames;
import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Stage;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.Framer;
import io.ninepoint.link.Peer;
import io.ninepoint.panel.Position;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GrblTest {
    private static final String BANNER = "\r\nGrbl 1.1h ['$' for help]\r\n[MSG:'$H'|'$X' to unlock]\r\n";
    private static final String ARRIVED = "<Idle|MPos:-150.000,-100.000,-1.000|FS:0,0>";
    private static final Position TARGET = new Position(-150, -100);

    @RegisterExtension
    final Lab lab = new Lab();

    private final Map<String, String> replies = new ConcurrentHashMap<>(Map.of(
            "\u0018", BANNER,
            "!", "",
            "?", ARRIVED,
            "$I\n", "[VER:1.1h.20190830:]\r\n[OPT:V,15,128]\r\nok",
            "$$\n", "$13=0\r\n$22=1\r\n$130=1600.000\r\n$131=1000.000\r\nok"));
    private final Peer peer = lab.keep(new Peer(
            pending -> "?!\u0018".indexOf(pending.charAt(0)) >= 0 ? 1 : pending.indexOf('\n') + 1,
            request -> replies.getOrDefault(request, "ok") + "\r\n"));
    private final Stage stage = lab.connect("grbl", peer.port(), "centre: { x: -800, y: -500 }");

    private void move() {
        stage.startMove(TARGET);
        stage.awaitArrival();
    }

    private List<String> lines() {
        return peer.heard.stream().filter(request -> request.endsWith("\n")).toList();
    }

    @Test
    void aStatusIsReadAtEveryChunkSizeAndSpoiltOnesAreRefusedCleanly() {
        String full = "<Hold:0|WPos:1.500,-2.000,0.000|Bf:15,128|FS:0,0|Pn:X|WCO:-5.000,-3.000,0.000>\r\n";

        assertThat(frames(Framer.LINE, full))
                .map(String::strip)
                .map(GrblStatus::parse)
                .containsExactly(new GrblStatus("Hold:0", new Position(1.5, -2), true, new Position(-5, -3)));
        assertThat(accepted(corruptions(ARRIVED), GrblStatus::parse))
                .isNotEmpty()
                .allMatch(status -> status.is("Idle"));
    }

    @Test
    void homesMovesAndDwellsWithLfAlone() {
        move();

        assertThat(lines())
                .containsExactly("$I\n", "$$\n", "$H\n", "G21 G90\n", "G0 X-150.000 Y-100.000\n", "G4 P0.01\n");
        assertThat(stage.position()).contains(TARGET);
    }

    @Test
    void aWorkOffsetAndInchesAreAllowedFor() {
        replies.put("$$\n", "$13=1\r\nok");
        replies.put("?", "<Idle|WPos:-4.9055,-1.9370,0.0000|FS:0,0|WCO:-1.0000,-2.0000,0.0000>");
        move();

        assertThat(lines()).contains("G0 X-124.600 Y-49.200\n");
        assertThat(stage.position()).contains(TARGET);
    }

    @Test
    void startupLinesAreNoAnswersWhereverTheyCome() {
        String startup = ">G21G54:ok\r\n>G5:error:20\r\n";
        for (String request : List.of("$H\n", "$$\n", "?")) {
            replies.put(request, startup + replies.getOrDefault(request, "ok"));
        }
        replies.put("G21 G90\n", "ok\r\n" + startup);
        move();

        assertThat(lab.failures).isEmpty();
        assertThat(lines()).containsOnlyOnce("$H\n");
    }

    @Test
    void aFailedHomingIsNotMendedByItsOk() {
        replies.put("$H\n", "ALARM:8\r\nok\r\n" + BANNER);

        assertFault(Kind.REFUSED, "ALARM:8", this::move);
        assertThat(lines()).containsOnlyOnce("$H\n").noneMatch(line -> line.startsWith("G0"));
    }

    @Test
    void aLimitSwitchIsNotDrivenIntoTwice() {
        replies.put("G4 P0.01\n", "ALARM:1\r\n[MSG:Reset to continue]");

        assertFault(Kind.REFUSED, "limit switch", this::move);
        assertThat(lines()).containsOnlyOnce("G0 X-150.000 Y-100.000\n");
        assertThat(stage.position()).isEmpty();
    }

    @Test
    void anUnexpectedBannerMeansHomingAgain() {
        move();
        peer.heard.clear();
        peer.say(BANNER);
        move();

        assertThat(lines()).containsSubsequence("$H\n", "G0 X-150.000 Y-100.000\n");
    }

    @Test
    void aStageThatStopsElsewhereHasNotArrived() {
        replies.put("?", ARRIVED.replace("-150", "-140"));

        assertFault(Kind.REFUSED, "stopped at x -140", this::move);
    }

    @Test
    void aPositionBeyondItsTravelIsNeverSent() {
        assertFault(Kind.REFUSED, "cannot reach", () -> stage.startMove(new Position(20, -100)));
        assertThat(lines()).noneMatch(line -> line.startsWith("G0"));
    }

    @Test
    void withHomingDisabledItIsTrustedUntilAResetLosesItsPosition() {
        replies.put("$H\n", "error:5");
        move();
        replies.put("?", "<Idle|MPos:0.000,0.000,0.000|FS:0,0>");
        peer.say(BANNER);

        assertFault(Kind.REFUSED, "position is unknown", this::move);
    }

    @Test
    void aHaltHoldsBeforeItResets() {
        stage.startMove(TARGET);
        stage.halt();

        assertThat(peer.heard).containsSubsequence("G0 X-150.000 Y-100.000\n", "!", "\u0018");
        assertThat(stage.position()).isEmpty();
    }
}
