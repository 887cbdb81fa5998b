package io.ninepoint.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextRingTest {
    private static final int ROOM = 64;

    @Test
    void keepsExactlyTheLatestTextsThatFit() {
        Random random = new Random(1);
        TextRing ring = new TextRing(ROOM);
        Deque<String> kept = new ArrayDeque<>();
        for (int added = 1; added <= 2000; added++) {
            String text = List.of("a", "ÿ", "板").get(random.nextInt(3)).repeat(random.nextInt(25));
            ring.add(text);
            kept.add(text);
            while (String.join("", kept).getBytes(StandardCharsets.UTF_8).length + kept.size() > ROOM) {
                kept.remove();
            }

            assertThat(ring.joined()).isEqualTo(String.join("", kept));
            assertThat(ring.dropped()).isEqualTo(added - kept.size());
        }
    }
}
