package io.ninepoint.instrument;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Words;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import org.jspecify.annotations.Nullable;

@Doc("An instrument's model and serial number, as doctor prints them. Letter case is ignored.")
public record ExpectedIdentity(
        @Doc("The whole model name.") @Nullable String model,
        @Doc("The whole serial number.") @Nullable String serial) {

    void check(Identity found, String port) {
        if (model != null && !model.equalsIgnoreCase(found.model())) {
            throw another(port, "model " + Words.quote(found.model()), Words.quote(model));
        }
        if (serial == null) {
            return;
        }
        if (found.serial() == null) {
            throw new FailedAttempt(
                    Kind.IDENTITY,
                    "the instrument on " + port + " does not tell its serial number, which should be "
                            + Words.quote(serial),
                    "Check for swapped cables, or take the serial number out of the station file");
        }
        if (!serial.equalsIgnoreCase(found.serial())) {
            throw another(port, "serial number " + Words.quote(found.serial()), Words.quote(serial));
        }
    }

    /** The fault for an instrument that answers well, but is not the one meant. */
    public static FailedAttempt another(String port, String found, String wanted) {
        return new FailedAttempt(
                Kind.IDENTITY,
                "another instrument is on " + port + ": " + found + " in place of " + wanted,
                "Check for swapped cables, or correct the station file");
    }
}
