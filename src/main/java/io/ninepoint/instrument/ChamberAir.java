package io.ninepoint.instrument;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.panel.Climate;

/** Keeps values that no chamber can have out of a soak's record. */
public final class ChamberAir {
    private ChamberAir() {}

    /** With an alarm the values pass as they are: a broken sensor reads anything, and the alarm must get through. */
    public static Chamber.Status checked(Chamber.Status status, String remedy) {
        Double humidity = status.humidity();
        boolean finite = Double.isFinite(status.temperature()) && (humidity == null || Double.isFinite(humidity));
        boolean possible = status.temperature() >= -200
                && status.temperature() <= 500
                && (humidity == null || (humidity >= -5 && humidity <= 105));
        if (!finite || (!possible && status.alarm() == null)) {
            throw new FailedAttempt(
                    Kind.IMPLAUSIBLE,
                    "it reads " + status.temperature() + " °C" + (humidity == null ? "" : " and " + humidity + " %"),
                    remedy);
        }
        return status;
    }

    public static String describeHold(Climate climate) {
        return "hold " + climate.temperature() + " " + climate.humidity();
    }

    public static FailedAttempt notTaken(String what, double found, double wanted) {
        return FailedAttempt.refused(
                "its " + what + " set point reads back as " + WireNumbers.brief(found) + " after being set to "
                        + WireNumbers.brief(wanted),
                "Check that the chamber controls " + what + ", and the set point limits on its panel");
    }
}
