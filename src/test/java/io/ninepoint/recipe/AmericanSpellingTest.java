package io.ninepoint.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Formula;
import io.ninepoint.panel.Models;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.station.StationFile;
import org.junit.jupiter.api.Test;

class AmericanSpellingTest {
    private static final String PANEL = """
            optics: {warm-up: 1 min, distance: 500, uniformity: min-over-max}
            pictures: {dim: {color: gray 32}}
            checks:
              tint: {formula: color-uniformity}
              shade: {formula: color-from-center}
              dark: {formula: mean-luminance, pictures: [gray 16], points: center}
            limits: {luminance: {min: 1}}
            """;

    private static Recipe recipe(String steps) {
        return Recipe.FORMAT
                .read(new Source("r.yaml", "name: r\nsteps:\n" + steps))
                .value();
    }

    @Test
    void aRecipesKeysMeanTheSameInBothSpellings() {
        Recipe recipe = recipe("""
                - measure: {checks: [gamma, gray-table], gray-steps: 16}
                - soak: {for: 1 h, luminance-every: 10 min, drift: {color-shift: 0.004}}
                """);

        assertThat(((Measure) recipe.steps().get(0)).greySteps()).isEqualTo(16);
        assertThat(((Measure) recipe.steps().get(0)).greyTable()).isTrue();
        assertThat(((Soak) recipe.steps().get(1)).drift().colourShift().doubleValue())
                .isEqualTo(0.004);
    }

    @Test
    void bothSpellingsOfOneKeyAreRefused() {
        assertThatThrownBy(() -> recipe("- measure:\n    checks: [gamma]\n    grey-steps: 8\n    gray-steps: 16"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("\"gray-steps\" is already given on line 5");
    }

    @Test
    void aPanelFileAndItsReadingsMeanTheSameInBothSpellings() {
        PanelModel american = Models.with(PANEL).value();
        PanelModel british = Models.with(
                        PANEL.replace("color", "colour").replace("gray", "grey").replace("center", "centre"))
                .value();

        assertThat(american.pictures().find("dim")).contains(Pattern.grey(32, 8));
        assertThat(american.checks().values())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("spec.pictures", "spec.points")
                .containsExactlyElementsOf(british.checks().values());
        assertThat(Models.readings("Color,Gray level,Point,lv\nGray,32,center,4.5\n", american, 8, null)
                        .at(new Spot(Pattern.grey(32, 8), 5)))
                .hasValueSatisfying(light -> assertThat(light.lv()).isEqualTo(4.5));
    }

    @Test
    void aWordIsAcceptedInAnyLetterCase() {
        assertThat(Models.with("checks: {tint: {formula: Color-Uniformity}}")
                        .value()
                        .check("tint")
                        .orElseThrow()
                        .formula())
                .isEqualTo(Formula.COLOUR_UNIFORMITY);
    }

    /** A check on such a set would read the centre point alone. */
    @Test
    void aSetCannotBeNamedCenter() {
        assertThatThrownBy(() -> Models.with("sets: {center: [4, 5, 6]}"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("\"center\" is not a valid set name");
    }

    @Test
    void aStageHasACenter() {
        String file = "id: s\ninstruments: {stage: {driver: grbl, port: /dev/ttyUSB2, %s: {x: -800, y: -500}},"
                + " meter: {driver: topcon-sr3, port: /dev/ttyUSB0}}";

        assertThat(StationFile.FORMAT
                        .read(new Source("", file.formatted("center")))
                        .value())
                .isEqualTo(StationFile.FORMAT
                        .read(new Source("", file.formatted("centre")))
                        .value());
    }
}
