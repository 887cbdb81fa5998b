package io.ninepoint.optics;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.text.Language;
import java.util.List;
import org.junit.jupiter.api.Test;

class RangesTest {
    @Test
    void threeOrMoreInARowBecomeARangeInTheReadersLanguage() {
        List<Integer> points = List.of(22, 1, 2, 3, 21);

        assertThat(Ranges.of(points)).isEqualTo("1 to 3, 21, 22");
        assertThat(Ranges.wording(points).in(Language.of("zh-Hans").orElseThrow()))
                .isEqualTo("1 至 3、21、22");
    }
}
