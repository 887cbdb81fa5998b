package io.ninepoint.instrument.murideo;

import static io.ninepoint.link.Bytes.accepted;
import static io.ninepoint.link.Bytes.assertFault;
import static io.ninepoint.link.Bytes.corruptions;
import static io.ninepoint.link.Bytes.frames;
import static io.ninepoint.link.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.instrument.Generator;
import io.ninepoint.instrument.Lab;
import io.ninepoint.instrument.Picture;
import io.ninepoint.instrument.Warning;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.Peer;
import io.ninepoint.panel.Timing;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SevenGTest {
    private static final String TIMING_20 = hex("AB 00 00 06 00 00 00 61 80 14 5A");
    private static final String READ_TIMING = hex("AA 00 00 05 00 00 00 61 80 70");
    private static final String ORANGE =
            hex("AA 00 00 14 00 00 00 8C 00 FF 03 00 02 00 00 00 00 00 00 00 00 64 01 00 4D");
    private static final Timing FULL_HD = new Timing(1920, 1080, 60);

    @RegisterExtension
    final Lab lab = new Lab();

    @Test
    void buildsTheVendorsTestVector() {
        assertThat(MurideoFrames.frame(0x61, hex("00"))).isEqualTo(hex("AA 00 00 06 00 00 00 61 00 00 EF"));
    }

    @Test
    void findsAnAnswerAmongOtherBytesAtEveryChunkSize() {
        String underAa = hex("AA 00 00 06 00 00 00 61 80 22 4D");
        List<String> found = frames(MurideoFrames.FRAMER, "ok\r\n" + hex("AA") + READ_TIMING + TIMING_20 + underAa);

        assertThat(accepted(found, frame -> MurideoFrames.value(frame, 0x61))).containsExactly(hex("14"), hex("22"));
    }

    @Test
    void noSpoiltByteChangesAValue() {
        List<String> found = corruptions(TIMING_20).stream()
                .flatMap(bytes -> frames(MurideoFrames.FRAMER, bytes).stream())
                .toList();

        assertThat(accepted(found, frame -> MurideoFrames.value(frame, 0x61))).containsOnly(hex("14"));
    }

    @Test
    void aUnitThatAnswersOnlyTheTimingReadShowsPatches() {
        Peer peer = new Peer(MurideoFrames.FRAMER, frame -> frame.equals(READ_TIMING) ? TIMING_20 : null);
        Generator generator =
                lab.connect("murideo-seven-g", peer, "timings: { '1920x1080@60': 20 }", "timeout: 250 ms");
        generator.startSignal(FULL_HD, () -> {});
        generator.show(new Picture(1023, 512, 0, 10, Picture.Area.FULL));
        generator.stopSignal();

        assertThat(peer.heard)
                .containsSubsequence(
                        hex("AA 00 00 06 00 00 00 61 00 14 DB"),
                        hex("AA 00 00 06 00 00 00 64 00 01 EB"),
                        ORANGE,
                        ORANGE,
                        hex("AA 00 00 07 00 00 00 62 00 0A 00 E3"));
    }

    @Test
    void aUnitThatWantsAPaddedReadIsFoundAndAMereEchoIsNot() {
        Peer padded = new Peer(MurideoFrames.FRAMER, frame -> frame.equals(READ_TIMING) ? null : frame);
        Peer echo = new Peer(MurideoFrames.FRAMER, frame -> frame);

        assertThat(lab.<Generator>connect("murideo-seven-g", padded, "timeout: 250 ms")
                        .identify())
                .isNotNull();
        assertThatThrownBy(lab.<Generator>connect("murideo-seven-g", echo, "timeout: 250 ms")::identify)
                .isInstanceOf(EquipmentFault.class);
    }

    /** 3840x2160@60 needs 594 MHz at 8 bits, and 742.5 at 10. HDMI 2.0 carries 600. */
    @Test
    void aTimingThatIsAddedLaterIsCheckedAgainstTheLink() {
        Peer peer = new Peer(MurideoFrames.FRAMER, frame -> frame.equals(READ_TIMING) ? TIMING_20 : null);
        Generator generator = lab.connect("murideo-seven-g", peer, "timings: { '1920x1080@60': 20 }");
        assertThat(generator.identify().warnings()).isEmpty();

        generator.addTimings(Map.of("1920x1080@60", 20, "3840x2160@60", 34));
        assertThat(generator.identify().warnings()).extracting(Warning::code).containsExactly("link-too-fast");

        generator.close();
        assertThat(generator.identify().warnings()).extracting(Warning::code).containsExactly("link-too-fast");
    }

    @Test
    void aTimingThatIsNotTakenIsAFault() {
        Peer peer = new Peer(MurideoFrames.FRAMER, frame -> frame.equals(READ_TIMING) ? TIMING_20 : null);
        Generator generator =
                lab.connect("murideo-seven-g", peer, "timings: { '1920x1080@60': 21 }", "timeout: 250 ms");

        assertFault(Kind.REFUSED, "its timing is 20 instead of 21", () -> generator.startSignal(FULL_HD, () -> {}));
    }
}
