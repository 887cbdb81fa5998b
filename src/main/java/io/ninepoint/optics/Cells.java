package io.ninepoint.optics;

/** What spreadsheets and input methods leave in a cell. */
final class Cells {
    private static final int FULL_WIDTH_SHIFT = '！' - '!';

    private Cells() {}

    /** With plain, single spaces and none at the ends, and with full-width letters and digits as ordinary ones. */
    static String tidy(String cell) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
                    text.append(' ');
                }
            } else if (c != '\u200B') {
                text.append(c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH_SHIFT) : c);
            }
        }
        return text.toString().strip();
    }
}
