package io.ninepoint.instrument;

import io.ninepoint.input.Doc;
import io.ninepoint.input.Words;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

@Doc("An instrument's model and serial number, as doctor prints them. Letter case is ignored.")
public record ExpectedIdentity(
        @Doc("The whole model name.") @Nullable String model,
        @Doc("The whole serial number.") @Nullable String serial) {

    void check(Identity found, String port) {
        if (model != null && !model.equalsIgnoreCase(found.model())) {
            throw another(
                    port, Text.of("instrument_model", Words.quote(found.model())), Text.literal(Words.quote(model)));
        }
        if (serial == null) {
            return;
        }
        if (found.serial() == null) {
            throw new FailedAttempt(
                    Kind.IDENTITY,
                    Text.of("instrument_hides_serial", port, Words.quote(serial)),
                    Text.of("remedy_check_swapped_cables_take"));
        }
        if (!serial.equalsIgnoreCase(found.serial())) {
            throw another(
                    port,
                    Text.of("instrument_serial_number", Words.quote(found.serial())),
                    Text.literal(Words.quote(serial)));
        }
    }

    /** For a driver whose messages are plain strings. */
    public static FailedAttempt another(String port, String found, String wanted) {
        return another(port, Text.literal(found), Text.literal(wanted));
    }

    /** The fault for an instrument that answers correctly, but is not the expected one. */
    public static FailedAttempt another(String port, Text found, Text wanted) {
        return new FailedAttempt(
                Kind.IDENTITY,
                Text.of("instrument_another_instrument_place", port, found, wanted),
                Text.of("remedy_check_swapped_cables_correct"));
    }
}
