package io.ninepoint.web.quality;

import static org.assertj.core.api.Assertions.assertThat;

import io.ninepoint.mes.Receiver;
import io.ninepoint.quality.Paper;
import io.ninepoint.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrinterTest {
    @TempDir
    Path home;

    @Test
    void nothingThatADocumentNamesIsLoaded() throws IOException {
        Path sheet = Files.writeString(home.resolve("extra.css"), "p:after { content: 'loaded' }");
        try (Receiver elsewhere = new Receiver()) {
            String text = print("<html><head><link rel='stylesheet' href='" + sheet.toUri()
                    + "'/></head><body><p>plain</p><img src='" + elsewhere.url() + "'/></body></html>");
            assertThat(text.strip()).isEqualTo("plain");
            assertThat(elsewhere.all()).isEmpty();
        }
    }

    @Test
    void whatCannotBePrintedTrulyIsSpeltOut() throws IOException {
        Files.writeString(home.resolve("pdf-font.ttf"), "not a font");
        assertThat(print("<p style='font-family: text'>ΩЯ 面 א \u0007 \uD840\uDC00</p>")
                        .strip())
                .isEqualTo("ΩЯ [U+9762] [U+05D0] [U+0007] [U+20000]");
    }

    /** DejaVu Serif has a few letters that DejaVu Sans lacks, and so can stand for a font of another script. */
    @Test
    void thePlantsFontFillsTheGaps() throws IOException {
        String page = "<p style='font-family: text, plant'>A\u1D15</p>";
        assertThat(print(page).strip()).isEqualTo("A[U+1D15]");
        try (var font = getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif.ttf")) {
            Files.copy(font, home.resolve("pdf-font.ttf"));
        }
        assertThat(print(page).strip()).isEqualTo("A\u1D15");
    }

    private String print(String xhtml) {
        return Paper.text(new Printer(new Home(home)).print(xhtml));
    }
}
