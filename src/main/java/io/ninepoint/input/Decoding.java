package io.ninepoint.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Bytes to text, however the file was saved. */
final class Decoding {
    /** Every legacy code page agrees with it on keys, digits and separators, so only free text can come out wrong. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 4096;

    private Decoding() {}

    static Source source(String name, byte[] bytes) {
        if (startsWith(bytes, "504b0304") || startsWith(bytes, "d0cf11e0")) {
            throw new BadInput(name, 0, "this is a workbook or an archive, not text", "Save it as CSV or plain text");
        }
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset).replace("\uFEFF", "");
        if (text.indexOf(0) >= 0) {
            int line = (int) text.substring(0, text.indexOf(0) + 1).lines().count();
            throw new BadInput(name, line, "this is not text: it contains a zero byte", "Save it again as UTF-8 text");
        }
        // Old DOS programs end a file with Ctrl-Z.
        return new Source(
                name,
                text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text,
                false,
                charset.equals(LEGACY));
    }

    private static Charset charsetOf(byte[] bytes) {
        Charset charset = marked(bytes).or(() -> unmarkedUtf16(bytes)).orElse(null);
        if (charset != null) {
            return charset;
        }
        // One stray byte does not make a file of UTF-8 a legacy one.
        String text = new String(bytes, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        long valid = text.chars().filter(c -> c > 0x7F).count() - broken;
        return broken <= valid / 2 ? StandardCharsets.UTF_8 : LEGACY;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, "fffe0000") || startsWith(bytes, "0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, "fffe") || startsWith(bytes, "feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return startsWith(bytes, "efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** In UTF-16 every ASCII character has a zero byte, always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int sampled = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sampled / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean startsWith(byte[] bytes, String hex) {
        byte[] mark = HexFormat.of().parseHex(hex);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
