package io.ninepoint.instrument.minolta;

import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/** Sets a CA-410 up for flicker by the contrast method, and back again for colour. */
final class FlickerMode {
    private final @Nullable Double stationSync;
    private boolean entered;

    /** The command that puts the sync mode back. It outlasts a fault, so that no colour is read in the wrong one. */
    private @Nullable String ownSync;

    FlickerMode(@Nullable Double stationSync) {
        this.stationSync = stationSync;
    }

    void enter(Wire wire, double frameHertz) {
        if (!entered) {
            ownSync = stationSync == null ? askSync(wire) : syncTo(stationSync);
            entered = true;
        }
        if (ownSync != null) {
            set(wire, syncTo(frameHertz));
        }
        set(wire, "MMS,0");
        set(wire, "FMS,0");
    }

    void leave(Wire wire) {
        if (entered) {
            Ca410.accepts(wire, "MMS,1");
            if (ownSync != null) {
                set(wire, ownSync);
            }
            entered = false;
        }
    }

    /** Absent for a mode that is left alone: external sync follows the panel, and others cannot be read back. */
    private static @Nullable String askSync(Wire wire) {
        String mode = ask(wire, "STR,1", "[0-5]");
        if ("4".equals(mode)) {
            String hertz = ask(wire, "STR,28", "[0-9]{1,3}[.][0-9]{1,4}");
            return hertz == null ? null : syncTo(Double.parseDouble(hertz));
        }
        return mode == null || mode.equals("2") || mode.equals("5") ? null : "SCS," + mode;
    }

    private static @Nullable String ask(Wire wire, String question, String value) {
        String reply = Ca410.exchange(wire, question);
        if (Ca410Replies.isError(reply)) {
            return null;
        }
        if (!reply.matches("OK[0-9]+, *" + value)) {
            throw FailedAttempt.unexpected(reply, Text.of("minolta_sync_mode"));
        }
        return reply.substring(reply.indexOf(',') + 1).strip();
    }

    static String syncTo(double hertz) {
        return "SCS,4," + WireNumbers.fixed(hertz, 2);
    }

    private static void set(Wire wire, String command) {
        Ca410.requireOk(Ca410.exchange(wire, command), command);
    }
}
