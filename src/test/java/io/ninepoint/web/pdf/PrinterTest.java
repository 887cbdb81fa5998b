package io.ninepoint.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.mes.Receiver;
import io.ninepoint.quality.Paper;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Home;
import io.ninepoint.text.Bundle;
import io.ninepoint.text.Language;
import io.ninepoint.text.Text;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrinterTest {
    private static final String FONTS = "font-family: text, extra-1, extra-2";

    @TempDir
    Path home;

    @TempDir
    Path fonts;

    private Printer printer;

    @BeforeEach
    void withNoFontInstalled() {
        printer = new Printer(new Home(home), Optional.of(List.of(fonts.toString())));
    }

    @Test
    void nothingThatADocumentNamesIsLoaded() throws IOException {
        Path sheet = Files.writeString(home.resolve("extra.css"), "p:after { content: 'loaded' }");
        try (Receiver elsewhere = new Receiver()) {
            byte[] pdf = printer.print(
                    "<html><head><link rel='stylesheet' href='" + sheet.toUri()
                            + "'/></head><body><p>plain</p><img src='" + elsewhere.url() + "'/></body></html>",
                    Language.ENGLISH);
            assertThat(Paper.text(pdf).strip()).isEqualTo("plain");
            assertThat(elsewhere.all()).isEmpty();
        }
    }

    @Test
    void whatCannotBePrintedIsWrittenAsItsCode() throws IOException {
        Files.writeString(home.resolve("pdf-font.ttf"), "not a font");
        assertThat(print("ΩЯ 面 \uD840\uDC00", Language.ENGLISH))
                .startsWith("ΩЯ [U+9762] [U+20000]")
                .contains("fonts-wqy-microhei");
        assertThat(print("א \u0007", Language.ENGLISH)).as("no font would help").isEqualTo("[U+05D0] [U+0007]");
    }

    /** DejaVu Serif has a few letters that DejaVu Sans lacks, and so can stand for a font of another script. */
    @Test
    void theDataDirectorysFontComesBeforeAnInstalledOne() throws IOException {
        assertThat(print("A\u1D15", Language.ENGLISH)).startsWith("A[U+1D15]");
        copyShipped("DejaVuSerif.ttf", fonts.resolve("installed.ttf"));
        assertThat(fontsOf("A\u1D15")).contains("DejaVuSerif").doesNotContain("DejaVuSerif-Italic");

        copyShipped("DejaVuSerif-Italic.ttf", home.resolve("pdf-font.ttf"));
        assertThat(print("A\u1D15", Language.ENGLISH)).isEqualTo("A\u1D15");
        assertThat(fontsOf("A\u1D15")).contains("DejaVuSerif-Italic").doesNotContain("DejaVuSerif");
    }

    @Test
    void aLanguageIsRefusedOnlyWhileNoFontHasIt() throws IOException {
        assertThatThrownBy(() -> print("합격", Language.KOREAN))
                .isInstanceOf(Busy.class)
                .hasMessageContainingAll("한국어", "apt install fonts-wqy-microhei", "pdf-font.ttf");

        Path installed = Files.copy(
                Paper.cjkFont(), Files.createDirectory(fonts.resolve("new")).resolve("HEI.TTC"));
        assertThat(print("합격 亮点 輝度", Language.KOREAN)).isEqualTo("합격 亮点 輝度");
        assertThat(print("合格 \uD840\uDC00", Language.TRADITIONAL_CHINESE))
                .as("a rare character in a name refuses nothing")
                .startsWith("合格 [U+20000]")
                .contains("字型");

        Files.delete(installed);
        assertThatThrownBy(() -> print("합격", Language.KOREAN)).isInstanceOf(Busy.class);
    }

    @ParameterizedTest
    @EnumSource(names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
    void theFontThatTheManualNamesHasEveryCharacterOfTheMessages(Language language) {
        Bundle words = Bundle.ENGLISH.translatedInto(language).withResource("/web/" + language.bundleFile());
        String all = words.keys().stream().map(key -> Text.of(key).in(words)).collect(Collectors.joining());
        FontFiles files =
                new FontFiles(home.resolve("none.ttf"), List.of(Paper.cjkFont().getParent()));
        try (DocumentFonts chosen = new DocumentFonts(files, language)) {
            assertThat(chosen.cover(all).stream().mapToObj(Character::toString)).isEmpty();
        }
    }

    @Test
    void damagedAndForbiddenFontsAreSkipped() throws IOException {
        byte[] good = Files.readAllBytes(Paper.cjkFont());
        Files.write(fonts.resolve("a-empty.ttf"), new byte[0]);
        Files.write(fonts.resolve("b-cut.ttc"), Arrays.copyOf(good, good.length / 2));
        Files.write(fonts.resolve("c-outlines.ttc"), overwritten(good, "glyf", 0, Integer.MAX_VALUE, 0x7F));
        Files.write(fonts.resolve("c-zeros.ttc"), overwritten(good, "glyf", 0, Integer.MAX_VALUE, 0));
        // The second byte of fsType: 2 means that the font must not be embedded.
        Files.write(fonts.resolve("d-restricted.ttc"), overwritten(good, "OS/2", 9, 1, 2));
        Files.createSymbolicLink(fonts.resolve("e-loop"), fonts);
        Files.createSymbolicLink(fonts.resolve("f-gone.ttf"), fonts.resolve("nothing"));
        assertThat(print("亮点", Language.ENGLISH)).startsWith("[U+4EAE][U+70B9]");

        Files.write(fonts.resolve("z-good.ttc"), good);
        assertThat(print("亮点", Language.ENGLISH)).isEqualTo("亮点");
    }

    /** 一 is one horizontal stroke. A missing character would be a box or nothing. */
    @Test
    void aPlotsLabelIsDrawnInTheFontOfThePdf() throws IOException {
        Files.copy(Paper.cjkFont(), home.resolve("pdf-font.ttf"));
        byte[] pdf = printer.print(
                "<html><head><style>svg { display: block; width: 100pt; height: 100pt }</style></head><body>"
                        + "<svg viewBox='0 0 100 100'><text x='50' y='80' font-size='80' text-anchor='middle'>一</text></svg>"
                        + "</body></html>",
                Language.SIMPLIFIED_CHINESE);
        java.awt.Rectangle ink = new java.awt.Rectangle(0, 0, -1, -1);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImage(0);
            for (int y = 0; y < page.getHeight(); y++) {
                for (int x = 0; x < page.getWidth(); x++) {
                    if (page.getRGB(x, y) != 0xFFFFFFFF) {
                        ink.add(x, y);
                    }
                }
            }
        }
        assertThat(ink.width).isBetween(60, 80);
        assertThat(ink.height).isBetween(2, 12);
    }

    @Test
    void chineseBreaksBetweenCharactersAndKoreanBetweenWords() throws IOException {
        Files.copy(Paper.cjkFont(), fonts.resolve("hei.ttc"));
        String narrow = "<p style='width: 55pt; font-size: 10pt'>%s</p>";
        assertThat(print(narrow.formatted("所有檢測項：目均在（規格）內"), Language.TRADITIONAL_CHINESE)
                        .lines()
                        .map(String::strip))
                .containsExactly("所有檢測", "項：目均在", "（規格）內");
        assertThat(print(narrow.formatted("모든 검사했습니 합격했다"), Language.KOREAN)
                        .lines()
                        .map(String::strip))
                .containsExactly("모든", "검사했습니", "합격했다");
    }

    /** A copy in which part of one table has one value, in each face of the collection. */
    private static byte[] overwritten(byte[] collection, String table, int from, int length, int value) {
        ByteBuffer file = ByteBuffer.wrap(collection.clone());
        for (int face = 0; face < file.getInt(8); face++) {
            int header = file.getInt(12 + 4 * face);
            for (int i = 0; i < file.getShort(header + 4); i++) {
                int entry = header + 12 + 16 * i;
                if (new String(collection, entry, 4, StandardCharsets.US_ASCII).equals(table)) {
                    int start = file.getInt(entry + 8) + from;
                    Arrays.fill(file.array(), start, start + Math.min(length, file.getInt(entry + 12)), (byte) value);
                }
            }
        }
        return file.array();
    }

    private void copyShipped(String name, Path to) throws IOException {
        try (var font = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name)) {
            Files.copy(font, to);
        }
    }

    private List<String> fontsOf(String body) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf(body, Language.ENGLISH))) {
            var resources = document.getPage(0).getResources();
            List<String> names = new java.util.ArrayList<>();
            for (var name : resources.getFontNames()) {
                names.add(resources.getFont(name).getName().replaceFirst(".*\\+", ""));
            }
            return names;
        }
    }

    private String print(String body, Language language) {
        return Paper.text(pdf(body, language)).strip();
    }

    private byte[] pdf(String body, Language language) {
        return printer.print("<html><body style='" + FONTS + "'>" + body + "</body></html>", language);
    }
}
