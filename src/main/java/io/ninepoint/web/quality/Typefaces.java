package io.ninepoint.web.quality;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jboss.logging.Logger;

/** The fonts that a PDF embeds: DejaVu Sans, and for other scripts the plant's own {@code pdf-font.ttf}. */
final class Typefaces {
    private static final Logger LOG = Logger.getLogger(Typefaces.class);
    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/";

    private final List<Face> faces = new ArrayList<>();

    private static final class Face {
        final String family;
        final int weight;
        final byte[] file;
        final CmapLookup glyphs;

        Face(String family, int weight, byte[] file) throws IOException {
            this.family = family;
            this.weight = weight;
            this.file = file;
            try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
                glyphs = font.getUnicodeCmapLookup();
            }
        }

        boolean has(int character) {
            return glyphs.getGlyphId(character) != 0;
        }
    }

    Typefaces(Path plantFont) {
        faces.add(shipped("DejaVuSans.ttf", 400));
        faces.add(shipped("DejaVuSans-Bold.ttf", 700));
        if (Files.exists(plantFont)) {
            try {
                faces.add(new Face("plant", 400, Files.readAllBytes(plantFont)));
            } catch (IOException e) {
                LOG.warnf("%s is not used, as it cannot be read as a TrueType font (%s)", plantFont, e.getMessage());
            }
        }
    }

    void addTo(PdfRendererBuilder builder) {
        faces.forEach(face -> builder.useFont(
                () -> new ByteArrayInputStream(face.file),
                face.family,
                face.weight,
                BaseRendererBuilder.FontStyle.NORMAL,
                true));
    }

    /** A character that cannot be printed truly is spelt as its code, so that two serials never look alike. */
    String printable(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(each -> out.append(
                        canPrint(each) ? Character.toString(each) : String.format(Locale.ROOT, "[U+%04X]", each)));
        return out.toString();
    }

    /** The renderer would print right-to-left text backwards. */
    private boolean canPrint(int character) {
        if (character < ' ') {
            return character == '\n' || character == '\r' || character == '\t';
        }
        byte direction = Character.getDirectionality(character);
        return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                && ((faces.get(0).has(character) && faces.get(1).has(character))
                        || faces.stream().skip(2).anyMatch(face -> face.has(character)));
    }

    private static Face shipped(String name, int weight) {
        try (InputStream in = Objects.requireNonNull(Typefaces.class.getResourceAsStream(DEJAVU + name))) {
            return new Face("text", weight, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
