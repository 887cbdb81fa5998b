package io.ninepoint.link;

import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;

/** The ways in which a port fails, each in words that tell it from the others. */
final class PortFaults {

    private PortFaults() {}

    static FailedAttempt missing(String port) {
        return fault(Text.of("link_port_missing", port), Text.of("remedy_plug_adapter_correct"));
    }

    static FailedAttempt notSerial(String port) {
        return fault(Text.of("link_port_not_serial", port), Text.of("remedy_correct_port_station"));
    }

    static FailedAttempt forbidden(String port) {
        return fault(Text.of("link_no_permission_open", port), Text.of("remedy_add_user_runs"));
    }

    static FailedAttempt busy(String port, Text holder) {
        return fault(Text.of("link_port_busy", port, holder), Text.of("remedy_stop_what_using"));
    }

    static FailedAttempt busyOrFailed(String port) {
        return fault(Text.of("link_port_busy_or_failed", port), Text.of("remedy_free_port_or_replug"));
    }

    static FailedAttempt notOpened(String port) {
        return fault(Text.of("link_port_not_opened", port), Text.of("remedy_replug_adapter_log"));
    }

    static FailedAttempt unreadable(String port) {
        return fault(Text.of("link_port_unreadable", port), Text.of("remedy_replug_adapter_log"));
    }

    static FailedAttempt unreachable(String port, Text why) {
        return fault(Text.of("link_nothing_accepts_connection", port, why), Text.of("remedy_check_address_network"));
    }

    static FailedAttempt unsupported(String port, LineSettings line) {
        return fault(
                Text.of("link_port_settings_refused", port, line.wording()), Text.of("remedy_choose_line_settings"));
    }

    static FailedAttempt noLibrary(Throwable why) {
        Text cause = TemporaryFolder.problem()
                .map(problem -> Text.of("link_serial_library_cannot", problem))
                .orElse(Text.of("link_serial_library_cannot", why));
        return fault(cause, TemporaryFolder.remedy());
    }

    static FailedAttempt lost(String port) {
        return fault(Text.of("link_port_lost", port), Text.of("remedy_check_cable_adapter"));
    }

    static FailedAttempt stuck(String port, String doing) {
        return fault(Text.of("link_port_stuck", port, Term.of(doing)), Text.of("remedy_unplug_adapter_restart"));
    }

    static FailedAttempt closed(String port) {
        return fault(Text.of("link_port_closed_while", port), Text.of("remedy_try_again"))
                .withoutRetry();
    }

    static FailedAttempt silent(Endpoint at, Duration waited) {
        return new FailedAttempt(
                Kind.TIMEOUT,
                Text.of("link_no_answer_within", at.port(), Durations.format(waited)),
                Text.of("remedy_check_instrument_cable", at.lineAdvice()));
    }

    static FailedAttempt cutShort(Endpoint at) {
        return new FailedAttempt(
                Kind.TIMEOUT,
                Text.of("link_reply_stopped_before", at.port()),
                Text.of("remedy_check_cable_instrument", at.lineAdvice()));
    }

    static FailedAttempt foreign(Endpoint at) {
        return new FailedAttempt(
                Kind.GARBLED,
                Text.of("link_foreign_protocol", at.port()),
                Text.of("remedy_check_swapped_cables", at.lineAdvice()));
    }

    private static FailedAttempt fault(Text cause, Text remedy) {
        return new FailedAttempt(Kind.PORT, cause, remedy);
    }
}
