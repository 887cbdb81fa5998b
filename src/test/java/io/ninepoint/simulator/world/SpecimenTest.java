package io.ninepoint.simulator.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Readings;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Position;
import io.ninepoint.simulator.Judge;
import io.ninepoint.simulator.SimRig;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The panel's physics, apart from any instrument. */
class SpecimenTest {
    private static final long HOUR = Duration.ofHours(1).toNanos();
    private static final Position CENTRE = new Position(0, 0);

    static Stream<String> models() {
        return SimRig.MODELS.stream().map(PanelModel::model);
    }

    private static Specimen litFor(PanelModel model, String serial, double hours) {
        Specimen unit = new Specimen(model, serial, 0);
        unit.advance((long) (hours * HOUR), 25, true);
        return unit;
    }

    private static Light light(Specimen unit, Rgb drive, int point) {
        Xyz light = unit.light(drive, drive, unit.model().offsetOf(point), Pose.SQUARE, 1);
        return new Light(light.lv(), new Chromaticity(light.x(), light.y()));
    }

    private static Light white(Specimen unit) {
        return light(unit, Rgb.WHITE, 5);
    }

    private static List<String> faults(Specimen unit) {
        Map<Spot, Light> lights = new HashMap<>();
        IntStream.rangeClosed(1, 9)
                .forEach(point -> lights.put(new Spot(Pattern.WHITE, point), light(unit, Rgb.WHITE, point)));
        Map.of(
                        Pattern.BLACK,
                        Rgb.BLACK,
                        Pattern.RED,
                        new Rgb(1, 0, 0),
                        Pattern.GREEN,
                        new Rgb(0, 1, 0),
                        Pattern.BLUE,
                        new Rgb(0, 0, 1))
                .forEach((pattern, drive) -> lights.put(new Spot(pattern, 5), light(unit, drive, 5)));
        for (int level = 32; level < 255; level += 32) {
            lights.put(new Spot(Pattern.grey(level, 8), 5), light(unit, Rgb.of(level, level, level, 8), 5));
        }
        return Judge.faults(unit.model(), new Readings(lights, null));
    }

    @ParameterizedTest
    @MethodSource("models")
    void ordinaryUnitsPassWithMarginColdWarmAndAged(String name) {
        for (int i = 0; i < 60; i++) {
            for (double hours : new double[] {0, 1, 500}) {
                assertThat(faults(litFor(SimRig.model(name), "SN" + i, hours)))
                        .as("SN%d after %s h", i, hours)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"DIM,luminance", "blotchy,uniformity", "LowContrast,contrast", "GAMMA,gamma", "TINTED,white-x white-y"})
    void aFaultyUnitFailsItsOwnCheckAlone(String prefix, String checks) {
        for (PanelModel model : SimRig.MODELS) {
            for (int i = 0; i < 20; i++) {
                assertThat(faults(litFor(model, prefix + "-" + i, i % 2)))
                        .as("%s %d", model.model(), i)
                        .containsExactly(checks.split(" "));
            }
        }
    }

    @Test
    void aSerialIsAlwaysTheSameUnitAndAnotherIsNot() {
        assertThat(white(litFor(SimRig.AUO, "A1", 1)))
                .isEqualTo(white(litFor(SimRig.AUO, "A1", 1)))
                .isNotEqualTo(white(litFor(SimRig.AUO, "A2", 1)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aColdPanelIsBrighterAndOnlyAFadingOneDrifts(String name) {
        PanelModel model = SimRig.model(name);
        double warmUp = model.optics().warmUp().toMinutes() / 60.0;
        Light baseline = white(litFor(model, "A1", warmUp));
        Light aged = white(litFor(model, "A1", 500));
        assertThat(white(litFor(model, "A1", 0)).lv() / baseline.lv()).isBetween(1.02, 1.06);
        assertThat(aged.lv() / baseline.lv()).isBetween(0.98, 0.999);
        assertThat(aged.colour().shiftTo(baseline.colour())).isLessThan(0.001);

        Specimen stored = litFor(model, "FADING1", warmUp);
        Light before = white(stored);
        assertThat(faults(stored)).isEmpty();
        stored.advance(240 * HOUR, -20, false);
        stored.advance(264 * HOUR, 25, false);
        stored.advance(265 * HOUR, 25, true);
        for (Light after : List.of(white(stored), white(litFor(model, "FADING1", 4 + warmUp)))) {
            assertThat(after.lv() / before.lv()).isLessThan(0.9);
            assertThat(after.colour().shiftTo(before.colour())).isGreaterThan(0.01);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0.007,0.013", "8,0.098,0.102", "-8,0.098,0.102"})
    void crosstalkIsOnePercentSquareOnAndTenAtEightDegrees(double vertical, double least, double most) {
        Specimen unit = litFor(SimRig.model("T650QVJ02.0"), "A1", 1);
        Pose left = new Pose(0, vertical, Lens.LEFT);
        double black = unit.light(Rgb.BLACK, Rgb.BLACK, CENTRE, left, 1).lv();
        double own = unit.light(Rgb.WHITE, Rgb.BLACK, CENTRE, left, 1).lv();
        double other = unit.light(Rgb.BLACK, Rgb.WHITE, CENTRE, left, 1).lv();
        assertThat((other - black) / (own - black)).isBetween(least, most);
    }

    @Test
    void aBacklightBurnsOutAfterAboutAnHourLit() {
        assertThat(litFor(SimRig.AUO, "BURNOUT1", 0.9).backlightWorks()).isTrue();
        Specimen burnt = litFor(SimRig.AUO, "BURNOUT1", 4);
        assertThat(burnt.backlightWorks()).isFalse();
        assertThat(burnt.litTime()).isBetween(Duration.ofMinutes(55), Duration.ofMinutes(65));
    }

    @ParameterizedTest
    @CsvSource({"P650QVN05.0,89", "T650QVJ02.0,89", "LC650EGY,89", "P650HVN02.5,89", "P0650VGF2MA30,88"})
    void contrastFallsToJustOverTenAtTheDataSheetsAngle(String name, double degrees) {
        Specimen unit = litFor(SimRig.model(name), "A1", 1);
        for (Pose pose : List.of(new Pose(degrees, 0, Lens.NONE), new Pose(0, -degrees, Lens.NONE))) {
            assertThat(unit.light(Rgb.WHITE, Rgb.WHITE, CENTRE, pose, 1).lv()
                            / unit.light(Rgb.BLACK, Rgb.BLACK, CENTRE, pose, 1).lv())
                    .isBetween(12.0, 20.0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "P650QVN05.0,black,1.11",
        "P650QVN05.0,white,3.1",
        "P650QVN05.0,h-stripe,2.38",
        "T650QVJ02.0,white,1.8",
        "LC650EGY,mosaic-8x6,1.283",
        "P650HVN02.5,white,0.58",
        "P0650VGF2MA30,checker,0.095"
    })
    void logicCurrentFollowsTheDataSheetsPatterns(String name, String picture, double amps) {
        PanelModel model = SimRig.model(name);
        Video video = new Video(
                model.timing(),
                0,
                switch (picture) {
                    case "white" -> Raster.of(Rgb.WHITE);
                    case "black" -> Raster.BLACK;
                    case "h-stripe" -> Raster.checker(model.timing().width(), 1);
                    default ->
                        Raster.checker(
                                model.timing().width() / 8.0, model.timing().height() / 6.0);
                });
        Setting supply = new Setting(true, model.power().logic().volts().typ(), 10);
        assertThat(litFor(model, "A1", 0).electrical().logic(supply, video).amps())
                .isCloseTo(amps, withinPercentage(2));
    }
}
