package io.ninepoint.instrument.scpi;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.instrument.Driver;
import io.ninepoint.instrument.DriverSettings;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Supply;
import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.link.EquipmentFault.Kind;
import io.ninepoint.link.FailedAttempt;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.text.Text;
import io.ninepoint.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What SCPI supplies share. A setting gets no reply, so each is followed by the error queue and a read-back. */
abstract class ScpiDriver extends Driver implements Supply {
    private static final int LONGEST_QUEUE = 40;
    private static final double LIVE_VOLTS = 0.5;

    private final String lineEnd;
    private final String errorQuery;
    private final Map<Integer, Output> wanted = new HashMap<>();
    /** Queries that this supply has refused, each of which would cost a time-out again. */
    private final Set<String> unknownQueries = new HashSet<>();

    private volatile Identity identity = new Identity("SCPI supply", null, null);

    ScpiDriver(
            String name,
            DriverSettings settings,
            LineEnd lineEnd,
            String errorQuery,
            Clock clock,
            LinkObserver observer) {
        super(name, settings, clock, observer);
        this.lineEnd = lineEnd.bytes();
        this.errorQuery = errorQuery;
    }

    abstract List<Step> apply(int channel, Output output);

    /** The command for this channel, after selecting it if the supply needs that. */
    abstract String switchCommand(Wire wire, int channel, boolean on);

    /** @param header such as {@code MEAS:VOLT?} */
    abstract String channelQuery(Wire wire, int channel, String header);

    @Override
    public void probe(Wire wire, boolean opened) {
        Identity found = askIdentity(wire);
        // Noise in the model's name must not switch off this model's special handling, so a change is asked twice.
        identity = ScpiModels.isKnown(model()) && !found.model().equals(model()) ? askIdentity(wire) : found;
    }

    private Identity askIdentity(Wire wire) {
        send(wire, "*IDN?");
        Identity found = ScpiReplies.identity(wire.line());
        while (found == null) {
            found = ScpiReplies.identity(wire.line());
        }
        return found;
    }

    /** Within an operation it is known only once the steps run, as the probe comes first. */
    final String model() {
        return identity.model();
    }

    @Override
    public final Optional<Output> rating(int channel) {
        return ScpiModels.rating(model(), channel);
    }

    @Override
    protected final Identity identity() {
        return identity;
    }

    /** Errors from before would be blamed on the next setting. */
    @Override
    public List<Step> setUp() {
        return List.of(wire -> {
            unknownQueries.clear();
            firstError(wire);
        });
    }

    @Override
    public final void set(int channel, double volts, double amps) {
        act("set " + channel + " " + volts + " " + amps, () -> {
            wanted.remove(channel);
            Output output = new Output(volts, amps);
            run(apply(channel, output));
            wanted.put(channel, output);
        });
    }

    /** The settings are sent again, since a supply that was switched off meanwhile is back at its own defaults. */
    @Override
    public final void switchOn(int channel) {
        act("switchOn " + channel, () -> {
            Output output = wanted.get(channel);
            if (output == null) {
                throw new EquipmentFault(
                        name(),
                        Kind.REFUSED,
                        Text.of("scpi_channel_not_set", channel),
                        Text.of("remedy_set_channel_before"));
            }
            List<Step> steps = new ArrayList<>(apply(channel, output));
            steps.addAll(switching(channel, true));
            run(steps);
        });
    }

    @Override
    public final void switchOff(int channel) {
        act("switchOff " + channel, () -> run(switching(channel, false)));
    }

    private List<Step> switching(int channel, boolean on) {
        return List.of(wire -> require(wire, switchCommand(wire, channel, on)), wire -> {
            // The reply has no checksum, so a trip is believed only when it is reported twice.
            if (IntStream.range(0, 2).allMatch(asked -> reportsOtherThan(wire, channel, on))) {
                throw on
                        ? FailedAttempt.tripped(
                                Text.of("scpi_not_switched_on", channel), Text.of("remedy_clear_supply_tripped"))
                        : FailedAttempt.refused(
                                Text.of("scpi_not_switched_off", channel), Text.of("remedy_switch_off_hand"));
            }
        });
    }

    private boolean reportsOtherThan(Wire wire, int channel, boolean on) {
        String state = optional(wire, channelQuery(wire, channel, "OUTP?"));
        return state != null && ScpiReplies.isOn(state) != on;
    }

    @Override
    public final boolean isOn(int channel) {
        return call(
                "isOn " + channel,
                () -> ask(List.of(), wire -> {
                    String state = optional(wire, channelQuery(wire, channel, "OUTP?"));
                    return state == null ? measured(wire, channel, "MEAS:VOLT?") > LIVE_VOLTS : ScpiReplies.isOn(state);
                }));
    }

    @Override
    public final Output measure(int channel) {
        return call("measure " + channel, () -> ask(List.of(), wire -> output(wire, channel)));
    }

    Output output(Wire wire, int channel) {
        return new Output(measured(wire, channel, "MEAS:VOLT?"), measured(wire, channel, "MEAS:CURR?"));
    }

    private double measured(Wire wire, int channel, String header) {
        String query = channelQuery(wire, channel, header);
        String reply = optional(wire, query);
        if (reply == null) {
            throw FailedAttempt.refused(
                    Text.of("scpi_refused_query", query), Text.of("remedy_check_supply_has_channel"));
        }
        return ScpiReplies.number(reply);
    }

    /** The answer, or null if the supply refuses the query. It does so in silence, and says so in its error queue. */
    final @Nullable String optional(Wire wire, String query) {
        if (unknownQueries.contains(query)) {
            return null;
        }
        String answer = answerTo(wire, query);
        // Noise on the line is refused too, and one such refusal must not switch a read-back off for good.
        answer = answer == null ? answerTo(wire, query) : answer;
        if (answer == null) {
            unknownQueries.add(query);
        }
        return answer;
    }

    private @Nullable String answerTo(Wire wire, String query) {
        send(wire, query);
        try {
            return wire.line();
        } catch (FailedAttempt silence) {
            if (silence.kind() != Kind.TIMEOUT) {
                throw silence;
            }
            send(wire, errorQuery);
            String entry = wire.line();
            if (!ScpiReplies.isQueueEntry(entry) || ScpiReplies.isNoError(entry)) {
                throw silence;
            }
            firstError(wire);
            return null;
        }
    }

    final void require(Wire wire, String setting) {
        send(wire, setting);
        String error = firstError(wire);
        if (error != null) {
            throw FailedAttempt.refused(
                    Text.of("scpi_refused_with_error", setting, error), Text.of("remedy_check_supply_range"));
        }
    }

    /** Empties the error queue. */
    final @Nullable String firstError(Wire wire) {
        String first = null;
        String entry = "";
        for (int i = 0; i < LONGEST_QUEUE; i++) {
            send(wire, errorQuery);
            entry = wire.line();
            if (ScpiReplies.isNoError(entry)) {
                return first;
            }
            // A GENESYS+ queues its watchdog's trip, which is no refusal of the last command.
            if (!ScpiModels.isGenesysPlus(model()) || !ScpiReplies.isWatchdogTrip(entry)) {
                first = requireNonNullElse(first, entry);
            }
        }
        throw FailedAttempt.refused(
                Text.of("scpi_error_queue_full", requireNonNullElse(first, entry)),
                Text.of("remedy_switch_supply_off"));
    }

    static void compare(int channel, double found, double set, String unit) {
        // The coarsest supplies set in steps of 10 mV and 10 mA.
        if (Math.abs(found - set) > 0.0101) {
            throw FailedAttempt.refused(
                    Text.of(
                            "scpi_channel_reads_back",
                            channel,
                            WireNumbers.brief(found),
                            unit,
                            WireNumbers.brief(set),
                            unit),
                    Text.of("remedy_check_channel_range"));
        }
    }

    final void send(Wire wire, String command) {
        wire.send(command + lineEnd);
    }
}
