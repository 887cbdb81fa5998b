package io.ninepoint.web.pdf;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import io.ninepoint.station.Busy;
import io.ninepoint.store.Home;
import io.ninepoint.text.Bundle;
import io.ninepoint.text.Language;
import io.ninepoint.text.Text;
import io.ninepoint.web.Messages;
import io.ninepoint.web.ReaderLanguage;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Turns XHTML into PDF. It loads nothing that the document names, from a file or from the network. */
@Singleton
final class Printer {
    private final FontFiles files;

    /** @param folders searched for fonts in place of the system's */
    Printer(Home home, @ConfigProperty(name = "ninepoint.font.folders") Optional<List<String>> folders) {
        XRLog.setLoggingEnabled(false);
        files = new FontFiles(
                home.root().resolve("pdf-font.ttf"),
                folders.map(given -> given.stream().map(Path::of).toList())
                        .orElseGet(() -> FontFiles.usualFolders(
                                System.getProperty("os.name"), System.getProperty("user.home"), System.getenv())));
    }

    /**
     * One at a time, so that printing takes at most one core from the line.
     *
     * @throws Busy if no font has the characters of the language itself
     */
    synchronized byte[] print(String xhtml, Language language) {
        try (DocumentFonts fonts = new DocumentFonts(files, language)) {
            BitSet missing = fonts.cover(xhtml);
            if (missing.isEmpty()) {
                return render(xhtml, fonts);
            }
            if (missing.intersects(charactersOf(language))) {
                throw new Busy(Text.of("certificate_no_font", language.ownName()), Text.of("remedy_install_font"));
            }
            String note = ReaderLanguage.in(language, () -> Messages.text("paper_font_missing"));
            fonts.cover(note);
            return render(
                    xhtml.replace(
                            "</body>",
                            "<p class='font-note'>" + note.replace("&", "&amp;").replace("<", "&lt;") + "</p></body>"),
                    fonts);
        }
    }

    private static byte[] render(String xhtml, DocumentFonts fonts) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PdfRendererBuilder builder = new PdfRendererBuilder().usePDDocument(document);
            fonts.addTo(builder, document);
            builder.useUnicodeLineBreaker(new LineBreaks());
            builder.useSVGDrawer(new BatikSVGDrawer(
                    BatikSVGDrawer.SvgScriptMode.SECURE, BatikSVGDrawer.SvgExternalResourceMode.SECURE));
            builder.useUriResolver((base, uri) -> uri.startsWith("data:image/png;base64,") ? uri : null);
            builder.withHtmlContent(PrintedPlots.in(fonts.printable(xhtml), fonts), null);
            builder.withProducer("Ninepoint");
            builder.toStream(pdf).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    /** Those of the shipped messages, as opposed to those of a name that a user typed. */
    private static BitSet charactersOf(Language language) {
        Bundle words = Bundle.ENGLISH.translatedInto(language).withResource("/web/" + language.bundleFile());
        BitSet characters = new BitSet();
        if (language != Language.ENGLISH) {
            words.keys().forEach(key -> Text.of(key).in(words).codePoints().forEach(characters::set));
        }
        return characters;
    }
}
