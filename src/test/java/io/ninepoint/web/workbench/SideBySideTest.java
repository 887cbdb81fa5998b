package io.ninepoint.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.web.workbench.SideBySide.Row;
import io.ninepoint.web.workbench.SideBySide.Side;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SideBySideTest {
    @Test
    void marksTheWholeNumberThatChanged() {
        SideBySide diff = SideBySide.of("a\nluminance: { min: 1600 }\n", "a\nluminance: { min: 1650 }\nb\n");

        assertThat(diff.rows().subList(1, 3))
                .containsExactly(
                        new Row(
                                new Side(2, "luminance: { min: ", "1600", " }"),
                                new Side(2, "luminance: { min: ", "1650", " }"),
                                true,
                                0),
                        new Row(null, new Side(3, "b", "", ""), true, 0));
    }

    @Test
    void everyRowIsItsTextsLineAndOnlyEqualLinesGoUnmarked() {
        Random random = new Random(4);
        for (int round = 0; round < 300; round++) {
            List<String> older =
                    random.ints(40, 0, 9).mapToObj(n -> "key " + n + ", x").toList();
            List<String> newer = older.stream()
                    .flatMap(line -> switch (random.nextInt(40)) {
                        case 0 -> Stream.<String>empty();
                        case 1 -> Stream.of(line, "");
                        case 2 -> Stream.of(" " + line);
                        default -> Stream.of(line);
                    })
                    .toList();
            int left = 0;
            int right = 0;
            for (Row row : SideBySide.of(String.join("\n", older) + "\n", String.join("\n", newer) + "\n")
                    .rows()) {
                int hidden = row.differs() ? 0 : Math.max(1, row.folded());
                assertThat(older.subList(left, left + hidden)).isEqualTo(newer.subList(right, right + hidden));
                left += row.folded() + shown(row.left(), older, left);
                right += row.folded() + shown(row.right(), newer, right);
            }
            assertThat(List.of(left, right)).containsExactly(older.size(), newer.size());
        }
    }

    private static int shown(Side side, List<String> lines, int index) {
        if (side == null) {
            return 0;
        }
        assertThat(side.number() + side.before() + side.changed() + side.after())
                .isEqualTo((index + 1) + lines.get(index));
        return 1;
    }
}
