package io.ninepoint.instrument;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.panel.Climate;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;

/** Keeps values that no chamber can have out of a soak's record. */
public final class ChamberAir {
    private ChamberAir() {}

    /** For a driver whose messages are plain strings. */
    public static Chamber.Status checked(Chamber.Status status, String remedy) {
        return checked(status, Text.literal(remedy));
    }

    /** With an alarm the values pass as they are: a broken sensor reads anything, and the alarm must get through. */
    public static Chamber.Status checked(Chamber.Status status, Text remedy) {
        Double humidity = status.humidity();
        boolean finite = Double.isFinite(status.temperature()) && (humidity == null || Double.isFinite(humidity));
        boolean possible = status.temperature() >= -200
                && status.temperature() <= 500
                && (humidity == null || (humidity >= -5 && humidity <= 105));
        if (!finite || (!possible && status.alarm() == null)) {
            throw new FailedAttempt(
                    Kind.IMPLAUSIBLE,
                    Text.of(
                            "instrument_impossible_air",
                            status.temperature(),
                            humidity == null ? "" : Text.of("instrument_and_humidity", humidity)),
                    remedy);
        }
        return status;
    }

    public static String describeHold(Climate climate) {
        return "hold " + climate.temperature() + " " + climate.humidity();
    }

    public static FailedAttempt notTaken(String what, double found, double wanted) {
        return FailedAttempt.refused(
                Text.of(
                        "instrument_set_point_reads",
                        Term.of(what),
                        WireNumbers.brief(found),
                        WireNumbers.brief(wanted)),
                Text.of("remedy_check_chamber_controls", Term.of(what)));
    }
}
