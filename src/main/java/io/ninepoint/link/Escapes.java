package io.ninepoint.link;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;

/** Wire bytes as printable text and back. On a link a byte is one character from 0 to 255. */
public final class Escapes {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Escapes() {}

    public static String escape(String bytes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            char c = bytes.charAt(i);
            // Editors trim blanks from the ends of a line.
            boolean plain = c == ' ' ? i > 0 && i < bytes.length() - 1 : c > ' ' && c < 0x7F;
            switch (c) {
                case '\r' -> text.append("\\r");
                case '\n' -> text.append("\\n");
                case '\\' -> text.append("\\\\");
                default -> text.append(plain ? String.valueOf(c) : "\\x" + HEX.toHexDigits((byte) c));
            }
        }
        return text.toString();
    }

    public static String unescape(String text) {
        return java.util.regex.Pattern.compile("\\\\(x[0-9A-Fa-f]{2}|[rn\\\\])")
                .matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "r" -> "\r";
                            case "n" -> "\n";
                            case "\\" -> "\\";
                            default ->
                                String.valueOf((char)
                                        HexFormat.fromHexDigits(escape.group(1).substring(1)));
                        }));
    }

    public static String chars(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static byte[] bytes(String chars) {
        return chars.getBytes(StandardCharsets.ISO_8859_1);
    }
}
