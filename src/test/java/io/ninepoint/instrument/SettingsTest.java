package io.ninepoint.instrument;

import static io.ninepoint.link.Bytes.assertFault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Field;
import io.ninepoint.instrument.drivers.Drivers;
import io.ninepoint.link.EquipmentFault.Kind;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("it changes the default locale")
class SettingsTest {
    static Stream<String> drivers() {
        return Drivers.ALL.stream().map(Field::nameOf);
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void theHeadOfATraceReadsBackAsTheSameSettings(String driver) {
        String more =
                switch (driver) {
                    case "grbl" -> "centre: { x: -800.5, y: -500 }";
                    case "astro-vg", "quantum-data", "murideo-seven-g" -> "timings: { '3840x2160@60': 34 }";
                    case "topcon-sr3" -> "floor: 0.00001, calibration-due: 2027-03-31, overdue: block";
                    case "modbus-io" -> "preset: icp-das, watchdog: 10 s, contactor: 0, feed: { register: 7 }";
                    default -> "identity: { serial: \"it's 007\" }";
                };
        InstrumentSettings settings = Lab.settings("{ driver: " + driver + ", port: /dev/ttyUSB0, " + more + " }");

        assertThat(Lab.settings(SettingsText.of(settings))).isEqualTo(settings);
    }

    @Test
    void anOverdueMeterIsFlaggedUnlessThePlantBlocksIt() {
        String meter = "{ driver: minolta-ca410, port: COM3, calibration-due: 2027-03-31";

        assertThat(Lab.settings(meter + " }").calibrationDue()).isEqualTo(LocalDate.of(2027, 3, 31));
        assertThat(Lab.settings(meter + " }").blocksWhenOverdue()).isFalse();
        assertThat(Lab.settings(meter + ", overdue: block }").blocksWhenOverdue())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "topcon-sr3, port: COM3, calibration-due: 2027-02-30|is not a date",
                "topcon-sr3, port: COM3, calibration-due: 31.03.2027|such as 2027-03-31",
                "topcon-bm7, port: COM3, field: 3|no field of 3",
                "espec, port: 'tcp://chamber'|not a network address",
                "astro-vg, port: COM3, timings: { 4k: 2286 }|is not a timing",
                "quantum-data, port: COM3, timings: { '1920x1080@60': 'a;OUTG 0' }|has the wrong format",
                "watlow-f4t, port: COM3, start-event: 5|only events 1 to 4"
            })
    void impossibleSettingsAreRefused(String keys, String words) {
        assertThatThrownBy(() -> Lab.settings("{ driver: " + keys + " }"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }

    @Test
    void numbersOnTheWireIgnoreAGermanLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(WireNumbers.parse("12.3456", "a number")).isEqualTo(12.3456);
            assertThat(WireNumbers.fixed(-1234.5, 3)).isEqualTo("-1234.500");
            assertThat(WireNumbers.brief(1200)).isEqualTo("1200");
            assertThat(WireNumbers.brief(0.00015)).isEqualTo("0.0002");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"12,3456", "12.3V", "NaN", "Infinity", "1e999", "0x10", "1d", "", "1 2", "١٢"})
    void aNumberIsAWholeToken(String token) {
        assertFault(Kind.GARBLED, "instead of a number", () -> WireNumbers.parse(token, "a number"));
    }
}
