package io.ninepoint.web.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/**
 * One face of a TrueType file or collection, and the characters that it can draw. It keeps no file open.
 *
 * @param name its PostScript name
 * @param weight 400 is regular
 * @param codePages the OpenType bits for the code pages that it was made for
 */
record FontFace(Path file, String name, int weight, long codePages, BitSet characters) {
    private static final long LARGEST_FILE = 64 << 20;

    /** A glyph that stands for more characters than this is a placeholder. */
    private static final int MOST_CHARACTERS_A_GLYPH = 16;

    static List<FontFace> allIn(Path file) throws IOException {
        if (Files.size(file) > LARGEST_FILE) {
            throw new IOException("it is larger than " + (LARGEST_FILE >> 20) + " MiB");
        }
        if (!isCollection(file)) {
            try (TrueTypeFont font = parse(file)) {
                return List.of(of(file, font));
            }
        }
        List<FontHeaders> headers = new ArrayList<>();
        TrueTypeCollection.processAllFontHeaders(file.toFile(), headers::add);
        if (headers.stream().anyMatch(FontHeaders::isOpenTypePostScript)) {
            throw new IOException("it has PostScript (CFF) outlines, which cannot be embedded");
        }
        List<FontFace> faces = new ArrayList<>();
        try (TrueTypeCollection collection = new TrueTypeCollection(file.toFile())) {
            collection.processAllFonts(font -> faces.add(of(file, font)));
        }
        return faces;
    }

    /** The caller closes it. */
    TrueTypeFont open() throws IOException {
        // A collection is read into memory, so its face holds no file open.
        TrueTypeFont font =
                isCollection(file) ? new TrueTypeCollection(file.toFile()).getFontByName(name) : parse(file);
        if (font == null) {
            throw new IOException("it no longer has the face " + name);
        }
        font.setEnableGsub(false);
        return font;
    }

    BitSet among(BitSet wanted) {
        BitSet covered = (BitSet) wanted.clone();
        covered.and(characters);
        return covered;
    }

    /** Some fonts list characters that they draw as a blank, and those do not count. */
    static BitSet charactersOf(TrueTypeFont font) throws IOException {
        CmapLookup glyphs = font.getUnicodeCmapLookup();
        long[] outlines = font.getIndexToLocation().getOffsets();
        BitSet drawn = new BitSet();
        for (int glyph = 1; glyph < font.getNumberOfGlyphs(); glyph++) {
            List<Integer> codes = glyphs.getCharCodes(glyph);
            boolean blank = outlines[glyph + 1] <= outlines[glyph];
            if (codes != null && codes.size() <= MOST_CHARACTERS_A_GLYPH) {
                codes.stream()
                        .filter(Character::isValidCodePoint)
                        .filter(code -> !blank || Character.isSpaceChar(code))
                        .forEach(drawn::set);
            }
        }
        return drawn;
    }

    private static FontFace of(Path file, TrueTypeFont font) throws IOException {
        OS2WindowsMetricsTable metrics = font.getOS2Windows();
        return new FontFace(
                file,
                String.valueOf(font.getName()),
                metrics == null ? 400 : metrics.getWeightClass(),
                metrics == null ? 0 : metrics.getCodePageRange1(),
                charactersOf(font));
    }

    private static TrueTypeFont parse(Path file) throws IOException {
        return new TTFParser().parse(new RandomAccessReadBufferedFile(file));
    }

    private static boolean isCollection(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.US_ASCII).equals("ttcf");
        }
    }
}
