package io.ninepoint.web.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TrueTypeFont;

/**
 * Prepares a page's plots for the SVG renderer. It draws each as a document of its own, and knows only the fonts of the
 * Java runtime. So each plot gets a stylesheet, and its labels become outlines in the fonts of the PDF.
 */
final class PrintedPlots {
    /** The screen's stylesheet for plots, without its variables. */
    private static final String STYLE = """
            .plot { fill: #586679 }
            .gridline { stroke: #e3e8ee } .axis { stroke: #b4bfcc } .band { fill: #f3dfae }
            .trace { fill: none; stroke-width: 1.6; stroke-linejoin: round }
            """
            + ink("main", "#2459d6", "none") + ink("second", "#0b7c8a", "9,3,2,3") + ink("guide", "#6b788b", "5,4")
            + ink("faint", "#b4bfcc", "none") + ink("warning", "#b57400", "2,3") + ink("limit", "#c0262d", "9,4");

    private static final Pattern LABEL = Pattern.compile("<text( [^>]*)>([^<]*)</text>");
    private static final double LABEL_SIZE = 12;

    /** By the segment types of {@link PathIterator}. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private PrintedPlots() {}

    static String in(String xhtml, DocumentFonts fonts) {
        return LABEL.matcher(xhtml)
                .replaceAll(label -> Matcher.quoteReplacement(outlined(label.group(1), label.group(2), fonts)))
                .replaceAll(
                        "<svg (viewBox='0 0 (\\d+) (\\d+)')([^>]*)>",
                        "<svg xmlns='http://www.w3.org/2000/svg' $1><style>" + STYLE + "</style><g class='plot'><g$4>")
                .replace("</svg>", "</g></g></svg>");
    }

    private static String outlined(String attributes, String escaped, DocumentFonts fonts) {
        String words = escaped.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
        double size = number(attributes, "font-size", LABEL_SIZE);
        boolean bold = attributes.contains("font-weight='bold'");
        Path2D outline = new Path2D.Double();
        double width = 0;
        for (int character : words.codePoints().toArray()) {
            width += draw(outline, character, fonts.fontOf(character, bold), size, width);
        }
        double before =
                switch (attribute(attributes, "text-anchor").orElse("start")) {
                    case "middle" -> width / 2;
                    case "end" -> width;
                    default -> 0;
                };
        outline.transform(
                AffineTransform.getTranslateInstance(number(attributes, "x", 0) - before, number(attributes, "y", 0)));
        String path = pathData(outline);
        return path.isEmpty() ? "" : "<path" + attributes + " d='" + path + "'/>";
    }

    /** Gives the character's width. */
    private static double draw(Path2D outline, int character, TrueTypeFont font, double size, double x) {
        try {
            int id = font.getUnicodeCmapLookup().getGlyphId(character);
            double scale = size / font.getUnitsPerEm();
            GlyphData glyph = id == 0 ? null : font.getGlyph().getGlyph(id);
            if (glyph != null) {
                outline.append(glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
            }
            return font.getAdvanceWidth(id) * scale;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String pathData(Path2D outline) {
        StringBuilder data = new StringBuilder();
        double[] at = new double[6];
        for (PathIterator each = outline.getPathIterator(null); !each.isDone(); each.next()) {
            int type = each.currentSegment(at);
            data.append(COMMANDS.charAt(type));
            for (int i = 0; i < COORDINATES[type]; i++) {
                data.append(Math.round(at[i] * 100) / 100.0).append(' ');
            }
        }
        return data.toString();
    }

    private static double number(String attributes, String name, double usual) {
        return attribute(attributes, name).map(Double::parseDouble).orElse(usual);
    }

    private static Optional<String> attribute(String attributes, String name) {
        Matcher found = Pattern.compile(" " + name + "='([^']*)'").matcher(attributes);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    private static String ink(String name, String colour, String dash) {
        return ".ink-%1$s .trace { stroke: %2$s; stroke-dasharray: %3$s } .ink-%1$s .dot, .ink-%1$s .bar, .ink-%1$s .rule-label { fill: %2$s } "
                .formatted(name, colour, dash);
    }
}
