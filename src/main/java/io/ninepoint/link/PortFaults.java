package io.ninepoint.link;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.time.Durations;
import java.time.Duration;

/** The ways in which a port fails, each in words that tell it from the others. */
final class PortFaults {
    private static final String REPLUG = "Unplug the adapter or restart the device server, and connect it again";

    private PortFaults() {}

    static FailedAttempt missing(String port) {
        return fault(
                "the port " + port + " does not exist",
                "Plug the adapter in, or correct the port in the station file; names under /dev/serial/by-id do not change");
    }

    static FailedAttempt notSerial(String port) {
        return fault(
                "the port " + port + " cannot be opened as a serial device", "Correct the port in the station file");
    }

    static FailedAttempt forbidden(String port) {
        return fault(
                "there is no permission to open " + port,
                "Add the user that runs Ninepoint to the device's group, usually dialout, and sign in again");
    }

    static FailedAttempt busy(String port, String holder) {
        return fault(
                "the port " + port + " is busy: " + holder,
                "Stop what is using it, and check that no two instruments name the same port");
    }

    static FailedAttempt unreachable(String port, String why) {
        return fault(
                "nothing accepts a connection at " + port + " (" + why + ")",
                "Check the address, the network, and that the device server is on and has no other client");
    }

    static FailedAttempt unsupported(String port, LineSettings line) {
        return fault(
                "the port " + port + " cannot be set to " + line, "Choose line settings that the adapter supports");
    }

    static FailedAttempt noLibrary(Throwable why) {
        return fault(
                "the serial library cannot be loaded (" + why + ")",
                "Point java.io.tmpdir at a folder that is writable and allows programs to run");
    }

    static FailedAttempt lost(String port) {
        return fault("the port " + port + " was lost", "Check that the cable and the adapter are plugged in");
    }

    static FailedAttempt stuck(String port, String doing) {
        return fault("the port " + port + " is stuck " + doing, REPLUG + "; check the flow control setting");
    }

    static FailedAttempt closed(String port) {
        return fault("the port " + port + " was closed while in use", "Try again")
                .withoutRetry();
    }

    static FailedAttempt silent(Endpoint at, Duration waited) {
        return new FailedAttempt(
                Kind.TIMEOUT,
                "no answer on " + at.port() + " within " + Durations.format(waited),
                "Check that the instrument is on and its cable is in, and its line settings: " + at.lineAdvice());
    }

    static FailedAttempt cutShort(Endpoint at) {
        return new FailedAttempt(
                Kind.TIMEOUT,
                "a reply on " + at.port() + " stopped before its end",
                "Check the cable, and the instrument's line settings: " + at.lineAdvice());
    }

    static FailedAttempt foreign(Endpoint at) {
        return new FailedAttempt(
                Kind.GARBLED,
                "something answers on " + at.port() + ", but not in this driver's protocol",
                "Check for swapped cables, the driver's name, and the instrument's line settings: " + at.lineAdvice());
    }

    private static FailedAttempt fault(String cause, String remedy) {
        return new FailedAttempt(Kind.PORT, cause, remedy);
    }
}
