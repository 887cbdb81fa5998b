package io.ninepoint.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ninepoint.link.EquipmentFault.Kind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The ways in which a line cuts up and spoils a reply. */
public final class Bytes {
    private Bytes() {}

    public static String hex(String digits) {
        return Escapes.chars(HexFormat.of().parseHex(digits.replace(" ", "")));
    }

    /** The frames in these bytes, which must be the same at every size of chunk. */
    public static List<String> frames(Framer framer, String bytes) {
        List<String> whole = frames(framer, bytes, bytes.length());
        for (int size = 1; size < bytes.length(); size++) {
            assertThat(frames(framer, bytes, size)).as("in chunks of %d", size).isEqualTo(whole);
        }
        return whole;
    }

    public static List<String> frames(Framer framer, String bytes, int size) {
        ReceiveBuffer received = new ReceiveBuffer();
        List<String> frames = new ArrayList<>();
        for (int at = 0; at < bytes.length(); at += size) {
            received.add(bytes.substring(at, Math.min(bytes.length(), at + size)));
            for (String frame = received.take(framer); frame != null; frame = received.take(framer)) {
                frames.add(frame);
            }
        }
        return frames;
    }

    /** Seeded copies, each with one byte changed, lost or added. */
    public static List<String> corruptions(String bytes) {
        Random random = new Random(bytes.hashCode());
        List<String> spoilt = new ArrayList<>();
        while (spoilt.size() < 600) {
            StringBuilder copy = new StringBuilder(bytes);
            int at = random.nextInt(bytes.length());
            char noise = (char) (random.nextBoolean() ? random.nextInt(256) : '*' + random.nextInt(16));
            switch (random.nextInt(3)) {
                case 0 -> copy.setCharAt(at, noise);
                case 1 -> copy.deleteCharAt(at);
                default -> copy.insert(at, noise);
            }
            if (!bytes.contentEquals(copy)) {
                spoilt.add(copy.toString());
            }
        }
        return spoilt;
    }

    /** Every copy in which one digit has become another. */
    public static List<String> changedDigits(String bytes) {
        List<String> changed = new ArrayList<>();
        for (int at = 0; at < bytes.length(); at++) {
            for (char digit = '0'; Character.isDigit(bytes.charAt(at)) && digit <= '9'; digit++) {
                if (digit != bytes.charAt(at)) {
                    changed.add(bytes.substring(0, at) + digit + bytes.substring(at + 1));
                }
            }
        }
        return changed;
    }

    /** What a parser makes of those replies that it does not refuse. It may refuse in no other way than a driver can retry. */
    public static <T> List<T> accepted(List<String> replies, Function<String, T> parser) {
        List<T> values = new ArrayList<>();
        for (String reply : replies) {
            try {
                Optional.ofNullable(parser.apply(reply)).ifPresent(values::add);
            } catch (FailedAttempt refused) {
                assertThat(refused.getMessage()).isNotBlank();
            }
        }
        return values;
    }

    public static void assertFault(Kind kind, String words, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(words)
                .extracting(e -> e instanceof FailedAttempt attempt ? attempt.kind() : ((EquipmentFault) e).kind())
                .isEqualTo(kind);
    }
}
