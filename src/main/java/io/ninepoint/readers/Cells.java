package io.ninepoint.readers;

/** What spreadsheets and input methods leave in a cell. */
final class Cells {
    private static final int FULL_WIDTH_SHIFT = '！' - '!';
    private static final java.util.regex.Pattern NO_VALUE = java.util.regex.Pattern.compile("(?i)[-–—]*|n/?a");

    private Cells() {}

    /** With plain, single spaces and none at the ends, and with full-width letters and digits as ordinary ones. */
    static String tidy(String cell) {
        if (isPlain(cell)) {
            return cell;
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
                    text.append(' ');
                }
            } else if (c == '−') {
                text.append('-');
            } else if (c != '\u200B') {
                text.append(c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH_SHIFT) : c);
            }
        }
        return text.toString().strip();
    }

    /** Empty, or a user's way to say so. */
    static boolean hasNoValue(String cell) {
        return NO_VALUE.matcher(cell).matches();
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) <= ' ' || cell.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
