package io.ninepoint.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.Document;
import io.ninepoint.input.Source;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures here are the data sheets', written down apart from the panel files. */
class PanelsTest {
    private static PanelModel model(String name) {
        return Panels.find(name).value();
    }

    @ParameterizedTest
    @CsvSource({
        "P650QVN05.0,   3840x2160@60, 10, 45, 400, 3200, ,   1.33, 16, ,   40,  640,  0,   1000, 3.72,  10.8",
        "T650QVJ02.0,   3840x2160@30, 10, 45, 360, 3200, ,   1.3,  ,   ,   0.1, 2000, 0,   500,  3.7,   7.77",
        "LC650EGY,      3840x2160@60, 10, 60, ,    800,  65, ,     12, 89, 0,   400,  100, 1000, 2.561, ",
        "P650HVN02.5,   1920x1080@60, 10, 45, 560, 3200, ,   1.33, ,   ,   0.1, 450,  0,   500,  1.1,   9",
        "P0650VGF2MA30, 640x480@60,   8,  5,  990, 500,  72, ,     35, 70, 50,  1000, 200, 1000, 0.158, "
    })
    void holdsTheDataSheetsLimits(org.junit.jupiter.params.aggregator.ArgumentsAccessor row) {
        PanelModel panel = model(row.getString(0));
        Map<String, SpecLimit> limits = panel.limits();
        Power.Sequence order = panel.power().sequence();
        Stream<Number> figures = Stream.of(
                panel.bits(),
                panel.optics().warmUp().toMinutes(),
                limits.get("luminance").lowest(),
                limits.get("contrast").lowest(),
                limits.get("uniformity").lowest(),
                limits.get("uniformity").highest(),
                limits.get("response-time").highest(),
                limits.get("viewing-angle").lowest(),
                millis(order.logicToSignal()),
                millis(order.signalToBacklight()),
                millis(order.backlightOffToSignalOff()),
                millis(order.offTime()),
                panel.power().logic().amps().max(),
                panel.power().backlight().amps().max());
        assertThat(panel.timing()).hasToString(row.getString(1));
        assertThat(figures.map(figure -> figure == null ? null : figure.doubleValue())
                        .toList())
                .isEqualTo(
                        IntStream.range(2, row.size()).mapToObj(row::getDouble).toList());
    }

    private static double millis(Power.Delay delay) {
        return delay.min().toNanos() / 1e6;
    }

    @Test
    void onlyOneMakerLimitsGamma() {
        assertThat(Panels.shipped().stream().map(Document::value))
                .hasSize(5)
                .filteredOn(panel -> panel.limits().containsKey("gamma")
                        && panel.limits().get("gamma").lowest() != null)
                .extracting(PanelModel::model)
                .containsExactly("P650QVN05.0");
    }

    @Test
    void exactlyTheTestsThatExceedARatingDeclareIt() {
        for (Document<PanelModel> file : Panels.shipped()) {
            PanelModel panel = file.value();
            panel.reliability().tests().forEach((id, test) -> {
                if (test.stress() instanceof ReliabilityTest.Hold hold) {
                    assertThat(test.overstress() == null)
                            .as("%s of %s", id, panel.model())
                            .isEqualTo(panel.ratings()
                                    .breaches(hold.climate(), hold.powered())
                                    .isEmpty());
                }
            });
        }
    }

    /** A wet-bulb temperature of 39 °C is reached at 50.98 % and 50 °C, by PsychroLib. */
    @ParameterizedTest
    @CsvSource({
        "LC650EGY,50,50.9,true,",
        "LC650EGY,50,51.1,true,wet-bulb temperature of 39.0",
        "LC650EGY,25,5,false,",
        "LC650EGY,25,5,true,5 % humidity is below",
        "P650QVN05.0,-10,,true,-10 °C is below the operating",
        "P650QVN05.0,-10,,false,",
        "P0650VGF2MA30,50,85,true,",
        "P0650VGF2MA30,51,85,true,55 % allowed",
        "P0650VGF2MA30,80,25,false,24 % allowed"
    })
    void knowsItsRatings(String name, double celsius, Double humidity, boolean powered, String breach) {
        List<String> breaches = model(name).ratings().breaches(new Climate(celsius, humidity), powered).stream()
                .map(Text::english)
                .toList();
        if (breach == null) {
            assertThat(breaches).isEmpty();
        } else {
            assertThat(breaches).singleElement().asString().contains(breach);
        }
    }

    @Test
    void pointOneIsAtTheTopLeftOfNineEqualCells() {
        PanelModel panel = model("P0650VGF2MA30");
        assertThat(panel.offsetOf(1).distanceTo(new Position(-44.16, 33.12))).isLessThan(1e-4);
        assertThat(panel.offsetOf(5).distanceTo(new Position(0, 0))).isZero();
        assertThat(panel.offsetOf(8).distanceTo(new Position(0, -33.12))).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "LC650EGY,650EA12345678,true",
        "LC650EGY,650IA12345678,false",
        "LC650EGY,650ED12345678,false",
        "P650QVN05.0,AB3456789012-ZM0101,true",
        "P650HVN02.5,AB3456789012-ZM0101,false",
        "P0650VGF2MA30,A55D1R19B,true"
    })
    void knowsItsLabel(String name, String serial, boolean fits) {
        assertThat(model(name).label().fits(serial)).isEqualTo(fits);
    }

    @Test
    void isFoundByAliasInAnyCase() {
        assertThat(model("gl650-c25-4k").model()).isEqualTo("LC650EGY");
        assertThatThrownBy(() -> model("P650QVN05")).hasMessageContaining("Write \"P650QVN05.0\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniformity: { max: 1.33 }  | uniformity: { min: 75 }    | does not fit the formula
            luminance: { min: 400,     | luminance: { min: 600,     | out of order
            contrast: {                | contrats: {                | unknown check "contrats"
            response-time: {           | response-tme: {            | unknown check "response-tme"
            white-x: { typ: 0.280,     | white-x: { typ: 280,       | outside the range that a panel can have
            typ: 12, max: 13.2         | typ: 24, max: 13.2         | out of order
            """)
    void refusesASenselessFigureAtItsLine(String good, String bad, String cause) {
        String text = Panels.find("P650QVN05.0").source().text();
        long line = text.substring(0, text.indexOf(good) + 1).lines().count();
        assertThatThrownBy(() -> PanelModel.FORMAT.read(new Source("p.yaml", text.replace(good, bad))))
                .hasMessageStartingWith("p.yaml, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aLabelThatWouldBacktrackForAgesIsMatchedAtOnce() {
        assertThat(new PanelModel.Label("(.*A){30}B", DisplayName.literal("")).fits("A".repeat(64)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"((A{999}){999}){999}|repeats too much", "(?=A)A|not a regular expression", "A*|empty serial"})
    void aLabelThatCannotBeUsedIsRefused(String pattern, String cause) {
        String text = Panels.find("P0650VGF2MA30").source().text().replace("[A-Z0-9]{9}", pattern);
        assertThatThrownBy(() -> PanelModel.FORMAT.read(new Source("p.yaml", text)))
                .hasMessageContaining(cause);
    }
}
