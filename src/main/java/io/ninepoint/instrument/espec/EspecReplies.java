package io.ninepoint.instrument.espec;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reply lines of ESPEC controllers. */
final class EspecReplies {
    private static final String MODES = "OFF|STANDBY|CONSTANT|(RMT )?RUN( PAUSE| END HOLD)?";
    private static final Pattern STANDBY_AFTER = Pattern.compile("\\bSTANDBY *, *([0-9]{1,4}):([0-9]{1,2})\\b");

    /** The answer to MON?. */
    record Monitor(double temperature, @Nullable Double humidity, String mode, int alarms) {
        boolean running() {
            return !mode.equals("OFF") && !mode.equals("STANDBY");
        }

        /** Nearer than a changed digit before the decimal point could bring it. */
        boolean isNear(Monitor other) {
            return Math.abs(temperature - other.temperature) < 1
                    && Math.abs(requireNonNullElse(humidity, 0.0) - requireNonNullElse(other.humidity, 0.0)) < 1
                    && alarms == other.alarms;
        }

        /** Each value's median, which one wrong answer cannot move far, even on a ramp. */
        static Monitor middle(Monitor first, Monitor second, Monitor third) {
            List<Monitor> all = List.of(first, second, third);
            return new Monitor(
                    median(all, Monitor::temperature).temperature,
                    median(all, each -> requireNonNullElse(each.humidity, 0.0)).humidity,
                    third.mode,
                    median(all, Monitor::alarms).alarms);
        }

        private static Monitor median(List<Monitor> three, ToDoubleFunction<Monitor> value) {
            return three.stream()
                    .sorted(Comparator.comparingDouble(value))
                    .toList()
                    .get(1);
        }
    }

    private EspecReplies() {}

    /** A dry chamber leaves the humidity empty, or leaves it out. */
    static Monitor monitor(String line) {
        String[] fields = fields(line);
        int count = fields.length;
        if (count < 3 || count > 4 || !fields[count - 2].matches(MODES) || !fields[count - 1].matches("[0-9]{1,3}")) {
            throw FailedAttempt.unexpected(line, Text.of("espec_answer_mon"));
        }
        boolean dry = count == 3 || fields[1].matches("|OFF|-+");
        return new Monitor(
                WireNumbers.parse(fields[0], Text.of("instrument_temperature")),
                dry ? null : WireNumbers.parse(fields[1], Text.of("instrument_humidity")),
                fields[count - 2],
                Integer.parseInt(fields[count - 1]));
    }

    /** The controller's name in an answer to TYPE?, which alone begins with a sensor's letters and ends in a number. */
    static @Nullable String controller(String line) {
        String[] fields = fields(line);
        boolean isType = line.matches("[ -~]+")
                && (fields.length == 3 || fields.length == 4)
                && fields[0].matches("[A-Za-z][^:]*")
                && WireNumbers.isNumber(fields[fields.length - 1]);
        return isType ? fields[fields.length - 2] : null;
    }

    /** From an answer to TEMP? or HUMI?; absent when that control is off. */
    static @Nullable Double setPoint(String line) {
        String[] fields = fields(line);
        if (fields.length != 4 || !WireNumbers.isNumber(fields[3])) {
            throw FailedAttempt.unexpected(line, Text.of("espec_set_point_limits"));
        }
        return WireNumbers.isNumber(fields[1]) ? WireNumbers.parse(fields[1], Text.of("instrument_set_point")) : null;
    }

    /** From an answer to ALARM?: a count, then the numbers. */
    static Text alarms(String line) {
        return line.matches("[0-9]+( *, *[0-9]+){1,32}")
                ? Text.of("espec_alarm_numbers", Stream.of(fields(line)).skip(1).collect(Collectors.joining(", ")))
                : Text.of("espec_alarm");
    }

    /** From an answer to TIMER ON?: a count, then the timers that are on. */
    static boolean isQuickTimerOn(String line) {
        if (!line.matches("[0-3]( *, *[0-2]){0,3}")) {
            throw FailedAttempt.unexpected(line, Text.of("espec_timers_on"));
        }
        return Stream.of(fields(line)).skip(1).anyMatch("0"::equals);
    }

    /** From an answer to TIMER LIST?,0; absent unless the timer ends in standby. */
    static @Nullable Duration standbyAfter(String line) {
        Matcher time = STANDBY_AFTER.matcher(line);
        return time.find()
                ? Duration.ofHours(Long.parseLong(time.group(1))).plusMinutes(Long.parseLong(time.group(2)))
                : null;
    }

    static boolean isRefusal(String line) {
        return line.startsWith("NA:");
    }

    static FailedAttempt refusal(String line, String command) {
        String reason = line.substring("NA:".length()).strip();
        Text remedy =
                switch (reason) {
                    case "PROTECT ON" -> Text.of("remedy_release_remote_lock");
                    case "DATA OUT OF RANGE" -> Text.of("remedy_check_chamber_range");
                    case "ADDR ERR" -> Text.of("remedy_check_address_station");
                    case "CONT NOT READY-1", "INVALID REQ" -> Text.of("remedy_use_chamber_controls");
                    default -> Text.of("remedy_look_chamber_panel_alarm");
                };
        return FailedAttempt.refused(Text.of("espec_refused", command, Words.quote(reason)), remedy);
    }

    private static String[] fields(String line) {
        return line.split(" *, *", -1);
    }
}
