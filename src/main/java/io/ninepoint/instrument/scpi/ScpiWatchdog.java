package io.ninepoint.instrument.scpi;

import io.ninepoint.instrument.Watchdog;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A supply's own watchdog. A trip latches the outputs off, and OUTP? does not show it. */
final class ScpiWatchdog implements Watchdog {
    private static final String STATUS = "STAT:QUES:COND?";
    private static final Commands KEYSIGHT = new Commands("OUTP:PROT:WDOG", "OUTP:PROT:WDOG:DEL", 1 << 11, false);
    private static final Commands GENESYS_PLUS = new Commands("SYST:COMM:WATCH", "SYST:COMM:WATCH:TIM", 1 << 15, true);

    private record Commands(String state, String delay, int tripBit, boolean offClearsTrip) {}

    private final ScpiSupply supply;
    private final Duration timeout;
    /** Found when arming, since the time-outs of a refused query would make a feed late. */
    private boolean hasStatus = true;

    ScpiWatchdog(ScpiSupply supply, Duration timeout) {
        this.supply = supply;
        // The supplies count whole seconds.
        this.timeout = Duration.ofSeconds(timeout.plusNanos(999_999_999).toSeconds());
    }

    @Override
    public Duration timeout() {
        return timeout;
    }

    @Override
    public void arm() {
        supply.perform("arm", List.of(this::findStatus, this::clear, this::sendDelay, this::sendOn));
    }

    /** The settings are sent again, since a supply that was switched off meanwhile has disarmed itself. */
    @Override
    public boolean feed() {
        List<Step> settings = List.of(this::sendDelay, this::sendOn);
        return supply.answer("feed", settings, wire -> !hasTripped(wire));
    }

    @Override
    public void disarm() {
        supply.perform("disarm", List.of(wire -> {
            // Only arming may clear a trip.
            if (!commands().offClearsTrip() || !hasTripped(wire)) {
                require(wire, commands().state() + " OFF");
            }
        }));
    }

    private Commands commands() {
        return ScpiModels.isGenesysPlus(supply.model()) ? GENESYS_PLUS : KEYSIGHT;
    }

    private void findStatus(Wire wire) {
        hasStatus = status(wire, supply.channelsInUse().get(0)) != null;
    }

    /** A mainframe latches each channel separately. One that is not in use stays latched, as it may be programmed on. */
    private void clear(Wire wire) {
        supply.channelsInUse().forEach(channel -> require(wire, supply.channelQuery(wire, channel, "OUTP:PROT:CLE")));
    }

    private void sendDelay(Wire wire) {
        require(wire, commands().delay() + " " + timeout.toSeconds());
    }

    private void sendOn(Wire wire) {
        require(wire, commands().state() + " ON");
    }

    /** The reply has no checksum, so a trip is believed only when it is reported twice. */
    private boolean hasTripped(Wire wire) {
        return hasStatus
                && supply.channelsInUse().stream()
                        .anyMatch(channel -> IntStream.range(0, 2).allMatch(asked -> showsTrip(wire, channel)));
    }

    private boolean showsTrip(Wire wire, int channel) {
        Integer bits = status(wire, channel);
        return bits != null && (bits & commands().tripBit()) != 0;
    }

    private @Nullable Integer status(Wire wire, int channel) {
        String reply = supply.optional(wire, supply.channelQuery(wire, channel, STATUS));
        return reply == null ? null : ScpiReplies.register(reply);
    }

    private void require(Wire wire, String command) {
        supply.send(wire, command);
        String error = supply.firstError(wire);
        if (error != null) {
            throw FailedAttempt.refused(
                    Text.of("scpi_watchdog_refused", command, error), Text.of("remedy_supply_with_watchdog"));
        }
    }
}
