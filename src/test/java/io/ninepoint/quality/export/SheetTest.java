package io.ninepoint.quality.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.engine.Reading;
import io.ninepoint.input.Source;
import io.ninepoint.optics.Readings;
import io.ninepoint.panel.Models;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    @Test
    void beginsWithAByteOrderMarkAndWritesPlainNumbers() throws IOException {
        Object[] cells = {"面板 1", -0.00001, 3200.0, 7, null, Instant.parse("2026-03-01T10:00:00.5Z"), true, "a,\"b\""};
        assertThat(written(Sheet.Separator.COMMA, cells))
                .isEqualTo("\uFEFF面板 1,-0.00001,3200,7,,2026-03-01 10:00:00,true,\"a,\"\"b\"\"\"\r\n");
        assertThat(written(Sheet.Separator.SEMICOLON, "a;b", -0.25)).isEqualTo("\uFEFF\"a;b\";-0,25\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+A1",
                "-A1",
                "@SUM(A1)",
                " =1",
                "\t=1",
                "＝1",
                "'quoted",
                "000123",
                "1234567890123456",
                "12E5",
                "2026-12",
                "1/2",
                "MAR-1",
                "TRUE"
            })
    void textThatExcelWouldChangeGetsAnApostrophe(String text) throws IOException {
        assertThat(read(written(Sheet.Separator.COMMA, text)).replace("\t'", "\t"))
                .isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SN-0001",
                "P650QVN05.0",
                "white-x",
                "12345",
                "a=b",
                "Панель",
                "01a29728-3368-7770-a5fd-c65ed4205d62"
            })
    void otherTextIsLeftAlone(String text) throws IOException {
        assertThat(read(written(Sheet.Separator.COMMA, text))).isEqualTo(text);
    }

    @Test
    void noFormulaAppearsWhicheverSeparatorExcelSplitsAt() throws IOException {
        Random random = new Random(4);
        String alphabet = "=+-@,;\"' \t\na1";
        for (int trial = 0; trial < 600; trial++) {
            String text = random.ints(1 + random.nextInt(6), 0, alphabet.length())
                    .mapToObj(i -> alphabet.substring(i, i + 1))
                    .collect(Collectors.joining());
            for (Sheet.Separator separator : Sheet.Separator.values()) {
                assertThat(written(separator, "id", text).split("[,;\t\r\n]"))
                        .as(text)
                        .noneMatch(piece -> piece.matches("[ \"]*[-=+@].*"));
            }
        }
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource(Sheet.Separator.class)
    void readingsFromAnEightBitGeneratorReadBackAtThePanelsDepth(Sheet.Separator separator, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("readings.csv");
        try (var out = Files.newOutputStream(file)) {
            Sheet sheet = new Sheet(out, separator);
            Exports.readings(List.of(grey(100.125, null), grey(108.125, null), grey(1, "taken again")), 10, sheet);
            sheet.flush();
        }
        Readings back =
                Models.readings(Source.read(file, 1000).text(), Models.with("").value(), 10, null);
        assertThat(back.bySpot()).hasSize(1).allSatisfy((spot, light) -> {
            assertThat(spot.pattern().drive()).isCloseTo(128 / 255.0, org.assertj.core.api.Assertions.within(1e-12));
            assertThat(light.lv()).isEqualTo(108.125);
        });
    }

    private static Reading grey(double lv, String discarded) {
        return new Reading("grey", 128, 8, 5, lv, 0.2801, 0.2902, 1, Instant.EPOCH, discarded, null, null, null, null);
    }

    private static String written(Sheet.Separator separator, Object... cells) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sheet sheet = new Sheet(out, separator);
        sheet.row(cells);
        sheet.flush();
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String read(String csv) throws IOException {
        return CSVParser.parse(csv.substring(1), CSVFormat.EXCEL)
                .getRecords()
                .get(0)
                .get(0);
    }
}
