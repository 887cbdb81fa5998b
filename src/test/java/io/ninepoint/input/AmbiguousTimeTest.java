package io.ninepoint.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.recipe.Recipe;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmbiguousTimeTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.000 h", "2.500h", "1.440 min", "1 d 12.000 min"})
    void aThousandsMarkIsRefusedUnlessTheTextIsAlreadyStored(String time) {
        assertThatThrownBy(() -> Recipe.FORMAT.read(soak(time, false)))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("line 3", "thousands separator", "1000 h");
        assertThat(Recipe.FORMAT.read(soak(time, true)).value().steps()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000 h", "1.5 h", "1.25 h", "0.500 h", "1.0000 h", "1000.000 h", "90.500 s"})
    void otherDecimalsAreRead(String time) {
        assertThat(Recipe.FORMAT.read(soak(time, false)).value().steps()).hasSize(1);
    }

    private static Source soak(String time, boolean stored) {
        return new Source("long.yaml", "name: long\nsteps:\n  - soak: { for: " + time + " }\n", stored);
    }
}
