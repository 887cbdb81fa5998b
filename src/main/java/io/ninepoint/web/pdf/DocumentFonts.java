package io.ninepoint.web.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import io.ninepoint.text.Language;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jboss.logging.Logger;

/** The fonts of one PDF: DejaVu Sans, then the data directory's font, then installed fonts for Chinese and Korean. */
final class DocumentFonts implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(DocumentFonts.class);

    /** A stylesheet names them {@code extra-1} and so on, after {@code text}. */
    private static final int MOST_EXTRA_FONTS = 4;

    /** The renderer does not join or reorder letters, so an installed font of another script could print a wrong word. */
    private static final Set<UnicodeScript> UNSHAPED = Set.of(
            UnicodeScript.HAN,
            UnicodeScript.HANGUL,
            UnicodeScript.BOPOMOFO,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.LATIN,
            UnicodeScript.COMMON);

    private final FontFiles files;
    private final Language language;
    private final List<Extra> extras = new ArrayList<>();
    private final BitSet covered = (BitSet) Shipped.CHARACTERS.clone();

    private record Extra(FontFace face, TrueTypeFont font) {}

    /** They are read at the first PDF, not at the start of the server. */
    private static final class Shipped {
        static final TrueTypeFont REGULAR = read("DejaVuSans.ttf");
        static final TrueTypeFont BOLD = read("DejaVuSans-Bold.ttf");
        static final BitSet CHARACTERS = inBoth();

        private static TrueTypeFont read(String name) {
            try (InputStream in = Objects.requireNonNull(
                    Shipped.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name))) {
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
                font.setEnableGsub(false);
                return font;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static BitSet inBoth() {
            try {
                BitSet both = FontFace.charactersOf(REGULAR);
                both.and(FontFace.charactersOf(BOLD));
                return both;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    DocumentFonts(FontFiles files, Language language) {
        this.files = files;
        this.language = language;
    }

    /** Adds the fonts that the text needs, and gives the characters for which there is none. */
    BitSet cover(String text) {
        BitSet missing = new BitSet();
        text.codePoints().filter(DocumentFonts::needsFont).forEach(missing::set);
        missing.andNot(covered);
        if (!missing.isEmpty()) {
            choose(files.own(), (BitSet) missing.clone());
            missing.andNot(covered);
        }
        BitSet unshaped = new BitSet();
        missing.stream()
                .filter(each -> UNSHAPED.contains(UnicodeScript.of(each)))
                .forEach(unshaped::set);
        if (!unshaped.isEmpty()) {
            choose(files.installed(), unshaped);
            missing.andNot(covered);
        }
        return missing;
    }

    /** A character that cannot be printed correctly is written as its code, so that two serials never look alike. */
    String printable(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(each -> out.append(
                        each == '\n' || each == '\r' || each == '\t' || (needsFont(each) && covered.get(each))
                                ? Character.toString(each)
                                : String.format(Locale.ROOT, "[U+%04X]", each)));
        return out.toString();
    }

    TrueTypeFont fontOf(int character, boolean bold) {
        return extras.stream()
                .filter(extra -> !Shipped.CHARACTERS.get(character)
                        && extra.face().characters().get(character))
                .map(Extra::font)
                .findFirst()
                .orElse(bold ? Shipped.BOLD : Shipped.REGULAR);
    }

    void addTo(PdfRendererBuilder builder, PDDocument document) throws IOException {
        builder.useFont(embedded(document, Shipped.REGULAR), "text", 400, FontStyle.NORMAL, true);
        builder.useFont(embedded(document, Shipped.BOLD), "text", 700, FontStyle.NORMAL, true);
        for (int i = 0; i < extras.size(); i++) {
            builder.useFont(embedded(document, extras.get(i).font()), "extra-" + (i + 1), 400, FontStyle.NORMAL, true);
        }
    }

    @Override
    public void close() {
        extras.forEach(extra -> IOUtils.closeQuietly(extra.font()));
    }

    private void choose(List<FontFace> faces, BitSet wanted) {
        List<FontFace> left = new ArrayList<>(faces);
        while (true) {
            left.removeIf(face -> !face.characters().intersects(wanted));
            if (left.isEmpty()) {
                return;
            }
            FontFace best =
                    left.stream().min(FontPreference.of(language, wanted)).orElseThrow();
            left.remove(best);
            add(best, wanted);
            wanted.andNot(covered);
        }
    }

    private void add(FontFace face, BitSet wanted) {
        BitSet characters = face.among(wanted);
        if (extras.stream().anyMatch(extra -> extra.face().equals(face))) {
            covered.or(characters);
        } else if (extras.size() < MOST_EXTRA_FONTS) {
            TrueTypeFont font = null;
            try {
                font = face.open();
                requireNoBlank(font, face, wanted);
                tryToEmbed(font, characters);
                extras.add(new Extra(face, font));
                covered.or(characters);
            } catch (IOException | RuntimeException | StackOverflowError unusable) {
                IOUtils.closeQuietly(font);
                LOG.warnf("%s is not used for this PDF: %s", face.file(), unusable.getMessage());
            }
        }
    }

    /** The renderer takes a character from the first font that lists it, even if that font draws it as a blank. */
    private static void requireNoBlank(TrueTypeFont font, FontFace face, BitSet wanted) throws IOException {
        CmapLookup glyphs = font.getUnicodeCmapLookup();
        if (wanted.stream()
                .anyMatch(each ->
                        glyphs.getGlyphId(each) != 0 && !face.characters().get(each))) {
            throw new IOException("it draws a character of this document as a blank");
        }
    }

    /** Damaged outlines, or a licence that forbids embedding, would otherwise show only when the PDF is saved. */
    private static void tryToEmbed(TrueTypeFont font, BitSet characters) throws IOException {
        double em = font.getUnitsPerEm();
        Rectangle2D plausible = new Rectangle2D.Double(-2 * em, -2 * em, 5 * em, 5 * em);
        try (PDDocument trial = new PDDocument()) {
            PDType0Font embedded = PDType0Font.load(trial, font, true);
            for (int character : characters.stream().toArray()) {
                Rectangle2D ink = font.getGlyph()
                        .getGlyph(font.getUnicodeCmapLookup().getGlyphId(character))
                        .getPath()
                        .getBounds2D();
                if (Character.isLetter(character) && (ink.isEmpty() || !plausible.contains(ink))) {
                    throw new IOException("its outlines are damaged");
                }
                embedded.addToSubset(character);
            }
            embedded.subset();
        }
    }

    private static PDFontSupplier embedded(PDDocument document, TrueTypeFont font) throws IOException {
        return new PDFontSupplier(PDType0Font.load(document, font, true));
    }

    /** No font helps with a control character, or with right-to-left text, which the renderer would print backwards. */
    private static boolean needsFont(int character) {
        byte direction = Character.getDirectionality(character);
        return !Character.isISOControl(character)
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
