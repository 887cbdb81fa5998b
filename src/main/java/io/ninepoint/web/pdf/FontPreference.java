package io.ninepoint.web.pdf;

import io.ninepoint.text.Language;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Which face suits a language best. The same Chinese character is drawn differently in each region. */
final class FontPreference {
    /** A rare character in a name must not move the whole document to the face of another region. */
    private static final double NEARLY_ALL = 0.95;

    private static final String PAN_CJK = "WenQuanYiMicroHei|WenQuanYiZenHei|DroidSansFallback";

    private FontPreference() {}

    /** The best is first. */
    static Comparator<FontFace> of(Language language, BitSet wanted) {
        int enough = (int) Math.ceil(NEARLY_ALL * wanted.cardinality());
        return Comparator.<FontFace>comparingInt(
                        face -> -Math.min(enough, face.among(wanted).cardinality()))
                .thenComparingInt(face -> rankByName(language, face))
                .thenComparing(face -> (face.codePages() & codePages(language)) == 0)
                .thenComparingInt(face -> Math.abs(face.weight() - 400))
                .thenComparing(FontFace::name)
                .thenComparing(FontFace::file);
    }

    /** The region's sans-serif faces, then its other faces, then the usual sans-serif faces for all regions. */
    private static int rankByName(Language language, FontFace face) {
        List<String> names =
                switch (language) {
                    case ENGLISH -> List.of("MicrosoftYaHei.*|MalgunGothic.*|" + PAN_CJK);
                    case SIMPLIFIED_CHINESE ->
                        List.of("MicrosoftYaHei.*|.*(Sans|Heiti)(SC|CN).*|" + PAN_CJK, "SimHei|SimSun|.*(SC|CN)(-.*)?");
                    case TRADITIONAL_CHINESE ->
                        List.of(
                                "MicrosoftJhengHei.*|.*(Sans|Heiti)(TC|TW).*",
                                "P?MingLiU|TW-Sung.*|.*(TC|TW)(-.*)?",
                                PAN_CJK);
                    case KOREAN ->
                        List.of(
                                "MalgunGothic.*|NanumGothic(Bold)?|.*SansKR.*",
                                "AppleGothic|Gulim|Dotum|UnDotum|.*KR(-.*)?",
                                PAN_CJK);
                };
        int rank = 0;
        while (rank < names.size() && !face.name().matches(names.get(rank))) {
            rank++;
        }
        return rank;
    }

    /** The bits of ulCodePageRange1 in the OpenType OS/2 table. */
    private static long codePages(Language language) {
        return switch (language) {
            case ENGLISH -> 0;
            case SIMPLIFIED_CHINESE -> 1 << 18;
            case TRADITIONAL_CHINESE -> 1 << 20;
            case KOREAN -> 1 << 19 | 1 << 21;
        };
    }
}
