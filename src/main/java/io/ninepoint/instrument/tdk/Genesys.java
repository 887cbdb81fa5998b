package io.ninepoint.instrument.tdk;

import static java.util.Objects.requireNonNull;

import io.ninepoint.instrument.Driver;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Supply;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A TDK-Lambda Genesys. Its replies carry no address, so it is asked for its serial number each time it is selected. */
final class Genesys extends Driver implements Supply {
    /** The manual asks for this between speaking to one unit and addressing another. */
    private static final Duration BEFORE_ADDRESSING = Duration.ofMillis(100);

    private final int address;
    private volatile GenesysReplies.@Nullable Model model;
    private @Nullable String serial;
    private @Nullable String firmware;
    private @Nullable Output wanted;

    Genesys(String name, GenesysSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, clock, observer);
        address = settings.address();
    }

    @Override
    public void probe(Wire wire, boolean opened) {
        wire.pause(BEFORE_ADDRESSING);
        awaitPast(wire, "ADR " + address, "OK"::equals);
        model = GenesysReplies.model(awaitPast(wire, "IDN?", body -> GenesysReplies.model(body) != null));
    }

    @Override
    public void select(Wire wire) {
        wire.pause(BEFORE_ADDRESSING);
        require(wire, "ADR " + address);
        String found = exchange(wire, "SN?");
        if (serial != null && !serial.equals(found)) {
            throw FailedAttempt.unexpected(found, Text.of("genesys_own_serial", serial));
        }
    }

    @Override
    protected List<Step> identityQuestions() {
        return List.of(wire -> serial = exchange(wire, "SN?"), wire -> firmware = exchange(wire, "REV?"));
    }

    @Override
    protected Identity identity() {
        return new Identity(requireNonNull(model).name(), serial, firmware);
    }

    /** With auto-restart on, it would light a panel out of sequence when the mains return. */
    @Override
    public List<Step> setUp() {
        return List.of(wire -> require(wire, "AST OFF"));
    }

    @Override
    public boolean forgetsSilently() {
        return true;
    }

    @Override
    public boolean tolerates(String unasked) {
        return unasked.lines()
                .map(String::strip)
                .allMatch(line -> line.isEmpty() || line.equals("!") || GenesysReplies.isServiceRequest(line));
    }

    @Override
    public Optional<Output> rating(int channel) {
        return Optional.ofNullable(model).map(GenesysReplies.Model::rating);
    }

    @Override
    public void set(int channel, double volts, double amps) {
        act("set " + channel + " " + volts + " " + amps, () -> {
            requireOnlyOutput(channel);
            wanted = null;
            Output output = new Output(volts, amps);
            run(apply(output));
            wanted = output;
        });
    }

    /** The settings are sent again, as they may have been changed at its front panel. */
    @Override
    public void switchOn(int channel) {
        act("switchOn " + channel, () -> {
            requireOnlyOutput(channel);
            if (wanted == null) {
                throw new EquipmentFault(
                        name(),
                        EquipmentFault.Kind.REFUSED,
                        Text.of("scpi_channel_not_set", channel),
                        Text.of("remedy_set_channel_before"));
            }
            List<Step> steps = new ArrayList<>(apply(wanted));
            steps.add(wire -> require(wire, "OUT 1"));
            steps.add(wire -> {
                if (!isOn(wire)) {
                    throw FailedAttempt.tripped(
                            Text.of("scpi_not_switched_on", channel), Text.of("remedy_clear_supply_tripped"));
                }
            });
            run(steps);
        });
    }

    @Override
    public void switchOff(int channel) {
        act("switchOff " + channel, () -> {
            requireOnlyOutput(channel);
            run(List.of(wire -> require(wire, "OUT 0"), wire -> {
                if (isOn(wire)) {
                    throw FailedAttempt.refused(
                            Text.of("scpi_not_switched_off", channel), Text.of("remedy_switch_off_hand"));
                }
            }));
        });
    }

    @Override
    public boolean isOn(int channel) {
        return call("isOn " + channel, () -> {
            requireOnlyOutput(channel);
            return ask(List.of(), Genesys::isOn);
        });
    }

    @Override
    public Output measure(int channel) {
        return call("measure " + channel, () -> {
            requireOnlyOutput(channel);
            return ask(List.of(), wire -> GenesysReplies.measured(exchange(wire, "DVC?")));
        });
    }

    /** An OK says that the command came with a right checksum and was taken. Reading back would only repeat its text. */
    private static List<Step> apply(Output output) {
        return List.of(
                wire -> require(wire, "PC " + WireNumbers.brief(output.amps())),
                wire -> require(wire, "PV " + WireNumbers.brief(output.volts())));
    }

    private void requireOnlyOutput(int channel) {
        if (channel != 1) {
            throw new EquipmentFault(
                    name(),
                    EquipmentFault.Kind.REFUSED,
                    Text.of("scpi_single_output", channel),
                    Text.of("remedy_use_channel_station"));
        }
    }

    private static boolean isOn(Wire wire) {
        return GenesysReplies.isOn(exchange(wire, "OUT?"));
    }

    private static void require(Wire wire, String command) {
        String reply = exchange(wire, command);
        if (!reply.equals("OK")) {
            throw FailedAttempt.unexpected(reply, Text.of("genesys_ok", command));
        }
    }

    private static String exchange(Wire wire, String command) {
        wire.send(GenesysReplies.withChecksum(command) + "\r");
        String line = wire.line();
        while (GenesysReplies.isServiceRequest(line)) {
            line = wire.line();
        }
        return GenesysReplies.body(line, command);
    }

    /** Reads past late replies. An error ends it, as it may come from a unit that did not take the new address. */
    private static String awaitPast(Wire wire, String command, Predicate<String> answer) {
        wire.send(GenesysReplies.withChecksum(command) + "\r");
        while (true) {
            String line = wire.line();
            if (!GenesysReplies.isServiceRequest(line)
                    && (line.startsWith("C04") || GenesysReplies.hasRightChecksum(line))) {
                String body = GenesysReplies.body(line, command);
                if (answer.test(body)) {
                    return body;
                }
            }
        }
    }
}
