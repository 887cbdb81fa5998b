package io.ninepoint.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.BadInput;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Workbooks and CGATS files, and the table that every format becomes. */
class FormatsTest {
    private static final PanelModel MODEL = Panels.find("P650QVN05.0").value();
    private static final Spot WHITE = new Spot(Pattern.WHITE, 5);
    private static final String HEAD = Workbooks.rows("pattern,lv,flicker");
    private static final String TI3 = """
            CTI3
            DEVICE_CLASS "DISPLAY"
            LUMINANCE_XYZ_CDM2 "380.188 400 435.532"
            BEGIN_DATA_FORMAT
            SAMPLE_ID SAMPLE_NAME RGB_R RGB_G RGB_B
            XYZ_X XYZ_Y XYZ_Z
            END_DATA_FORMAT
            NUMBER_OF_SETS 4
            BEGIN_DATA
            1 "full white" 100 100 100 95.047 100 108.883
            2 "grey" 25 25 25 4.7 5 5.4
            3 "red" 100 0 0 41.2 21.3 1.9
            4 "yellow" 100 100 0 77 92.8 13.9
            END_DATA
            """;

    private static DataFile file(byte[] bytes) {
        return DataFile.of("f", bytes, ReadingsFile.MAX_BYTES);
    }

    private static SavedReadings read(DataFile file) {
        return ReadingsFile.read(file, MODEL, null);
    }

    private static SavedReadings read(String text) {
        return read(file(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static Light white(String cells) {
        return read(file(Workbooks.withSheets(
                        Map.of("Data", HEAD + "<row r='7'><c r='A7' t='s'><v>0</v></c>" + cells + "</row>"))))
                .panels()
                .get(0)
                .lights()
                .get(WHITE);
    }

    @Test
    void aTableGivesAnyColumnsByNameFromTextOrAWorkbook() {
        for (byte[] bytes : List.of(
                "Study\nValue (nit);Part\n1,5;#1\n\n2,125;#2\n".getBytes(StandardCharsets.UTF_16),
                Workbooks.withSheets(Map.of("Data", Workbooks.rows("Study\nValue (nit),Part\n1.5,#1\n\n2.125,#2"))))) {
            Table table = Table.withColumns(file(bytes), "part", "value");
            SheetNumbers numbers = table.numbers(table.column("value"));
            List<String> seen = new ArrayList<>();
            table.forEachRow(row -> seen.add(row.line() + " " + row.cell(table.column("part")) + " "
                    + numbers.parse("value", row.cell(table.column("value")))));
            assertThat(seen).containsExactly("3 #1 1.5", "5 #2 2.125");
        }
    }

    @Test
    void aCellIsReadAsItIsShown() {
        assertThat(white("<c r='B7'><f>A1*2</f><v>502.39999999999998</v></c><c r='C7' s='1'><v>0.052</v></c>"))
                .isEqualTo(new Light(502.4, null, 5.2));
        Map.of(
                        "<c r='B7' s='2'><v>45413</v></c>", "line 7: lv \"date 45413\" is not a number",
                        "<c r='B7'><f>A1*2</f></c>", "no saved value",
                        "<c r='B7'><f>A1*2</f><v></v></c>", "no saved value",
                        "<c r='B7' t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!",
                        "<c r='B7' t='b'><v>1</v></c>", "is not a number",
                        "<c r='ZZZZZZ7'><v>1</v></c>", "damaged workbook")
                .forEach((cell, words) -> assertThatThrownBy(() -> white(cell)).hasMessageContaining(words));
    }

    @Test
    void ofSeveralWorksheetsWithReadingsOneMustBeNamed() {
        String good = Workbooks.rows("pattern,lv\nwhite,500");
        String dim = Workbooks.rows("pattern,lv\nwhite,200");
        DataFile one =
                file(Workbooks.withSheets(Map.of("Cover", Workbooks.rows("Report"), "Data", good, "hidden", dim)));
        assertThat(read(one).panels().get(0).lights().get(WHITE).lv()).isEqualTo(500);

        DataFile two = file(Workbooks.withSheets(Map.of("A", good, "B", dim)));
        assertThatThrownBy(() -> read(two)).hasMessageContainingAll("\"A\", \"B\"", "--sheet");
        assertThat(read(two.worksheet("b")).panels().get(0).lights().get(WHITE).lv())
                .isEqualTo(200);
    }

    @Test
    void aWorksheetWithNoPointsHoldsReadingsToo() {
        DataFile two = file(Workbooks.withSheets(Map.of(
                "A", Workbooks.rows("SN,P1,P2,P3\nA1,500,500,500"), "B", Workbooks.rows("SN,White,Black\nA1,200,1"))));
        assertThatThrownBy(() -> read(two)).hasMessageContainingAll("\"A\", \"B\"", "--sheet");
        SavedReadings named = read(two.worksheet("B"));
        assertThat(named.panels().get(0).lights().get(WHITE).lv()).isEqualTo(200);
        assertThat(named.warnings()).isEmpty();
    }

    @Test
    void whatMayBeReadingsAndIsNotReadIsToldOf() {
        SavedReadings saved = read(file(Workbooks.withSheets(Map.of(
                "Cover", Workbooks.rows("Report"),
                "Data", Workbooks.rows("SN,White,Black\nA1,200,1\nSN,P1,P2,P3\nA1,500,500,500"),
                "More", Workbooks.rows("White,Black\n200,1"),
                "hidden", Workbooks.rows("pattern,lv\nwhite,200")))));
        assertThat(saved.warnings().toString())
                .contains("\"More\"", "\"hidden\"", "line 1: this looks like a header")
                .doesNotContain("Cover");
    }

    @Test
    void aSmallArchiveCannotUnpackToFillTheMemory() {
        byte[] bomb = Workbooks.withSheets(Map.of("Data", " ".repeat(33 << 20)));
        assertThat(bomb.length).isLessThan(100_000);
        assertThatThrownBy(() -> file(bomb)).hasMessageContaining("unpacks to more than 32 MiB");
        assertThatThrownBy(() -> file(Workbooks.zip(Map.of("notes.txt", "a")))).hasMessageContaining("another type");
    }

    @Test
    void aDamagedWorkbookIsReadRightOrRefused() {
        byte[] whole = Workbooks.withSheets(Map.of("Data", Workbooks.rows("pattern,lv\nwhite,500\nblack,0.125")));
        Random random = new Random(3);
        for (int i = 0; i < 600; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 10 == 0 ? random.nextInt(1, whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(read(file(damaged)).panels().get(0).lights().values())
                        .containsExactly(new Light(500, null), new Light(0.125, null));
            } catch (BadInput refusal) {
                assertThat(refusal.problems())
                        .allMatch(problem -> !problem.remedy().isEmpty());
            }
        }
    }

    @Test
    void cgatsIsScaledToItsWhiteAndItsDriveIsInPercent() {
        SavedReadings saved = read(TI3);
        Map<Spot, Light> lights = saved.panels().get(0).lights();
        assertThat(lights).containsOnlyKeys(WHITE, new Spot(Pattern.RED, 5), new Spot(Pattern.grey(255.75, 10), 5));
        assertThat(lights.values()).extracting(Light::lv).containsExactly(400.0, 20.0, 85.2);
        assertThat(lights.get(WHITE).colour().x()).isCloseTo(0.31273, within(1e-5));
        assertThat(saved.warnings())
                .singleElement()
                .asString()
                .contains("1 row is ignored, because the colour is mixed");

        String absolute = TI3.replace("CTI3", "CTI3\nNORMALIZED_TO_Y_100 \"NO\"");
        assertThat(read(absolute).panels().get(0).lights().get(WHITE).lv()).isEqualTo(100);
    }

    @Test
    void cgatsIsRefusedWhereCalibrationCurvesChangedTheDrive() {
        String curves = TI3 + "CAL\nBEGIN_DATA\n0 0 0 0\n0.5 0.5 %s 0.5\nEND_DATA\n";
        assertThatThrownBy(() -> read(curves.formatted("0.47")))
                .hasMessageContainingAll("line 15", "calibration curves", "no calibration loaded");
        assertThat(read(curves.formatted("0.5"))).isEqualTo(read(TI3));
    }

    @Test
    void cgatsThatCannotBeJudgedIsRefusedByLine() {
        Map.of(
                        TI3.replace("LUMINANCE", "# LUMINANCE"),
                        "does not give white's luminance",
                        TI3.replace("DISPLAY", "OUTPUT"),
                        "not a display measurement",
                        TI3.replace("END_DATA\n", ""),
                        "ends before END_DATA",
                        TI3.replace("SETS 4", "SETS 5"),
                        "has 4 readings",
                        TI3.replace(" 5 5.4", " 5"),
                        "line 11: the line has 7 values",
                        TI3.replace(" 5 5.4", " -5 5.4"),
                        "line 11: Y \"-20.0\" is negative",
                        TI3 + TI3,
                        "line 15: a second measurement")
                .forEach((text, words) -> assertThatThrownBy(() -> read(text)).hasMessageContaining(words));
    }
}
