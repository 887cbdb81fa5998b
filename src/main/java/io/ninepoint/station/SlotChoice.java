package io.ninepoint.station;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses a station's slot for a run, or throws the reason why there is none. */
final class SlotChoice {
    private final Station station;
    private final Admission admission;

    SlotChoice(Station station, StationRequirements requirements) {
        this.station = station;
        admission = new Admission(station, requirements);
    }

    Slot forNewRun(@Nullable String slotId, Predicate<Slot> reserved) {
        List<Slot> able = able(slotId);
        return able.stream()
                .filter(each -> admission.conflict(each).isEmpty())
                .max(Comparator.comparing((Slot each) -> !reserved.test(each)).thenComparingLong(admission::neighbours))
                .orElseThrow(() -> refusal(able));
    }

    Slot forResumedRun(String slotId) {
        Slot slot = able(slotId).get(0);
        Optional<Busy> taken = admission.taken(slot).or(() -> admission.clash(slot));
        if (taken.isPresent()) {
            throw taken.get();
        }
        return slot;
    }

    private Busy refusal(List<Slot> able) {
        Slot nearest = able.stream()
                .filter(slot -> slot.occupant() == null)
                .findFirst()
                .orElse(able.get(0));
        return able.size() > 1 && nearest.occupant() != null
                ? new Busy(Text.of("station_every_slot_busy", station.id()), Text.of("remedy_wait_for_free_slot"))
                : admission
                        .conflict(nearest)
                        .orElseGet(
                                () -> new Busy(Text.of("station_was_busy", station.id()), Text.of("remedy_try_again")));
    }

    /** The slots that could do the run, busy or not. */
    List<Slot> able(@Nullable String slotId) {
        List<Slot> slots = station.slots();
        List<Slot> named = slots.stream()
                .filter(slot -> slotId == null || slot.id().equals(slotId))
                .toList();
        if (named.isEmpty()) {
            throw new BadInput(
                    Text.of("station_no_slot", station.id(), Words.quote(String.valueOf(slotId))),
                    Text.of(
                            "remedy_use_one_from",
                            slots.get(0).id(),
                            slots.get(slots.size() - 1).id()));
        }
        List<Slot> able =
                named.stream().filter(slot -> admission.lacks(slot).isEmpty()).toList();
        if (able.isEmpty()) {
            throw new BadInput(
                    Text.of("station_lacks", station.id(), Text.withSemicolons(admission.lacks(named.get(0)))),
                    Text.of("remedy_add_station_file"));
        }
        return able;
    }
}
