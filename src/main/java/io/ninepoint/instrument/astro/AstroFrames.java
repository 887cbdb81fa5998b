package io.ninepoint.instrument.astro;

import io.ninepoint.input.Words;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Framer;
import io.ninepoint.text.Text;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The frames of Astrodesign's terminal commands. */
final class AstroFrames {
    static final String ENQ = "\u0005";
    static final String EOT = "\u0004";

    private static final char STX = 0x02;
    private static final char ETX = 0x03;
    private static final String ACK = "\u0006";
    private static final String NAK = "\u0015";
    private static final String DATA = "\u0002\u0010";
    private static final String ERROR = "\u0002\u0011";

    /** From STX to ETX, or else one byte. An STX within a frame begins the next, as that frame was cut short. */
    static final Framer FRAMER = pending -> {
        if (pending.charAt(0) != STX) {
            return 1;
        }
        for (int i = 1; i < pending.length(); i++) {
            if (pending.charAt(i) == ETX) {
                return i + 1;
            }
            if (pending.charAt(i) == STX) {
                return i;
            }
        }
        return 0;
    };

    /** No command that stores anything is among these, so the customer's programs are never written. */
    enum Command {
        RUN_PROGRAM(0x24, 0x20),
        CLEAR(0x28, 0x60),
        WINDOW(0x28, 0x61),
        WINDOW_COLOUR(0x28, 0x62),
        LAYERS(0x20, 0x2A),
        PATTERN_SETTINGS(0x20, 0x2C),
        READ_NAME(0x20, 0x4B);

        private final String code;

        Command(int first, int second) {
            code = "" + (char) 0xFD + (char) first + (char) second;
        }

        String frame(int... parameters) {
            return STX
                    + code
                    + IntStream.of(parameters).mapToObj(Integer::toString).collect(Collectors.joining(","))
                    + ETX;
        }
    }

    private AstroFrames() {}

    static boolean isAck(String frame) {
        return frame.equals(ACK) || frame.equals(STX + ACK + ETX);
    }

    static boolean isData(String frame) {
        return frame.startsWith(DATA) && frame.charAt(frame.length() - 1) == ETX;
    }

    static boolean answersRead(String frame) {
        return isData(frame) || isRefusal(frame);
    }

    static boolean isRefusal(String frame) {
        return frame.equals(NAK) || frame.matches(ERROR + "[0-9]{1,8}" + ETX);
    }

    static void requireAck(String frame, Command command) {
        Text what = Text.of("astro_command", Words.kebab(command.name()));
        if (isRefusal(frame)) {
            throw FailedAttempt.refused(
                    Text.of(
                            "astro_refused",
                            what,
                            frame.equals(NAK) ? "" : Text.of("astro_error", frame.replaceAll("[^0-9]", ""))),
                    Text.of("remedy_check_program_numbers"));
        }
        if (!isAck(frame)) {
            throw FailedAttempt.unexpected(frame, Text.of("astro_acknowledgement", what));
        }
    }
}
