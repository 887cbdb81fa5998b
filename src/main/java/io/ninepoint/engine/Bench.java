package io.ninepoint.engine;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Words;
import io.ninepoint.instrument.Identity;
import io.ninepoint.instrument.Instrument;
import io.ninepoint.instrument.Picture;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.optics.Pattern;
import io.ninepoint.panel.PanelModel;
import io.ninepoint.panel.Power;
import io.ninepoint.station.Feed;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an activity works with: one panel in its slot, the run's record, and the person at the station. */
public final class Bench {
    /** A panel is not left lit for a person who has gone. */
    private static final Duration LIT_PATIENCE = Duration.ofMinutes(30);

    final Station station;
    final Slot slot;
    final Clock clock;
    final Plan plan;
    final PanelModel model;
    final Ledger ledger;
    final CurrentWatch currents;

    /** The serial's run before this one, until the panel has been left off and can be credited nothing. */
    Journal.@Nullable Entry previous;

    private final Mailbox mailbox;
    private final Consumer<@Nullable Sample> commit;
    private long taskStart;

    Bench(Execution.Site site, Plan plan, Ledger ledger, Mailbox mailbox, Consumer<@Nullable Sample> commit) {
        this.station = site.station();
        this.slot = site.slot();
        this.clock = station.clock();
        this.plan = plan;
        this.model = plan.job().panel().value();
        this.ledger = ledger;
        this.mailbox = mailbox;
        this.commit = commit;
        this.currents = new CurrentWatch(model.power(), slot.power(), clock, ledger);
    }

    /** Makes the record durable as it stands, and then shows it. */
    void commit(@Nullable Sample sample) {
        commit.accept(sample);
    }

    Feed feed() {
        return requireNonNull(slot.feed());
    }

    /** The depth at which greys are really shown. */
    int bits() {
        return Math.min(model.bits(), feed().generator().bits());
    }

    Picture white() {
        return Picture.of(Pattern.WHITE, bits());
    }

    /** Lights the panel at its typical voltage, unless it is lit so already. */
    void light() {
        light(model.power().logic().volts().typ());
    }

    void light(double logicVolts) {
        slot.power().up(model, logicVolts).ifPresent(delays -> {
            ledger.powerDelays = delays;
            Power.Sequence sequence = model.power().sequence();
            flagIfLate(
                    "logic power",
                    "the signal",
                    delays.logicToSignalAtMost(),
                    sequence.logicToSignal().max());
            flagIfLate(
                    "the signal",
                    "the backlight",
                    delays.signalToBacklight(),
                    sequence.signalToBacklight().max());
            currents.afterPowerUp();
        });
    }

    /** Confirms that the panel is off. */
    void darken() {
        previous = null;
        slot.switchOff();
    }

    private void flagIfLate(String from, String to, double millis, @Nullable Duration max) {
        if (max != null && millis > max.plus(clock.slack()).toMillis()) {
            ledger.note(
                    "power-delay",
                    "From " + from + " to " + to + " may have taken longer than the data sheet's "
                            + Durations.format(max) + ".");
        }
    }

    /** Asks an instrument who it is, for the record. */
    void identify(Instrument instrument) {
        Identity now = instrument.identify();
        Identity before = ledger.instruments.put(instrument.name(), now);
        if (before != null && !before.equals(now)) {
            ledger.note(
                    "instrument-changed",
                    "The run began with another " + instrument.name() + ": " + before.model()
                            + (before.serial() == null ? "" : " " + before.serial()) + ".");
        }
    }

    void startTask() {
        taskStart = clock.nanos();
    }

    Duration taskTime() {
        return clock.since(taskStart);
    }

    /** Keeps a wait for a person or a lease out of the step's own time. */
    void excuseSince(long nanos) {
        taskStart += clock.nanos() - nanos;
    }

    void requireInTime() {
        Task task = plan.tasks().get(ledger.step);
        Duration deadline = task.deadline();
        // A fast simulated line gets as much real time as a real one, as the computer is no faster for it.
        if (deadline != null
                && Durations.seconds(taskTime()) / Math.max(1, clock.speed()) > Durations.seconds(deadline)) {
            throw new EquipmentFault(
                    station.id(),
                    EquipmentFault.Kind.TIMEOUT,
                    "the step " + Words.quote(task.label()) + " passed its deadline of " + Durations.format(deadline),
                    "Run doctor to find the slow instrument");
        }
    }

    Answer ask(Prompt.Kind kind, String text, List<String> choices, @Nullable Integer point) {
        return ask(kind, text, choices, point, answer -> {});
    }

    /**
     * Waits for a person. Meanwhile a lit panel's currents are watched, and a dark one's slot is kept safe.
     *
     * @param check refuses an answer with {@link BadInput}, on the thread that gave it; the prompt then stays open
     */
    Answer ask(Prompt.Kind kind, String text, List<String> choices, @Nullable Integer point, Consumer<Answer> check) {
        Prompt prompt = new Prompt(++ledger.prompts, kind, text, choices, point);
        long asked = clock.nanos();
        mailbox.expect(prompt, check);
        ledger.prompt = prompt;
        try {
            commit(null);
            Optional<Answer> answer = mailbox.awaitAnswer();
            for (; answer.isEmpty(); answer = mailbox.awaitAnswer()) {
                watchWhileWaiting(kind, Durations.ofSeconds(Durations.seconds(clock.since(asked)) / clock.speed()));
            }
            return answer.get();
        } finally {
            ledger.prompt = null;
            mailbox.expect(null, check);
            excuseSince(asked);
        }
    }

    private void watchWhileWaiting(Prompt.Kind kind, Duration waited) {
        if (!slot.power().lit()) {
            trySafe();
            return;
        }
        currents.guard();
        PanelModel.ImageSticking rule = model.imageSticking();
        Duration patience = rule == null || kind != Prompt.Kind.INSPECT
                ? LIT_PATIENCE
                : Durations.min(LIT_PATIENCE, rule.longestStill());
        if (waited.compareTo(patience) > 0) {
            ledger.note(
                    "stopped", "Nobody answered in " + Durations.format(patience) + ", so the panel was switched off.");
            throw new CutShort(RunState.STOPPED);
        }
    }

    /** A failure leaves the slot blocked, which the station shows and goes on trying to clear. */
    Optional<EquipmentFault> trySafe() {
        try {
            slot.makeSafe();
            return Optional.empty();
        } catch (EquipmentFault fault) {
            return Optional.of(fault);
        }
    }
}
