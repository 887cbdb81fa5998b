package io.ninepoint.web.floor;

import io.ninepoint.engine.Run;
import io.ninepoint.store.NotFound;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import io.ninepoint.web.Outcome;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A station as an operator sees it.
 *
 * @param resumable while it is offline, the runs that will resume unless they are stopped
 * @param watchdog how soon its power ends if the server dies; absent if it does not
 */
public record StationCard(
        String id,
        boolean simulated,
        List<SlotCard> slots,
        @Nullable ChamberCard chamber,
        @Nullable CalibrationCard calibration,
        List<Text> warnings,
        ShiftYield shift,
        @Nullable Trouble stopped,
        @Nullable Duration watchdog,
        List<Run> resumable,
        @Nullable Throughput pace) {
    /** What a rack is shown as, the most pressing first. */
    private static final List<Outcome> PRESSING =
            List.of(Outcome.WAITING, Outcome.INTERRUPTED, Outcome.RUNNING, Outcome.QUEUED, Outcome.FAULT);

    public @Nullable String watchdogTime() {
        return watchdog == null ? null : Durations.format(watchdog);
    }

    public boolean rack() {
        return slots.size() > 1;
    }

    public SlotCard first() {
        return slots.get(0);
    }

    /** The slot that a page is about; absent for a rack's grid. */
    @Nullable
    SlotCard shown(@Nullable String wanted) {
        if (!rack() || wanted == null || wanted.isEmpty()) {
            return rack() ? null : first();
        }
        return slots.stream()
                .filter(slot -> slot.id().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new NotFound("slot", wanted));
    }

    public long underTest() {
        return slots.stream().filter(SlotCard::busy).count();
    }

    public Outcome outcome() {
        if (!rack()) {
            return first().outcome();
        }
        return PRESSING.stream()
                .filter(outcome -> slots.stream().anyMatch(slot -> slot.outcome() == outcome))
                .findFirst()
                .orElse(Outcome.IDLE);
    }
}
