package io.ninepoint.instrument.quantum;

import static io.ninepoint.link.Bytes.accepted;
import static io.ninepoint.link.Bytes.assertFault;
import static io.ninepoint.link.Bytes.changedDigits;
import static io.ninepoint.link.Bytes.corruptions;
import static io.ninepoint.link.Bytes.frames;
import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Picture;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.Peer;
import io.ninepoint.panel.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class QuantumDataTest {
    private static final Timing HD = new Timing(1280, 720, 60);

    @RegisterExtension
    final Lab lab = new Lab();

    private final Map<String, String> data =
            new ConcurrentHashMap<>(Map.of("HRES?;VRES?", "1280;720", "VRES?;HRES?", "720;1280"));
    private volatile boolean formatLost;
    private final Peer peer = lab.keep(Peer.lines("\r", this::answer));
    private final Generator generator = lab.connect("quantum-data", peer.port(), "timings: { '1280x720@60': 720p60 }");

    private String answer(String line) {
        formatLost &= !line.startsWith("FMTL");
        String value = formatLost && line.equals("HRES?;VRES?") ? "640;480" : data.get(line);
        return line + "\r\n" + (value == null ? "" : value + "\r\n\r\n") + "R:\\>";
    }

    @Test
    void aPowerUpWhosePromptWasLostIsFoundByTheFormatsSize() {
        generator.startSignal(HD, () -> {});
        peer.heard.clear();
        formatLost = true;

        generator.show(new Picture(200, 40, 40, 8, Picture.Area.FULL));

        assertThat(peer.commands()).contains("FMTL 720p60").endsWith("FRGB 200 40 40");
        assertThat(generator.restarts()).isEqualTo(1);
    }

    @Test
    void repliesAreReadAtEveryChunkSize() {
        List<String> replies = frames(
                QuantumReply.FRAMER,
                "HRES?;VRES?\r\n1280;720\r\n\r\nR:\\>XYZZ\r\nCommand invalid\r\n\r\nR:\\>OUTG 0\r\n/tffs0>");

        assertThat(QuantumReply.of(replies.get(0), "HRES?;VRES?").body()).isEqualTo("1280;720");
        assertThat(QuantumReply.of(replies.get(1), "XYZZ").isRefusal()).isTrue();
        assertThat(QuantumReply.of(replies.get(2), "OUTG 0").body()).isEmpty();
    }

    @Test
    void theEchoCatchesEveryChangeToACommand() {
        String command = "FRGB 200 40 40";
        List<String> spoilt = new ArrayList<>(corruptions(command));
        spoilt.addAll(changedDigits(command));
        spoilt.removeIf(echo -> echo.stripLeading().equals(command));

        assertThat(accepted(spoilt, echo -> QuantumReply.of(echo + "\r\nR:\\>", command)))
                .isEmpty();
    }

    @Test
    void drawsInFullRangeAndRoundsToEightBits() {
        generator.startSignal(HD, () -> {});
        generator.show(new Picture(1023, 512, 0, 10, Picture.Area.FULL));
        generator.stopSignal();

        assertThat(peer.commands())
                .containsSubsequence(
                        "FMTL 720p60",
                        "DVQM 0",
                        "IMGL raster;ALLU;*WAI",
                        "OUTG 1",
                        "RECT foreground 1280 720 0 0 dither100")
                .endsWith("FRGB 255 128 0", "OUTG 0");
    }

    @Test
    void aModelWithoutTheInferredCommandsShowsBlackInstead() {
        Stream.of("OUTG 0", "OUTG 1", "DVQM 0", "IMGL raster;ALLU;*WAI")
                .forEach(line -> data.put(line, "Command invalid"));
        generator.startSignal(HD, () -> {});
        generator.stopSignal();

        assertThat(generator.canStopSignal()).isFalse();
        assertThat(peer.commands()).endsWith("IMGL raster;ALLU");
    }

    @Test
    void aFormatOfAnotherSizeIsRefused() {
        data.put("HRES?;VRES?", "1920;1080");

        assertFault(Kind.REFUSED, "is 1920x1080", () -> generator.startSignal(HD, () -> {}));
    }

    @Test
    void aPromptAfterPowerUpBringsTheFormatBack() {
        generator.startSignal(HD, () -> {});
        peer.heard.clear();
        peer.say("R:\\>");
        generator.show(new Picture(200, 40, 40, 8, Picture.Area.FULL));

        assertThat(peer.commands()).contains("FMTL 720p60").endsWith("FRGB 200 40 40");
    }
}
