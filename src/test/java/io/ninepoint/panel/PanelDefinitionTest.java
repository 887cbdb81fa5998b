package io.ninepoint.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.BadInput;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Points, pictures and checks in a panel's file. The places are the data sheets'. */
class PanelDefinitionTest {
    @ParameterizedTest
    @CsvSource({
        "N116BGE, 1, 128.0625, 72",
        "N116BGE, 2, 64.031, 36",
        "N116BGE, 5, 192.094, 108",
        "N116BGE, 6, 10, 10",
        "N116BGE, 10, 246.125, 72",
        "N116BGE, 13, 246.125, 134",
        "B116XW03, 1, 10, 10",
        "B116XW03, 5, 192.094, 36",
        "B116XW03, 7, 128.0625, 72",
        "B116XW03, 9, 64.031, 108",
        "B116XW03, 12, 128.0625, 134",
        "B116XW03, 15, 32.016, 72",
        "LS029B3SX02, 1, 7, 7",
        "LS029B3SX02, 6, 44.84, 25.92"
    })
    void aPointLiesWhereItsDataSheetSays(String name, int point, double fromLeft, double fromTop) {
        PanelModel model = Models.example(name).value();
        Position at = model.offsetOf(point);
        assertThat(model.activeArea().width() / 2 + at.x()).isCloseTo(fromLeft, within(0.001));
        assertThat(model.activeArea().height() / 2 - at.y()).isCloseTo(fromTop, within(0.001));
    }

    @Test
    void presetsGiveTheirSetsAndTheirCentre() {
        assertThat(Models.example("N116BGE").value().layout().sets())
                .containsEntry("five", List.of(1, 2, 3, 4, 5))
                .containsEntry("centre", List.of(1));
        assertThat(Models.example("B116XW03").value().layout().sets()).containsEntry("five", List.of(4, 5, 7, 9, 10));
        assertThat(Models.with("layout: 5").value().layout().centre()).isEqualTo(3);
        PanelModel grid = Models.with("layout: {preset: 25, margin: 10 %}").value();
        assertThat(grid.layout().centre()).isEqualTo(13);
        assertThat(grid.offsetOf(7).distanceTo(new Position(-0.2 * 256.125, 0.2 * 144)))
                .isLessThan(1e-9);
    }

    @Test
    void aPlaceMayBeGivenFromAnyEdgeInAnyUnit() {
        PanelModel model = Models.with(
                        "points: {1: {x: 683 px, y: 50 %}, 2: {x: 10 mm from right, y: 1/4 from bottom}}")
                .value();
        assertThat(model.layout().centre()).isEqualTo(1);
        assertThat(model.offsetOf(2).distanceTo(new Position(118.0625, -36))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            layout: 7                                                            | no preset of 7
            layout: {preset: 5, numbers: [1, 2, 3, 4, 4]}                        | 5 different numbers
            layout: {preset: 13, margin: 40 mm}                                  | margin does not fit
            points: {1: {x: 1/4, y: 1/4}}                                        | no point is at the centre
            points: {1: {x: 10, y: 10}}                                          | not inside the active area
            points: {1: {x: 1/0, y: 1/2}}                                        | has the wrong format
            points: {1: {x: 1 mm from top, y: 1/2}}                              | edge of the other axis
            points: {a: {x: 1/2, y: 1/2}}                                        | is not a valid point number
            points: {1: {x: 1/2, y: 1/2}, 2: {x: 0.5, y: 72 mm}}                 | same place as point 1
            sets: {corners: [1, 3, 10]}                                          | points 1 to 9
            pictures: {mid: grey 256}                                            | does not fit in 8 bits
            pictures: {white: grey 250}                                          | is not a valid picture name
            pictures: {box: {colour: white, boxes: [{width: 50, height: 50}]}}   | does not fit on the screen
            pictures: {box: {colour: black, boxes: [{width: 0.5, height: 0.5}]}} | same colour as their background
            checks: {c: {formula: crosstalk, pictures: [grey, black]}}           | denominator is missing
            checks: {c: {formula: grey-tracking, pictures: [white, grey 255]}}   | compares a picture with itself
            checks: {c: {formula: max-over-min, points: centre}}                 | two points or more
            checks: {c: {formula: mean-luminance, points: thirteen}}             | unknown set
            checks: {c: {formula: mean-luminance, pictures: [box]}}              | unknown picture
            checks: {luminance: {formula: mean-luminance, pictures: [black]}}    | measures something else
            checks: {picture: mean-luminance}                                    | is not a valid check id
            checks: {c: {expression: a, pictures: [white], points: nine}}        | Add combine
            checks: {c: {expression: a_min / a_max, pictures: [white]}}          | has only one
            checks: {c: {expression: a / a_centre, pictures: [white]}}           | has only one
            checks: {c: {expression: a / b, pictures: [white]}}                  | unknown name "b"
            checks: {c: {expression: 1 + 2, pictures: [white]}}                  | uses no reading
            checks: {c: {expression: a * 1e999999999, pictures: [white]}}        | plain digits
            checks: {c: {expression: fact(a), pictures: [white]}}                | cannot be read
            checks: {c: {expression: (a, pictures: [white]}}                     | cannot be read
            limits: {uniformity: {max: 1.3}}                                     | no formula for uniformity
            limits: {crosstalk: {max: 4}}                                        | unknown check "crosstalk"
            """)
    void aDefinitionThatCannotBeMeantIsRefusedAtItsLine(String line, String words) {
        assertThatThrownBy(() -> Models.with(line))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("line 6", words);
    }

    @ParameterizedTest
    @CsvSource({
        "max-over-min, min: 80",
        "max-over-min, max: 160",
        "min-over-max, max: 1.25",
        "min-over-max, min: 0.8",
        "non-uniformity, min: 80",
        "non-uniformity, max: 80",
        "'{formula: gamut-coverage, gamut: srgb, diagram: xy}', min: 0.95",
        "'{expression: a, pictures: [white], points: nine, combine: max}', min: 150",
        "colour-uniformity, max: 10"
    })
    void aLimitInAnotherFormulasTermsIsRefused(String formula, String limit) {
        assertThatThrownBy(() -> Models.with("checks: {c: " + formula + "}\nlimits: {c: {" + limit + "}}"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("line 7");
    }

    @ParameterizedTest
    @CsvSource({
        "luminanse, luminance",
        "contrats, contrast",
        "White_X, white-x",
        "uniformity5, uniformity-5",
        "unifromity-13, uniformity-13",
        "white-u,",
        "uniformity-9,",
        "uniformity,",
        "uniformity-15,",
        "illuminance,",
        "gamut,",
        "grey-x,"
    })
    void onlyASlipOfThePenGetsASuggestion(String typed, String meant) {
        assertThat(Names.suggest(
                        typed,
                        List.of(
                                "luminance",
                                "contrast",
                                "white-x",
                                "green-x",
                                "gamma",
                                "uniformity-5",
                                "uniformity-13")))
                .startsWith(meant == null ? "Use one of" : "Write \"" + meant + "\"");
    }

    @Test
    void anyExpressionIsRefusedOrGivesANumber() {
        List<String> parts = List.of(
                "a",
                "b_x",
                "a_max",
                "9",
                "999999999999",
                "0",
                ".5",
                "+",
                "-",
                "*",
                "/",
                "^",
                "^",
                "(",
                ")",
                ",",
                "max(",
                "sqrt(",
                "ln(",
                "\"x\"",
                "[",
                " ");
        Random random = new Random(1);
        int sound = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(1 + random.nextInt(9), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            try {
                sound += Double.isFinite(CheckExpression.parse(text, 2).evaluate(variable -> 250)) ? 1 : 0;
            } catch (Unresolved refused) {
                assertThat(refused).hasMessageContaining("the expression");
            }
        }
        assertThat(sound).isGreaterThan(300);
        assertThat(CheckExpression.parse("sqrt(a^999999999^999999999)", 1).evaluate(variable -> 9))
                .isNaN();
        assertThat(CheckExpression.parse("-a^2 + 2^3^2", 1).evaluate(variable -> 3))
                .isEqualTo(503);
    }
}
