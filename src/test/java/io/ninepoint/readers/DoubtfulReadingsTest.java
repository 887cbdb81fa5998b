package io.ninepoint.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ninepoint.input.Source;
import io.ninepoint.optics.Pattern;
import io.ninepoint.optics.Spot;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Panels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that leave doubt of their unit, or of how many panels they hold. */
class DoubtfulReadingsTest {
    private static final PanelModel MODEL = Panels.find("P650QVN05.0").value();
    private static final Spot WHITE = new Spot(Pattern.WHITE, 5);

    private static SavedReadings saved(String lines) {
        return ReadingsFile.read(DataFile.of(new Source("r.csv", lines.replace(';', '\n'))), MODEL, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unit: fL;pattern,lv;white,146                 | fL
            Report;UNITS,FL;;SN,P1,P2,P3;A,146,146,146    | FL
            Luminance in foot-lamberts;pattern,Y;white,146 | foot-lamberts
            单位：ft-L;SN,White (fL),Black;A,146,0.03      | ft-L
            ,fL,fL;SN,White,Black;A,146,0.03              | fL
            Unit: lux;pattern,lv;white,500                | lux
            Unit: mcd/m2;pattern,lv;black,120             | mcd/m2
            Unit: %;SN,P1,P2,P3;A,98,100,97               | %
            Unit: fL;pattern,lv (nit);white,146           | fL
            Unit: nit;pattern,lv (fL);white,146           | nit
            """)
    void aTitleWithAnotherUnitThanTheHeadingsIsRefused(String lines, String unit) {
        assertThatThrownBy(() -> saved(lines)).hasMessageContaining("gives the unit \"" + unit + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unit: fL;pattern,lv (fL);white,58.3727
            Unit: fL;SN,White (fL);A,58.3727
            Unit: cd/m²;pattern,lv;white,200
            Unit: %;pattern,lv (cd/m²);white,200
            Unit: FL-550, 3rd FL, ambient 0.5 lx;Unit: mm;pattern,lv;white,200
            """)
    void aTitleThatLeavesNoDoubtOfTheUnitIsRead(String lines) {
        assertThat(saved(lines).panels().get(0).lights().get(WHITE).lv()).isCloseTo(200, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID        | A,white,500;A,black,0.1;B,white,501;B,black,0.1
            Sample    | 1,white,500;2,white,501;1,black,0.1;2,black,0.1
            Sample ID | A,white,500;B,black,0.1
            Sample    | 1,white,500;2,white,501
            ID        | A,white,500;B,white,300
            No.       | 1,white,500;1,black,0.1;2,white,501;2,black,0.1
            Unit      | A,white,500;B,white,501
            样品      | A,white,500;B,white,501
            """)
    void aColumnThatMayNamePanelsIsRefusedAndItsRemedyWorks(String heading, String rows) {
        String rest = ",pattern,lv\n" + rows;
        assertThatThrownBy(() -> saved(heading + rest))
                .hasMessageContainingAll("\"" + heading + "\" may identify different panels", "serial", "remark");
        assertThat(saved("serial" + rest).panels()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID,pattern,lv;1,white,500;,black,0.1;2,white,501;,black,0.1
            S/N,Panel,pattern,lv;1,A,white,500;2,A,black,0.1;3,B,white,501
            Panel,Sample,pattern,lv;P650,A,white,500;P650,B,white,501
            """)
    void panelsAreNotMixedUnderMergedCellsOrBesideAFalseSerial(String lines) {
        assertThatThrownBy(() -> saved(lines)).hasMessageContaining("may identify different panels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID,pattern,lv;1,white,500;2,white,502;3,black,0.1
            Sample,pattern,lv;100,white,500;101,black,0.1;104,white,502
            No,pattern,lv;1,white,500;2,white,502
            No,pattern,point,lv;1,white,1,480;2,white,5,501;1,black,5,0.1
            ID,pattern,lv;A,white,500;a,white,502
            remark,pattern,lv;A,white,500;B,white,502
            SN,ID,pattern,lv;A,M1,white,500;A,M2,white,502
            Unit,pattern,lv;nit,white,500;cd/m2,white,502
            """)
    void aRowNumberOrOneNameIsOnePanel(String lines) {
        assertThat(saved(lines).panels())
                .singleElement()
                .satisfies(panel -> assertThat(panel.lights().get(WHITE).lv()).isEqualTo(501));
    }
}
