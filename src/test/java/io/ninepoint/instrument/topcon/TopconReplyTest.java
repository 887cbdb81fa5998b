package io.ninepoint.instrument.topcon;

import static io.ninepoint.link.Bytes.accepted;
import static io.ninepoint.link.Bytes.assertFault;
import static io.ninepoint.link.Bytes.changedDigits;
import static io.ninepoint.link.Bytes.corruptions;
import static io.ninepoint.link.Bytes.frames;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.Framer;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopconReplyTest {
    static final String SR =
            "1|120|8.412E-01|2.500E+02|2.376E+02|2.500E+02|2.723E+02|0.3127|0.3290|0.1978|0.4683|6504|0.0032";
    static final String BM =
            "D0|TS|MA|X3|Y3|Z3|UC|F4|K0|FG0|GK0|2.500E+02|2.376E+02|2.500E+02|2.723E+02|0.313|0.329|0.198|0.468|6504|0.0032";

    static String onWire(String lines) {
        return lines.replace("|", "\r\n") + "\r\n";
    }

    private static List<String> lines(String bytes) {
        return frames(Framer.LINE, bytes, bytes.length()).stream()
                .map(String::strip)
                .toList();
    }

    private static Light sr(String bytes) {
        return TopconReply.spectroradiometer(lines(bytes), null);
    }

    private static Light bm(String bytes) {
        return TopconReply.colorimeter(lines(bytes), null, false);
    }

    @Test
    void readsAtEveryChunkSize() {
        assertThat(frames(Framer.LINE, onWire(SR))).hasSize(13);
        assertThat(sr(onWire(SR))).isEqualTo(new Light(250, new Chromaticity(0.3127, 0.3290)));
        assertThat(frames(Framer.LINE, onWire(BM))).hasSize(21);
        assertThat(bm(onWire(BM))).isEqualTo(new Light(250, new Chromaticity(0.313, 0.329)));
    }

    @Test
    void theManualsOwnFiguresAddUp() {
        String reply = "2|100|5.0E-01|1.490E+02|1.631E+02|1.490E+02|5.374E+01|0.4458|0.4073|0.2549|0.5240|2882|0.0002";

        assertThat(sr(onWire(reply))).isEqualTo(new Light(149, new Chromaticity(0.4458, 0.4073)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"*****|*****", "-1|-1", "6504|-0.0032", "6504|0.0032|380 1.204518E-06|780 3.310472E-06"})
    void colourTemperatureMayBeAbsentAndASpectrumPresent(String ending) {
        assertThat(sr(onWire(SR.replace("6504|0.0032", ending))).lv()).isEqualTo(250);
    }

    @Test
    void aLostLineDoesNotMoveTheValues() {
        assertFault(Kind.GARBLED, "12 lines", () -> sr(onWire(SR.replace("120|", ""))));
        assertFault(Kind.GARBLED, "lines", () -> sr(onWire(SR.replace("120|", "") + "|380 1.2E-06|381 1.2E-06")));
    }

    @Test
    void noSpoiltByteOrChangedDigitMovesAReadingBeyondItsRounding() {
        assertUnmoved(onWire(SR), TopconReplyTest::sr, 0.3127, 0.00031);
        // The flag for light under the range cannot be true of 250 cd/m² either.
        assertUnmoved(onWire(BM), TopconReplyTest::bm, 0.313, 0.0021);
    }

    private static void assertUnmoved(String reply, Function<String, Light> parser, double x, double slack) {
        List<String> spoilt = new ArrayList<>(corruptions(reply));
        spoilt.addAll(changedDigits(reply));
        assertThat(Set.copyOf(accepted(spoilt, parser))).isNotEmpty().allSatisfy(light -> {
            assertThat(light.lv()).isCloseTo(250, within(0.1));
            assertThat(light.colour().x()).isCloseTo(x, within(slack));
            assertThat(light.colour().y()).isCloseTo(0.329, within(slack));
        });
    }

    @Test
    void aRangeFlagInsideANormalReplyCounts() {
        String dark = BM.replace("D0", "D1").replace("E+02", "E-03");

        assertFault(Kind.REFUSED, "above its range", () -> bm(onWire(BM.replace("D0", "D2"))));
        assertThat(bm(onWire(dark))).isEqualTo(new Light(0, null));
        assertThat(TopconReply.colorimeter(lines(onWire(dark)), null, true).lv())
                .isEqualTo(0.0025);
        assertFault(Kind.REFUSED, "below its range", () -> bm(onWire(dark.replace("MA", "MM"))));
    }

    @Test
    void theFieldIsCheckedWhereTheStationGivesOne() {
        assertThat(TopconReply.colorimeter(lines(onWire(BM)), 2.0, false).lv()).isEqualTo(250);
        assertFault(Kind.REFUSED, "its field is 2°", () -> TopconReply.colorimeter(lines(onWire(BM)), 0.1, false));
        assertFault(Kind.GARBLED, "field angle 2", () -> TopconReply.spectroradiometer(lines(onWire(SR)), 2.0));
    }
}
