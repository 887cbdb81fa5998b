package io.ninepoint.station;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.BadInput;
import io.ninepoint.instrument.Supply;
import io.ninepoint.instrument.Watchdog;
import io.ninepoint.time.Clock;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proves on dummy loads that a slot's power ends when the host falls silent, and does not come back by itself. */
public final class WatchdogDrill {
    /** Under every shipped panel's voltage, in case a panel is connected after all. */
    private static final Supply.Output SETTING = new Supply.Output(3, 1);

    private static final double LOADED_AMPS = 0.1;
    private static final Duration MARGIN = Duration.ofSeconds(1);
    private static final Duration BETWEEN_FEEDS = Duration.ofMillis(500);

    private final Slot slot;
    private final List<Rail> rails;
    private final List<Watchdog> watchdogs;
    private final Duration darkWithin;
    private final Clock clock;

    /** @param finding in words, without a closing full stop */
    public record Result(boolean passed, String finding) {}

    /** @param clock for the waits, which are real time on real instruments */
    public WatchdogDrill(Station station, @Nullable String slotId, Clock clock) {
        this.clock = clock;
        List<SlotWiring> all = station.file().wiring();
        SlotWiring wiring = all.stream()
                .filter(each -> slotId == null ? all.size() == 1 : each.id().equals(slotId))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "the drill needs one slot of " + station.id(),
                        "Give --slot, such as --slot " + all.get(0).id()));
        slot = station.slots().get(all.indexOf(wiring));
        Watchdogs wired = new Watchdogs(station.file());
        darkWithin = wired.darkWithin(wiring)
                .orElseThrow(() -> new BadInput(
                        "no watchdog covers both supplies of slot " + wiring.id(),
                        "Add watchdog to the supplies, or to an I/O module that controls a contactor"));
        PanelPower.Rails both = requireNonNull(slot.power().rails());
        rails = List.of(both.logic(), both.backlight());
        watchdogs = station.instruments().stream()
                .filter(each -> wired.ofPower(wiring).contains(each.name()))
                .flatMap(each -> each.watchdog().stream())
                .toList();
        // Arming closes a contactor that other slots share.
        station.slots().forEach(Slot::switchOff);
    }

    public Result run() {
        try {
            watchdogs.forEach(Watchdog::arm);
            for (Rail rail : rails) {
                rail.supply().set(rail.channel(), SETTING.volts(), SETTING.amps());
                watchdogs.forEach(Watchdog::feed);
                rail.on();
            }
            return observe();
        } finally {
            rails.forEach(Rail::off);
            watchdogs.forEach(Watchdog::disarm);
        }
    }

    private Result observe() {
        clock.sleep(BETWEEN_FEEDS);
        if (loaded() < rails.size()) {
            return new Result(
                    false,
                    "a rail draws no current. Connect a 10 Ω load to each of the two rails instead" + " of the panel");
        }
        for (long began = clock.nanos();
                clock.since(began).compareTo(darkWithin.plus(MARGIN)) < 0;
                clock.sleep(BETWEEN_FEEDS)) {
            if (!watchdogs.stream().allMatch(Watchdog::feed) || loaded() < rails.size()) {
                return new Result(false, "the power went off while the watchdog was being refreshed");
            }
        }
        clock.sleep(darkWithin.plus(MARGIN));
        if (loaded() > 0) {
            return new Result(
                    false,
                    "the power was still on after " + Durations.format(darkWithin.plus(MARGIN))
                            + " without commands. Check the contactor, and that no other program sends"
                            + " commands to the instrument");
        }
        watchdogs.forEach(Watchdog::feed);
        clock.sleep(MARGIN);
        return loaded() > 0
                ? new Result(false, "the power came back on automatically when the host computer sent commands again")
                : new Result(
                        true,
                        "the power stayed on while the watchdog was refreshed, was off after "
                                + Durations.format(darkWithin.plus(MARGIN)) + " without commands, and stayed off");
    }

    private long loaded() {
        return rails.stream()
                .filter(rail -> rail.measure().amps() > LOADED_AMPS)
                .count();
    }
}
