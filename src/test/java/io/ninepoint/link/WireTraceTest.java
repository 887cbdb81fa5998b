package io.ninepoint.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WireTraceTest {
    @Test
    void everyByteSurvivesBeingWrittenDown() {
        String all =
                " \\x41" + IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining()) + " ";
        String text = Escapes.escape(all);

        assertThat(text).matches("[!-~][ -~]*[!-~]");
        assertThat(Escapes.unescape(text)).isEqualTo(all);
    }

    @Test
    void chunksAreJoinedIntoLines() {
        WireTrace trace = new WireTrace("{ driver: topcon-sr3 }");
        trace.call("identify");
        trace.sent("WHO\r\n");
        Stream.of("O", "K\r\nSR-", "3AR\r", "\nEND\r\n").forEach(trace::received);

        assertThat(trace.text().lines().skip(2).map(line -> line.replaceFirst("[0-9]+[.][0-9]{3} ", "")))
                .containsExactly("call identify", "> WHO\\r\\n", "< OK\\r\\n", "< SR-3AR\\r\\n", "< END\\r\\n");
    }

    @Test
    void itKeepsTheFirstAndTheLatestCallsInBoundedMemory() {
        WireTrace trace = new WireTrace("{}");
        for (int i = 0; i < 20_000; i++) {
            trace.call("read " + i);
            trace.received("41.3,62,CONSTANT,0\r\n");
        }
        trace.call("flood");
        for (int i = 0; i < 2_000; i++) {
            trace.received("x".repeat(i % 2 == 0 ? 4096 : 3));
        }
        trace.note("!", "GARBLED");

        assertThat(trace.text())
                .contains("call read 0\n", "calls are left out", "call read 19999\n", "call flood\n")
                .endsWith("! GARBLED\n")
                .hasSizeLessThan(128 * 1024);
    }
}
