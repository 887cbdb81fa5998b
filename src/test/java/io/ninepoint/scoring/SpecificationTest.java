package io.ninepoint.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Quantity;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.CheckResult.Status;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecificationTest {
    private static final PanelModel AUO = Panels.find("P650QVN05.0").value();
    private static final PanelModel LG = Panels.find("LC650EGY").value();

    private final Map<Spot, Light> lights = new HashMap<>();

    private void show(Pattern pattern, double lv) {
        lights.put(new Spot(pattern, 5), new Light(lv, null));
    }

    private void show(Pattern pattern, double x, double y) {
        lights.put(new Spot(pattern, 5), new Light(100, new Chromaticity(x, y)));
    }

    private void nine(double... lv) {
        IntStream.range(0, 9)
                .forEach(i ->
                        lights.put(new Spot(Pattern.WHITE, i + 1), new Light(lv[Math.min(i, lv.length - 1)], null)));
    }

    private void ramp(double white, double black, double gamma) {
        IntStream.of(0, 127, 255, 383, 511, 639, 767, 895, 1023)
                .forEach(level ->
                        show(Pattern.grey(level, 10), black + (white - black) * Math.pow(level / 1023.0, gamma)));
    }

    private CheckResult score(PanelModel panel, String id) {
        return score(new Specification(panel, null), id, null);
    }

    private CheckResult score(Specification specification, String id, Double floor) {
        return specification.score(List.of(id), new Readings(lights, floor)).get(0);
    }

    @Test
    void lgsGreyTableGivesItsGammaAndContrast() {
        assertThat(LG.optics().greyTable()).hasSize(17);
        LG.optics()
                .greyTable()
                .forEach(grey -> show(Pattern.grey(grey.level(), 10), grey.typ().doubleValue() * 20));
        assertThat(score(LG, "gamma").value()).isCloseTo(2.2267, within(0.00005));
        assertThat(score(LG, "gamma").status()).isEqualTo(Status.REPORTED);
        assertThat(score(LG, "contrast").value()).isCloseTo(1098.9, within(0.05));
    }

    /** Colour temperatures are those of colour-science for each data sheet's white. */
    @ParameterizedTest
    @CsvSource({
        "P650QVN05.0,72.17,9972.3",
        "T650QVJ02.0,71.90,9972.3",
        "LC650EGY,68.93,9975.6",
        "P650HVN02.5,72.41,9972.3",
        "P0650VGF2MA30,45.89,6901.3"
    })
    void typicalColoursGiveTheirGamutAndTemperature(String name, double ntsc, double kelvin) {
        PanelModel panel = Panels.find(name).value();
        for (Pattern colour : List.of(Pattern.WHITE, Pattern.RED, Pattern.GREEN, Pattern.BLUE)) {
            show(
                    colour,
                    panel.limits().get(colour + "-x").typ().doubleValue(),
                    panel.limits().get(colour + "-y").typ().doubleValue());
        }
        assertThat(score(panel, "ntsc").value()).isCloseTo(ntsc, within(0.005));
        assertThat(score(panel, "cct").value()).isCloseTo(kelvin, within(1.0));
    }

    @Test
    void findsAnyGammaWhateverTheBlackAndTheBrightness() {
        Random random = new Random(9);
        for (int i = 0; i < 300; i++) {
            double gamma = random.nextDouble(1, 3.5);
            ramp(random.nextDouble(100, 3000), random.nextDouble(0, 3), gamma);
            show(Pattern.grey(122, 10), 3.1);
            assertThat(score(AUO, "gamma").value()).isCloseTo(gamma, within(1e-9));
        }
    }

    @Test
    void greysThatDoNotRiseAreReportedAndCrushedOnesFail() {
        ramp(500, 0.1, 2.2);
        show(Pattern.grey(895, 10), 500);
        assertThat(score(AUO, "gamma").note()).isEqualTo("1 step does not rise: white");
        show(Pattern.grey(127, 10), 0.1);
        assertThat(score(AUO, "gamma").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void tooFewGreysGiveNoGamma() {
        show(Pattern.WHITE, 500);
        show(Pattern.BLACK, 0.1);
        show(Pattern.grey(511, 10), 108.9);
        assertThat(score(AUO, "gamma").status()).isEqualTo(Status.MISSING);
    }

    @Test
    void eachModelUsesItsOwnUniformityFormula() {
        nine(400, 532);
        assertThat(score(AUO, "uniformity"))
                .extracting(CheckResult::value, CheckResult::status)
                .containsExactly(1.33, Status.PASS);
        nine(400, 532.01);
        assertThat(score(AUO, "uniformity").status()).isEqualTo(Status.FAIL);
        nine(1300.13, 2000.2);
        assertThat(score(LG, "uniformity"))
                .extracting(CheckResult::value, CheckResult::status)
                .containsExactly(65.0, Status.PASS);
        nine(1300.12, 2000.2);
        assertThat(score(LG, "uniformity").status()).isEqualTo(Status.FAIL);
        lights.remove(new Spot(Pattern.WHITE, 1));
        assertThat(score(LG, "uniformity").reason()).endsWith("white at point 1");
    }

    @Test
    void aDeadPanelFailsEvenWithNoLuminanceLimit() {
        nine(0);
        show(Pattern.BLACK, 0);
        assertThat(Verdict.of(new Specification(LG, null).score(Quantity.ids(), new Readings(lights, 0.01))))
                .isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"0.300,PASS", "0.2999,FAIL", "0.360,PASS", "0.3601,FAIL"})
    void aToleranceEndsWhereItDoesOnPaper(double y, Status status) {
        show(Pattern.RED, 0.63, y);
        assertThat(score(Panels.find("T650QVJ02.0").value(), "red-y").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "0,,MISSING,,false",
        "1e-15,,MISSING,,false",
        "0,0,MISSING,,false",
        "0,0.1,PASS,5000,true",
        "0.05,0.1,PASS,5000,true",
        "0.05,0.2,MISSING,2500,true",
        "0.2,0.2,FAIL,2500,false",
        "0.15625,,PASS,3200,false"
    })
    void anUnseenBlackGivesABoundAtBest(double black, Double floor, Status status, Double value, boolean bound) {
        show(Pattern.WHITE, 500);
        show(Pattern.BLACK, black);
        assertThat(score(new Specification(AUO, null), "contrast", floor))
                .extracting(CheckResult::status, CheckResult::value, CheckResult::lowerBound)
                .containsExactly(status, value, bound);
    }

    @Test
    void aCheckThatThrowsIsNeverAPass() {
        Map<Spot, Light> broken = new AbstractMap<>() {
            @Override
            public Set<Map.Entry<Spot, Light>> entrySet() {
                throw new IllegalStateException("broken");
            }
        };
        List<CheckResult> checks = new Specification(AUO, null).score(Quantity.ids(), new Readings(broken, null));
        assertThat(checks)
                .hasSize(14)
                .allMatch(check ->
                        check.status() == Status.MISSING && check.reason().contains("broken"));
        assertThat(Verdict.of(checks)).isEqualTo(Verdict.INCOMPLETE);
    }

    private static Document<InternalLimits> plant(String model, String entry) {
        return InternalLimits.FORMAT.read(
                new Source("plant.yaml", "plant: A\npanels:\n  " + model + ":\n    " + entry));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            luminance: {min: 450}             | 449 | FAIL | PLANT | false
            luminance: {min: 450, guard: 10}  | 459 | PASS | PLANT | true
            luminance: {min: 450, guard: 10}  | 460 | PASS | PLANT | false
            luminance: {guard: 10}            | 400 | PASS | MAKER | true
            luminance: {max: 600}             | 399 | FAIL | MAKER | false
            luminance: {min: 300}             | 399 | FAIL | MAKER | false
            """)
    void aPlantTightensAndNeverLoosens(String entry, double lv, Status status, Authority by, boolean marginal) {
        show(Pattern.WHITE, lv);
        assertThat(score(new Specification(AUO, plant("p650qvn05.0", entry).value()), "luminance", null))
                .extracting(CheckResult::status, CheckResult::limitBy, CheckResult::marginal)
                .containsExactly(status, by, marginal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P650QVN05.0 | luminance: {min: 300}   | line 4: this min loosens
            P650QVN05.0 | gamma: {min: 2.6}       | line 4: no gamma of P650QVN05.0 could pass
            P650QVN05.0 | uniformity: {min: 80}   | does not fit the formula
            P650QVN05.0 | 3d-crosstalk: {max: 2}  | line 4: the data sheet has no 3d-crosstalk
            LC650EGY    | luminance: {guard: 5}   | line 4: luminance of LC650EGY has a guard band but no limit
            LC650EGI    | luminance: {min: 1600}  | line 3: unknown panel model
            """)
    void aSenselessPlantLimitIsRefused(String model, String entry, String message) {
        assertThatThrownBy(() -> InternalLimits.check(plant(model, entry), List.of(AUO, LG)))
                .hasMessageContaining(message);
    }
}
