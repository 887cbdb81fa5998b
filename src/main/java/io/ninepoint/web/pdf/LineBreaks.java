package io.ninepoint.web.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.layout.UrlAwareLineBreakIterator;
import java.text.BreakIterator;
import java.util.Locale;

/** Where a line may end. Java's rules would split a Korean word, and let some Chinese punctuation start or end a line. */
final class LineBreaks implements FSTextBreaker {
    private static final String NEVER_FIRST = "，。、：；！？）」』”’》〉】％";
    private static final String NEVER_LAST = "（「『“‘《〈【";

    private final FSTextBreaker usual = new UrlAwareLineBreakIterator(BreakIterator.getLineInstance(Locale.US));
    private String text = "";

    @Override
    public void setText(String newText) {
        text = newText;
        usual.setText(newText);
    }

    @Override
    public int next() {
        int at = usual.next();
        while (at > 0 && at < text.length() && belongTogether(text.charAt(at - 1), text.charAt(at))) {
            at = usual.next();
        }
        return at;
    }

    private static boolean belongTogether(char before, char after) {
        return !Character.isWhitespace(before)
                && (NEVER_FIRST.indexOf(after) >= 0
                        || NEVER_LAST.indexOf(before) >= 0
                        || isHangul(before)
                        || isHangul(after));
    }

    private static boolean isHangul(char character) {
        return Character.UnicodeScript.of(character) == Character.UnicodeScript.HANGUL;
    }
}
