package io.ninepoint.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.optics.View;
import io.ninepoint.panel.Panels;
import io.ninepoint.scoring.CheckResult.Status;
import io.ninepoint.scoring.StereoChecks.Leak;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuidedRowsTest {
    private static Specification of(String model) {
        return new Specification(Panels.find(model).value(), null);
    }

    private static Readings seen(double white, double black, Double floor) {
        return new Readings(
                Map.of(
                        new Spot(Pattern.WHITE, 5),
                        new Light(white, null),
                        new Spot(Pattern.BLACK, 5),
                        new Light(black, null)),
                floor);
    }

    /** Contrast falls evenly on a logarithmic scale, from 1000 square on to 10 at the edge. */
    private static Readings fading(double degrees, double edge) {
        return seen(100, 0.1 * Math.pow(100, Math.abs(degrees) / edge), null);
    }

    @Test
    void eachSideIsFoundAndJudgedByItself() {
        List<CheckResult> sides = new ViewingAngle(of("P0650VGF2MA30"), 10)
                .measure(view -> view.vertical() == 0
                        ? fading(view.horizontal(), view.horizontal() < 0 ? 69.5 : 70.5)
                        : fading(view.vertical(), view.vertical() > 0 ? 95 : 42));
        assertThat(sides)
                .extracting(CheckResult::id, CheckText::value, CheckResult::status)
                .containsExactly(
                        tuple("viewing-angle-left", "69.5°", Status.FAIL),
                                tuple("viewing-angle-right", "70.5°", Status.PASS),
                        tuple("viewing-angle-up", "≥ 88.0°", Status.PASS),
                                tuple("viewing-angle-down", "42.0°", Status.FAIL));
    }

    @Test
    void aGoodPanelTakesOneSettingASide() {
        List<View> asked = new ArrayList<>();
        List<CheckResult> sides = new ViewingAngle(of("LC650EGY"), 10).measure(view -> {
            asked.add(view);
            return fading(view.horizontal() + view.vertical(), 89.1);
        });
        assertThat(Verdict.of(sides)).isEqualTo(Verdict.PASS);
        assertThat(asked).hasSize(5);
    }

    @Test
    void noPassComesFromAMeterThatWasNotTurnedOrSawNothing() {
        ViewingAngle angles = new ViewingAngle(of("LC650EGY"), 10);
        for (Readings atAnAngle : List.of(fading(0, 89), seen(0, 0, 0.01), seen(5, 0, null), seen(0.05, 0, 0.01))) {
            assertThat(angles.measure(view -> view.equals(View.SQUARE) ? fading(0, 89) : atAnAngle))
                    .allMatch(side -> side.status() == Status.MISSING);
        }
        assertThat(angles.measure(view -> seen(100, 20, null))).allMatch(side -> side.status() == Status.FAIL);
    }

    private static Leak leak(double percent) {
        return new Leak(0.5, 180.5, 0.5 + 1.8 * percent);
    }

    private static List<CheckResult> stereo(Function<View, Leak> look) {
        return new StereoChecks(of("T650QVJ02.0"), 2).crosstalk(look);
    }

    @Test
    void luminanceAndCrosstalkAreMeansOfTheTwoEyes() {
        assertThat(new StereoChecks(of("T650QVJ02.0"), 2)
                        .luminance(view -> view.eye() == View.Eye.LEFT ? 170 : 180)
                        .value())
                .isEqualTo(175);
        CheckResult crosstalk = stereo(view -> leak(Math.abs(view.vertical()) + (view.eye() == View.Eye.LEFT ? 2 : 4)))
                .get(0);
        assertThat(crosstalk.value()).isCloseTo(3, within(1e-9));
        assertThat(crosstalk.status()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({"3,8.5,FAIL", "3,9.5,PASS", "13,1,PASS", "5,5,FAIL"})
    void theVerticalAngleIsUpPlusDown(double up, double down, Status status) {
        CheckResult angle = stereo(view -> leak(1 + 9 * view.vertical() / (view.vertical() > 0 ? up : -down)))
                .get(1);
        assertThat(angle.value()).isCloseTo(up + down, within(1e-9));
        assertThat(angle.status()).isEqualTo(status);
    }

    @Test
    void noPassComesFromAWrongSetUp() {
        assertThat(stereo(view -> leak(1)).get(1).reason()).contains("was not set to that angle");
        assertThat(stereo(view -> new Leak(0.1, 0.1, 0.1))).allMatch(check -> check.status() == Status.MISSING);
        assertThat(stereo(view -> leak(100))).allMatch(check -> check.status() == Status.FAIL);
        assertThat(stereo(view -> new Leak(0.1, 2, 180)).get(0).note()).contains("swapped");
    }

    @Test
    void eachPatternHasItsOwnCurrentLimit() {
        PatternCurrents currents = new PatternCurrents(of("P650QVN05.0").panel().power());
        assertThat(currents.patterns().stream()
                        .flatMap(pattern -> currents.judge(pattern, Measured.of(2.86), Measured.of(9)).stream()))
                .extracting(CheckResult::id, CheckResult::status)
                .containsExactly(
                        tuple("logic-current-white", Status.PASS),
                        tuple("logic-current-black", Status.FAIL),
                        tuple("logic-current-h-stripe", Status.PASS));
        assertThat(currents.undefined()).isEmpty();
    }

    @Test
    void ledsThatNeedMoreThanTheirMaximumVoltageFail() {
        PatternCurrents currents =
                new PatternCurrents(of("P0650VGF2MA30").panel().power());
        assertThat(currents.backlightVoltage(currents.backlightVolts(17.15, 0.15))
                        .orElseThrow()
                        .status())
                .isEqualTo(Status.FAIL);
        assertThat(currents.backlightVoltage(currents.backlightVolts(15.2, 0.2))
                        .orElseThrow()
                        .status())
                .isEqualTo(Status.PASS);
    }
}
