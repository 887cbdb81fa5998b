package io.ninepoint.instrument.grbl;

import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.panel.Position;

/** GRBL's alarms and errors in an operator's words. */
final class GrblFaults {
    private GrblFaults() {}

    /** Never retried: whatever the stage ran into is still there. */
    static FailedAttempt alarm(String line) {
        String remedy = "Clear the stage's path and check its switches; it will home before its next move";
        String meaning =
                switch (line.substring("ALARM:".length())) {
                    case "1" -> "it ran into a limit switch";
                    case "2" -> {
                        remedy = "Check centre in the station file, and that the stage's travel covers this panel";
                        yield "it cannot reach the position, which is beyond its soft limits";
                    }

                    case "7" -> "a door was opened while it was homing";
                    case "8" -> "homing failed, as a switch did not release";
                    case "9" -> {
                        remedy =
                                "Check the homing switches. The stock firmware homes Z first, which a stage without Z cannot do";
                        yield "homing failed, as a switch was not found";
                    }
                    default -> "it raised an alarm";
                };
        return FailedAttempt.refused(meaning + " (" + line + ")", remedy).withoutRetry();
    }

    static FailedAttempt error(String line, String command) {
        return FailedAttempt.refused(
                "it answered " + line + " to " + command + (line.equals("error:9") ? ", being locked by an alarm" : ""),
                "Check that it runs GRBL 1.1 and that no switch is pressed, then switch it off and on");
    }

    static FailedAttempt wasReset() {
        return FailedAttempt.garbled("it was reset, and has to home again");
    }

    static FailedAttempt unreferenced() {
        return FailedAttempt.refused(
                        "it does not know where it is, and homing is disabled ($22=0)",
                        "Enable homing; or put the stage at its origin, switch it off and on, and restart Ninepoint")
                .withoutRetry();
    }

    static FailedAttempt outOfReach(Position target, Position travel) {
        return FailedAttempt.refused(
                "it cannot reach " + words(target) + ", as its travel is " + words(travel),
                "Check centre in the station file: after homing, positions run from minus the travel to 0");
    }

    static FailedAttempt elsewhere(Position found, Position target) {
        return FailedAttempt.refused(
                "it stopped at " + words(found) + " instead of " + words(target),
                "Check that nothing holds the stage, and that its travel covers this panel");
    }

    private static String words(Position at) {
        return "x " + WireNumbers.brief(at.x()) + ", y " + WireNumbers.brief(at.y()) + " mm";
    }
}
