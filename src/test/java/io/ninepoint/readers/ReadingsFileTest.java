package io.ninepoint.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.input.Typos;
import io.ninepoint.optics.Chromaticity;
import io.ninepoint.optics.Light;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.Models;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingsFileTest {
    private static final PanelModel MODEL = Panels.find("P650QVN05.0").value();
    private static final String HEADER = "pattern,level,point,lv,x,y\n";
    private static final String CLEAN =
            HEADER + "white,,1,1471.2,,\nwhite,,5,502.4,0.2803,0.2911\nblack,,5,0.1221,,\ngrey,511,5,108.9,,\n";
    private static final Map<Spot, Light> MEANT = Map.of(
            new Spot(Pattern.WHITE, 1),
            new Light(1471.2, null),
            new Spot(Pattern.WHITE, 5),
            new Light(502.4, new Chromaticity(0.2803, 0.2911)),
            new Spot(Pattern.BLACK, 5),
            new Light(0.1221, null),
            new Spot(Pattern.grey(511, 10), 5),
            new Light(108.9, null));

    private static Map<Spot, Light> read(String text) {
        return Models.readings(text, MODEL, 10, null).bySpot();
    }

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.replace(',', '\t').replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                "sep=;\n" + CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ';').replace('.', ',').replace("1471", "1.471"),
                CLEAN.replace("1471.2", "\"1,471.2\""),
                CLEAN.replaceAll("([0-9]+)\\.([0-9]+)", "\"$1,$2\""),
                "Line 3, \"early\" shift\n\n" + CLEAN.replace("\n", "\n,,,,,\n\n"),
                CLEAN.toUpperCase(Locale.ROOT).replace("GREY", "Gray"),
                CLEAN.replace("lv", "Lv (cd/m²)").replace("level", "Level [10 bit]"),
                CLEAN.replace("0.1221", "1.221E-01").replace(",", " , "),
                CLEAN.replace(",5,", ",,").replace("black,", "grey,0").replace("white,,1", "grey,1023,1"),
                CLEAN.replaceAll("(?m)^([^,]*),(.*)$", "$2,remark,$1"),
                CLEAN.replace(HEADER, HEADER + ",-,,[cd/m2],-,-\n").replace("502.4", "５０２．４"),
                CLEAN.replace("x,y", "sx,sy"),
                CLEAN.replace("level", "\"Gray\nlevel\"").replace("lv", "\"Lv\n(nit)\""),
                CLEAN.replace(HEADER, "Patch,Gray Level,Position,Y (nit),x,y\n"),
                CLEAN.replace(HEADER, "画面,灰阶,点位,亮度 cd/m2,CIE x,CIE y\n").replace("white", "白"),
                CLEAN.replace("grey,511", "L511,").replace("black,", "\"0,0,0\","),
                CLEAN.replaceAll("(?m)^([^,]*,[^,]*),([^,]*),", "#$2,$1,").replace("#point", "point"),
                "Serial,12\n" + CLEAN.replace("pattern", "SN,pattern").replaceAll("\n(?=.)", "\nA1,"),
                CLEAN + "#white,,5,300,,\n",
                CLEAN + "# again\n" + CLEAN + "white,,5,502.4,,\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingReadsAsTheCleanFile(String text) {
        assertThat(read(text)).isEqualTo(MEANT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            red,,5,NaN,,             | is not a number
            red,,5,Infinity,,        | is not a number
            red,,5,1e999,,           | is not a number
            red,,5,9.9E+37,,         | brighter than any panel
            red,,5,0x10,,            | is not a number
            red,,5,12d,,             | is not a number
            red,,5,#DIV/0!,,         | is not a number
            red,,5,-0.01,,           | is negative
            red,,5,,,                | lv is empty
            red,,5,96,1,0.6,0.3      | more cells than the header
            red,,5,96,0.64,          | only one of x and y
            red,,5,96,0.8,0.8        | is not a valid colour
            red,,5,"1,234",,         | thousands separator
            red,,10,96,,             | no point "10"
            red,512,5,96,,           | red is level 1023
            grey,1024,5,96,,         | not a 10-bit code
            grey,,5,96,,             | has no level
            rde,,5,96,,              | unknown pattern
            grey,0,5,0.2,,           | different reading on line 4
            white,,,502.4,0.29,0.29  | different reading on line 3
            red,,5,"96               | quotation mark
            """)
    void refusesByLine(String row, String cause) {
        assertThatThrownBy(() -> read(CLEAN + row))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("r.csv, line 6: ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAFileThatIsNotReadings() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> read(HEADER)).hasMessageContaining("no readings");
        assertThatThrownBy(() -> read("a,b\n1,2")).hasMessageContaining("no header");
        assertThatThrownBy(() -> read(CLEAN.replace("lv", "lv (lx)"))).hasMessageContaining("Convert it to cd/m²");
        assertThatThrownBy(() -> read(CLEAN.replace("level", "level (8 bit)"))).hasMessageContaining("10-bit codes");
        assertThatThrownBy(() -> read(CLEAN.replace(HEADER, HEADER + ",,,lx\n")))
                .hasMessageContaining("Convert it to cd/m²");
        assertThatThrownBy(() -> read(CLEAN + "\n".repeat(Table.MAX_LINES)))
                .hasMessageContaining("more than 250000 lines");
    }

    private static SavedReadings saved(String text, Integer bits) {
        return ReadingsFile.read(DataFile.of(new Source("r.csv", text)), MODEL, bits);
    }

    private static Light white(String text) {
        return read(text).get(new Spot(Pattern.WHITE, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "P7,7",
        "p-07,7",
        "Pt. 7,7",
        "Point #7,7",
        "#7,7",
        "No.7,7",
        "⑦,7",
        "7.0,7",
        "(7),7",
        "点7,7",
        "7번,7",
        "Center,5",
        "C,5",
        "中心,5",
        "top left,1",
        "TC,2",
        "Upper-Right,3",
        "left,4",
        "middle right,6",
        "BL,7",
        "bottom,8",
        "lower_right,9"
    })
    void aPointIsFoundHoweverItIsWritten(String label, int point) {
        assertThat(read("point,pattern,lv\n" + label + ",white,500")).containsOnlyKeys(new Spot(Pattern.WHITE, point));
    }

    @Test
    void aRowAndAColumnGiveAPoint() {
        assertThat(read("row,col,lv\n1,3,500\n3,2,490"))
                .containsOnlyKeys(new Spot(Pattern.WHITE, 3), new Spot(Pattern.WHITE, 8));
    }

    /** D65, from CIE 15. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            X,Y,Z           | 190.094,200,217.766
            Z,x,y,Lv,Y,X    | 217.766,0.31273,0.32902,200,200,190.094
            x,y,z,lv,sx,sy  | 190.094,200,217.766,200,0.31273,0.32902
            Brightness,Y (nit),x,y | 500,200,0.31273,0.32902
            Brightness,L (nit),x,y | 500,200,0.31273,0.32902
            R,G,B,Lv,x,y    | 1023,1023,1023,200,0.31273,0.32902
            R,G,B,Lv,x,y    | 255,255,255,200,0.31273,0.32902
            Y,x,y           | 200,0.31273,0.32902
            LV,X,Y          | 200,0.31273,0.32902
            Lv,u',v'        | 200,0.19784,0.46834
            Lv [fL],x,y     | 58.3727,0.31273,0.32902
            X (mm),Y (mm),Lv,cx,cy | 0.1,0.2,200,0.31273,0.32902
            """)
    void lightIsReadInEachUsualForm(String headings, String values) {
        Light light = white("pattern," + headings + "\nwhite," + values);
        assertThat(light.lv()).isCloseTo(200, within(0.001));
        assertThat(light.colour().x()).isCloseTo(0.31273, within(2e-5));
        assertThat(light.colour().y()).isCloseTo(0.32902, within(2e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pattern,level,lv;white,,500;grey,128,110;grey,254,495 | --bits 8
            level,lv;0,0.1;128,110;255,500                        | --bits 8
            R,G,B,Y;0,0,0,0.1;255,255,255,500                     | --bits 8
            SN,White,L64,L128;A,500,24,110                        | --bits 8
            level,lv;0,0.1;50,110;100,500                         | level (%)
            pattern,X,Y,Z;white,95,100,108                        | scaled to white
            pattern,Lv,X,Y,Z;white,500,10,20,30                   | but the luminance is 500
            pattern,X,Y,Z,x,y;white,480,500,730,0.31,0.33         | a different colour
            pattern,lv,unit;white,146,fL                          | Convert it
            pattern,Y,X,Y;white,500,0.28,0.29                     | Name the column lv
            pattern,lv;B,55                                       | black or blue
            pattern,point,lv;white,A1,500                         | no point "A1"
            pattern,value;white,500                               | no column has a luminance heading
            lv,x,y;500,0.28,0.29                                  | picture or point of each reading
            pattern,lv;white,500;white,506;white,512              | different reading
            SN,pattern,lv;A,white,500;B,white,500;,black,0.1      | no serial
            SN,P1,P2,P1;A,500,500,0.1                             | two columns
            SN,Pattern,P1,P2,P3;A,Grey 900,500,500,500            | not for white
            SN,Gray,P1,P2,P3;A,900,500,500,500                    | not for white
            SN,Point,White,Black;A,1,500,0.1                      | not for the centre
            SN,Unit,P1,P2,P3;A,fL,146,146,146                     | Convert it
            pattern,R,G,B,lv;red,767,0,0,50                       | are not "red"
            pattern,R,G,B,lv;white,900,900,900,380                | are not "white"
            pattern,Brightness,Y,x,y;white,500,310,0.28,0.29      | but the luminance is 500
            SN,P1,P2,P10;A,500,500,500                            | no point "p10"
            SN,P1,P2,P3;A,500,NG,500                              | is not a number
            """)
    void whatCouldBeMisreadIsRefusedWithItsCause(String lines, String words) {
        assertThatThrownBy(() -> saved(lines.replace(';', '\n'), null)).hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            level,lv;51,15                  | 8
            level (8 bit),lv;51,15          |
            Gray [0-255],lv;51,15           |
            level (%),lv;20,15              |
            level,lv;20%,15                 |
            level,lv;204.6,15               | 10
            R,G,B,lv;51,51,51,15;255,9,0,90 | 8
            """)
    void eachRemedyForAnUnknownScaleWorks(String lines, Integer bits) {
        assertThat(saved(lines.replace(';', '\n'), bits)
                        .panels()
                        .get(0)
                        .lights()
                        .keySet())
                .singleElement()
                .satisfies(spot -> assertThat(spot.pattern().drive()).isCloseTo(0.2, within(1e-9)));
    }

    @Test
    void aPanelOfFewBitsHasOnlySmallLevels() {
        DataFile file = DataFile.of(new Source("r.csv", "pattern,level,lv\nwhite,,200\ngrey,16,10\ngrey,32,45"));
        assertThat(ReadingsFile.read(file, Models.sized(256, 144, 6, "").value(), null)
                        .bits())
                .isEqualTo(6);
        assertThatThrownBy(() -> ReadingsFile.read(file, Models.with("").value(), null))
                .hasMessageContaining("--bits 6 or --bits 8");
    }

    @Test
    void repeatsThatAgreeAreAveraged() {
        assertThat(white("pattern,lv,x,y\nwhite,510,0.281,0.292\nwhite,510.4,0.282,0.291\nwhite,511.1,,"))
                .isEqualTo(new Light(510.5, new Chromaticity(0.2815, 0.2915)));
    }

    @Test
    void aColumnThatIsIgnoredIsToldOfUnlessItSaysNothingOfLight() {
        assertThat(saved("Date,pattern,lv,u,v,Remarks\n1,white,500,0.2,0.3,ok", null)
                        .warnings())
                .singleElement()
                .asString()
                .contains("line 1: these columns are ignored: \"u\", \"v\".");
    }

    @Test
    void aRowForEachPanelIsABatch() {
        SavedReadings batch = saved("""
                OQC report
                No,S/N,Point 1,L9,Center Lv,Wx,Wy,Black,Red Lv,Rx,Ry,Grey 511,Contrast,Tc
                1,#A1,478,470,510,0.281,0.292,0.125,98,0.641,0.331,110,4080,9755
                2,A2,,471,,,,,,,,,
                ,Average,478,470.5
                """, null);
        assertThat(batch.panels()).extracting(SavedReadings.Panel::serial).containsExactly("#A1", "A2");
        assertThat(batch.panels().get(0).lights())
                .isEqualTo(Map.of(
                        new Spot(Pattern.WHITE, 1), new Light(478, null),
                        new Spot(Pattern.WHITE, 9), new Light(470, null),
                        new Spot(Pattern.WHITE, 5), new Light(510, new Chromaticity(0.281, 0.292)),
                        new Spot(Pattern.BLACK, 5), new Light(0.125, null),
                        new Spot(Pattern.RED, 5), new Light(98, new Chromaticity(0.641, 0.331)),
                        new Spot(Pattern.grey(511, 10), 5), new Light(110, null)));
        assertThat(batch.panels().get(1).lights()).containsOnlyKeys(new Spot(Pattern.WHITE, 9));
        assertThat(batch.warnings().toString()).contains("\"Contrast\"", "\"Average\" is treated as a summary");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SN,P1,P2,P3,Remarks;#A1,,,,(no light);#A2,500,500,500
            SN,P1,P2,P3;#A1;#A2,500,500,500
            SN,P1,P2,P3;Unit,(cd/m2),(cd/m2),(cd/m2);#A1,,,;#A2,500,500,500
            SN,Pattern,Position,Level,P1,P2,P3;#A1,White,7,A;#A2,,8,B,500,500,500
            """)
    void aPanelWithNoReadingsStaysInItsBatch(String lines) {
        assertThat(saved(lines.replace(';', '\n'), null).panels())
                .extracting(SavedReadings.Panel::serial)
                .containsExactly("#A1", "#A2");
    }

    @Test
    void panelsAreNeverMixedAndRowNumbersAreNoSerials() {
        assertThat(saved("SN,pattern,lv\nA,white,500\nB,white,501\na,black,0.1", null)
                        .panels())
                .extracting(panel -> panel.serial() + panel.lights().size())
                .containsExactly("A2", "B1");
        assertThat(saved("S/N,pattern,lv\n1,white,500\n2,black,0.1", null).batch())
                .isFalse();
    }

    @Test
    void anyLuminanceSurvivesEitherDecimalMark() {
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            BigDecimal lv = BigDecimal.valueOf(random.nextInt(1_000_000), random.nextInt(7));
            String text = HEADER + "black,,5,0.1221,,\nwhite,,5," + lv.toPlainString();
            String saved = random.nextBoolean() ? text : text.replace(',', ';').replace('.', ',');
            assertThat(read(saved).get(new Spot(Pattern.WHITE, 5)).lv())
                    .as(saved)
                    .isEqualTo(lv.doubleValue());
        }
    }

    @Test
    void aDamagedFileIsReadOrRefusedByLineAndNeverCrashes() {
        Random random = new Random(6);
        for (int i = 0; i < 1500; i++) {
            String text = Typos.in(CLEAN, random);
            try {
                assertThat(read(text)).as(text).isNotEmpty();
            } catch (BadInput e) {
                assertThat(e.problems())
                        .as(text)
                        .allMatch(problem ->
                                problem.line() > 0 && !problem.remedy().isEmpty());
            }
        }
    }

    @Test
    void aQuotedCellCannotGetRoundTheLimitOnALine() {
        assertThatThrownBy(() -> read("pattern,lv,x\nwhite,500,\"("
                        + ")".repeat(3900).concat("\n").repeat(200) + "z\"\nwhite,500\n"))
                .hasMessageContaining("a cell is longer");
    }
}
