package io.ninepoint.instrument.scpi;

import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Supply;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.text.Text;
import org.jspecify.annotations.Nullable;

/** The replies of SCPI supplies, in each spelling that they are known to use. */
final class ScpiReplies {
    /** SCPI sends 9.9E37 for an overload and 9.91E37 for no number. */
    private static final double LARGEST = 1e6;

    /** The coarsest supplies read in steps of 10 mV, 10 mA and 10 mW. */
    private static final double COARSEST_STEP = 0.01;

    /** Whether the three figures are of one instant is not documented. */
    private static final double WATTS_WITHIN = 0.03;

    private ScpiReplies() {}

    /** Manufacturer, model, serial number and firmware. No other reply has four fields and no quotes. */
    static @Nullable Identity identity(String line) {
        String[] fields = line.split(",", 4);
        if (fields.length < 4 || !line.matches("[A-Za-z][ !#-~]{1,200}") || line.matches("CH[0-9].*|OK[0-9]{2},.*")) {
            return null;
        }
        String serial = fields[2].strip();
        return new Identity(fields[1].strip(), serial.matches("0?") ? null : serial, fields[3].strip());
    }

    static boolean isQueueEntry(String line) {
        return line.matches("[-+]?[0-9]{1,5} *,[ -~]*");
    }

    /** Whether this answer to SYST:ERR? says that the queue is empty. */
    static boolean isNoError(String line) {
        if (!isQueueEntry(line) && !line.matches("[+]?0")) {
            throw FailedAttempt.unexpected(line, Text.of("scpi_entry_error_queue"));
        }
        return line.matches("[-+]?0+( *,.*)?");
    }

    static boolean isWatchdogTrip(String entry) {
        return entry.matches("[+]?342 *,.*");
    }

    static int register(String line) {
        if (!line.matches("[+]?[0-9]{1,9}")) {
            throw FailedAttempt.unexpected(line, Text.of("scpi_status_register"));
        }
        return Integer.parseInt(line);
    }

    static boolean isOn(String line) {
        if (!line.matches("(?i)ON|OFF|[+]?[01]")) {
            throw FailedAttempt.unexpected(line, Text.of("scpi_output_state"));
        }
        return line.matches("(?i)ON|[+]?1");
    }

    static double number(String line) {
        double value = WireNumbers.parse(line, Text.of("instrument_number"));
        if (Math.abs(value) > LARGEST) {
            throw FailedAttempt.unexpected(line, Text.of("scpi_measured_value"));
        }
        return value;
    }

    /** From "12.000,1.5000,18.000". The watts reveal a changed digit. */
    static Supply.Output voltsAmpsWatts(String line) {
        String[] fields = line.split(",", -1);
        if (fields.length != 3) {
            throw FailedAttempt.unexpected(line, Text.of("scpi_volts_amps_watts"));
        }
        double volts = number(fields[0]);
        double amps = number(fields[1]);
        double watts = Math.abs(volts * amps);
        double rounding = COARSEST_STEP * (Math.abs(volts) + Math.abs(amps) + 1);
        if (Math.abs(Math.abs(number(fields[2])) - watts) > WATTS_WITHIN * watts + rounding) {
            throw FailedAttempt.unexpected(line, Text.of("scpi_watts_agree_volts"));
        }
        return new Supply.Output(volts, amps);
    }

    /** From "CH1,12.000,1.5000", whose first field may go on with the channel's rating. */
    static Supply.Output applied(String line, int channel) {
        String[] fields = line.split(",", -1);
        boolean named = fields.length == 3 && fields[0].matches("CH" + channel + "([^0-9].*)?");
        if (!named && fields.length != 2) {
            throw FailedAttempt.unexpected(line, Text.of("scpi_settings_channel", channel));
        }
        return new Supply.Output(number(fields[fields.length - 2]), number(fields[fields.length - 1]));
    }
}
