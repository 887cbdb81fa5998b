package io.ninepoint.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.Models;
import io.ninepoint.panel.PanelModel;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gamut figures are those of colour-science 0.4.7 with Shapely. The others are worked by hand. */
class FormulasTest {
    /** A KOIOS K2721UG monitor at white, row by row (James Swineson, CC BY 4.0). The expected values come from its unrounded readings. */
    private static final double[] MONITOR = {252.10, 244.92, 267.79, 259.18, 257.91, 265.20, 263.34, 256.62, 266.88};

    private static final String BOX =
            "pictures: {box: {colour: black, background: grey 128, boxes: [{width: 1/2, height: 1/2}]}, columns: {stored: flicker}}\n";

    private static CheckResult score(String check, String limit, String rows) {
        PanelModel model = Models.with(
                        BOX + "checks: {c: " + check + "}\nlimits: {luminance: {min: 1}, c: " + limit + "}")
                .value();
        Readings readings =
                Models.readings("pattern,level,point,lv,x,y,flicker\n" + rows.replace(";", "\n"), model, 8, 0.01);
        return new Specification(model, null).score(List.of("c"), readings).get(0);
    }

    private static Double value(String check, String rows) {
        return score(check, "{typ: 1}", rows).value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min-over-max                             | 91.459 | 0.002
            max-over-min                             | 1.0934 | 0.00005
            non-uniformity                           | 8.541  | 0.002
            range-over-midpoint                      | 8.922  | 0.002
            deviation-from-centre                    | 5.037  | 0.002
            {formula: mean-luminance, points: five}  | 261.60 | 0.005
            {formula: mean-luminance, points: nine}  | 259.33 | 0.005
            {formula: min-over-max, points: five}    | 94.141 | 0.002
            {expression: 100 * a_min / a_max, pictures: [white], points: nine}                        | 91.459 | 0.002
            {expression: 100 * abs(a / a_centre - 1), pictures: [white], points: nine, combine: max}  | 5.037  | 0.002
            {expression: a, pictures: [white], points: five, combine: mean}                           | 261.60 | 0.005
            """)
    void luminanceFormulasMatchTheReference(String check, double expected, double rounding) {
        String rows = IntStream.range(0, 9)
                .mapToObj(i -> "white,," + (i + 1) + "," + MONITOR[i])
                .collect(Collectors.joining(";"));
        assertThat(value(check, rows)).isCloseTo(expected, within(rounding));
    }

    @ParameterizedTest
    @CsvSource({"first, 3.00", "second, 2.91", "white, 0.75"})
    void crosstalkTakesItsDenominator(String denominator, double expected) {
        assertThat(value(
                        "{formula: crosstalk, pictures: [grey 128, box], points: 2, denominator: " + denominator + "}",
                        "grey,128,2,50.0;box,,2,51.5;white,,2,200"))
                .isCloseTo(expected, within(0.005));
    }

    @Test
    void crosstalkIsTheWorstPictureEitherWayAndPassesExactlyOnItsLimit() {
        CheckResult result = score(
                "{formula: crosstalk, pictures: [grey 128, box, columns], points: 2, denominator: first}",
                "{max: 4}",
                "grey,128,2,50.1;box,,2,51;columns,,2,48.096");
        assertThat(result.value()).isEqualTo(4);
        assertThat(result.status()).isEqualTo(CheckResult.Status.PASS);
        assertThat(result.note()).contains("columns at point 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.641,0.327 | 0.308,0.602 | 0.150,0.056 | 97.88 100.52 98.42 102.55 74.02 74.10 81.28 81.67
            0.570,0.333 | 0.325,0.582 | 0.160,0.144 | 65.45 66.22 50.03 51.25 48.77 48.81 40.72 40.82
            0.665,0.310 | 0.260,0.595 | 0.145,0.095 | 90.23 104.99 85.09 98.07 76.49 77.39 76.28 78.11
            0.64,0.33   | 0.30,0.60   | 0.15,0.06   | 100 100 100 100 73.72 73.72 79.64 79.64
            0.680,0.320 | 0.265,0.690 | 0.150,0.060 | 100 135.65 100 125.56 100 100 100 100
            """)
    void gamutCoverageAndAreaMatchTheReference(String red, String green, String blue, String expected) {
        Iterator<String> figures = List.of(expected.split(" ")).iterator();
        for (String standard :
                List.of("srgb, diagram: xy", "srgb, diagram: uv", "p3, diagram: xy", "p3, diagram: uv")) {
            for (String formula : List.of("gamut-coverage", "gamut-area")) {
                assertThat(value(
                                "{formula: " + formula + ", gamut: " + standard + "}",
                                "red,,,50," + red + ";green,,,150," + green + ";blue,,,20," + blue))
                        .as(formula + " " + standard)
                        .isCloseTo(Double.parseDouble(figures.next()), within(0.0051));
            }
        }
    }

    /** In u'v', E is 0.21053, 0.47368; D65 is 0.19783, 0.46832; and illuminant A is 0.25597, 0.52429. */
    @Test
    void colourShiftsAreDistancesInUv() {
        String e = ",0.33333,0.33333";
        String d65 = ",0.3127,0.3290";
        String a = ",0.44757,0.40745";
        String rows = "white,,1,200" + d65 + ";white,,3,200" + e + ";white,,5,200" + e + ";white,,7,200" + e
                + ";white,,9,200" + a + ";grey,64,,9" + d65 + ";grey,128,,40" + a;
        assertThat(value("{formula: colour-uniformity, points: five}", rows)).isCloseTo(0.08070, within(2e-5));
        assertThat(value("{formula: colour-from-centre, points: five}", rows)).isCloseTo(0.06802, within(2e-5));
        assertThat(value("{formula: grey-tracking, pictures: [white, grey 128, grey 64]}", rows))
                .isCloseTo(0.08070, within(2e-5));
        assertThat(value("{expression: sqrt((a_u - b_u)^2 + (a_v - b_v)^2), pictures: [white, grey 64]}", rows))
                .isCloseTo(0.01378, within(2e-5));
    }

    @Test
    void contrastOverASetDividesTheMeansAndABlackUnderTheFloorGivesABound() {
        String rows =
                "white,,1,100;white,,3,200;white,,5,300;white,,7,200;white,,9,200;black,,1,0.5;black,,3,0.5;black,,5,0.5;black,,7,0.25;black,,9,";
        assertThat(value("{formula: contrast, points: five}", rows + "0.25")).isEqualTo(500);
        assertThat(value("{formula: contrast-uniformity, points: five}", rows + "0.25"))
                .isEqualTo(4);
        CheckResult bound = score("{formula: contrast, points: five}", "{min: 500}", rows + "0");
        assertThat(bound.lowerBound()).isTrue();
        assertThat(bound.value()).isCloseTo(1000 / 1.76, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {formula: flicker, pictures: [columns]}                           | columns,,,25,,,-99999999 | no flicker value
            {formula: flicker, pictures: [columns]}                           | columns,,,25             | no flicker value
            {formula: flicker, pictures: [columns]}                           | columns,,,0,,,0          | below the meter's floor
            {formula: crosstalk, pictures: [grey 128, box], denominator: first} | grey,128,,0;box,,,0    | below the meter's floor
            {formula: crosstalk, pictures: [grey 128, box], denominator: first} | grey,128,,50           | no reading of box
            {formula: mean-luminance, points: five}                           | white,,5,2               | points 1, 3, 7, 9
            {expression: b / a, pictures: [white, black]}                     | white,,,200;black,,,0    | below the meter's floor
            {expression: 1 / (a - 200), pictures: [white]}                    | white,,,200              | not a finite number
            """)
    void whatCannotBeWorkedOutNeverPasses(String check, String rows, String reason) {
        CheckResult result = score(check, "{max: 4}", rows);
        assertThat(result.status()).isEqualTo(CheckResult.Status.MISSING);
        assertThat(result.reason()).contains(reason);
    }

    @Test
    void aPlantTightensAModelsOwnCheckAndCannotLimitOneThatItLacks() {
        PanelModel model = Models.example("N116BGE").value();
        Function<String, Document<InternalLimits>> plant = entry ->
                InternalLimits.FORMAT.read(new Source("plant.yaml", "plant: p\npanels: {N116BGE: {" + entry + "}}"));
        assertThat(new Specification(
                                model, plant.apply("uniformity-13: {min: 72}").value())
                        .limitOf("uniformity-13")
                        .min())
                .isEqualByComparingTo("72");
        Map.of(
                        "uniformity-13: {min: 60}",
                        "loosens",
                        "uniformity-9: {min: 70}",
                        "Use one of",
                        "uniformity-5: {max: 90}",
                        "does not fit")
                .forEach((entry, words) -> assertThatThrownBy(() -> InternalLimits.checkFor(plant.apply(entry), model))
                        .hasMessageContaining(words));
    }
}
