package io.ninepoint.input;

import io.ninepoint.text.Language;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for a text that a file gives to be shown: a display name, or a prompt. */
public final class DisplayTexts {
    static final int LONGEST_NAME = 64;
    static final int LONGEST_PROSE = 10_000;
    static final String SAVE_AS_UTF8 = "Save the file as UTF-8. GBK, Big5 and EUC-KR cannot be told apart reliably";

    /** Control characters, half of a surrogate pair, and the overrides that reverse the text around them. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
    /** What takes no ink, with the variation selectors and the Hangul fillers. */
    private static final Pattern BLANK = Pattern.compile(
            "[\\s\\p{Z}\\p{Cf}\\u034F\\u115F\\u1160\\u2800\\u3164\\uFFA0\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]");
    /** Two such characters together, or one that English or Western text lacks, are the bytes of another script. */
    private static final Pattern NOT_WESTERN = Pattern.compile("\\P{ASCII}{2}|[\\P{ASCII}&&[^\\u00A0°±²³µÀ-ÿ–—‘’“”]]");

    private DisplayTexts() {}

    /** Equal for two names that differ only in letter case, width, spaces, dashes or invisible characters. */
    public static String appearance(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return BLANK.matcher(plain).replaceAll("").replaceAll("[\\p{Pd}_]", "");
    }

    /** Windows writes zh_TW. */
    static Language language(String tag) throws Scalars.Unfit {
        return Language.of(tag.replace('_', '-'))
                .orElseThrow(() -> new Scalars.Unfit(
                        "is not a supported language",
                        "Use en, zh-Hans, zh-Hant or ko, or give one text for all languages"));
    }

    /** The text in its composed form, in which Hangul from macOS equals Hangul from Windows. */
    static String accept(String given, boolean prose, Source source) throws Scalars.Unfit {
        String text = Normalizer.normalize(given.strip(), Normalizer.Form.NFC);
        if (source.stored()) {
            return text;
        }
        if (text.indexOf('\uFFFD') >= 0 || (source.legacyEncoding() && !isWestern(text))) {
            throw new Scalars.Unfit("was not saved as UTF-8", SAVE_AS_UTF8);
        }
        Matcher forbidden = FORBIDDEN.matcher(prose ? text.replaceAll("[\r\n\t]", " ") : text);
        if (forbidden.find()) {
            throw new Scalars.Unfit(
                    String.format(
                            Locale.ROOT,
                            "contains the control character U+%04X",
                            forbidden.group().codePointAt(0)),
                    prose ? "Type the text again" : "Type the name again, on one line");
        }
        int longest = prose ? LONGEST_PROSE : LONGEST_NAME;
        if (text.codePointCount(0, text.length()) > longest) {
            throw new Scalars.Unfit("is too long", "Use up to " + longest + " characters");
        }
        if (!prose && BLANK.matcher(text).replaceAll("").isEmpty()) {
            throw new Scalars.Unfit("has no visible character", "Type a name, or remove the key");
        }
        return text;
    }

    /** Such as "60 °C" from an old Notepad. In Big5, the second byte of a character may be an ASCII letter. */
    private static boolean isWestern(String text) {
        return !NOT_WESTERN.matcher(text).find()
                && 4 * text.chars().filter(c -> c > 0x7F).count() <= text.length();
    }
}
