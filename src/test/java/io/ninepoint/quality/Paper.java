package io.ninepoint.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ninepoint.Server;
import io.ninepoint.web.EnglishWords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads the server's PDFs. */
public final class Paper {
    private Paper() {}

    public static String text(Server server, String path) {
        HttpResponse<byte[]> reply = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .sendAsync(server.request(path).build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        assertThat(reply.headers().firstValue("Content-Type")).as(server.log()).contains("application/pdf");
        return text(reply.body());
    }

    /** Debian's fonts-wqy-microhei, which has both Chinese scripts and Korean. The test is skipped without it. */
    public static Path cjkFont() {
        Path font = Path.of("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc");
        assumeTrue(Files.exists(font), "fonts-wqy-microhei is not installed");
        return font;
    }

    /** Checks a translated PDF up to the heading of its documents, after which it lists the names of files and instruments. */
    public static void assertNoEnglish(String text, String documentsHeading, String... names) {
        List<String> allowed = new ArrayList<>(List.of("UTC", "token:environment", "typ"));
        allowed.addAll(List.of(names));
        assertThat(text).contains(documentsHeading).doesNotContain("[U+", "#");
        assertThat(new EnglishWords(allowed).in(text.substring(0, text.indexOf(documentsHeading))))
                .isEmpty();
    }

    public static String text(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
