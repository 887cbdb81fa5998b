package io.ninepoint.line.live;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.ninepoint.engine.Run;
import io.ninepoint.input.Document;
import io.ninepoint.instrument.Chamber;
import io.ninepoint.instrument.Identity;
import io.ninepoint.panel.Climate;
import io.ninepoint.station.Slot;
import io.ninepoint.station.Station;
import io.ninepoint.station.StationFile;
import io.ninepoint.station.StationMemory;
import io.ninepoint.text.DisplayName;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A station at one moment.
 *
 * @param cause why it is blocked, interrupted or disabled
 * @param speed seconds of line time in a real second
 * @param server the one that drives it, or did last; absent on an embedded database
 * @param stopped present while it takes only a golden sample
 * @param station absent, like its file, when it is disabled or offline. One that another server drives gives only its wiring
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StationView(
        String id,
        StationState state,
        @Nullable String cause,
        @Nullable String remedy,
        boolean simulated,
        double speed,
        List<SlotView> slots,
        @Nullable ChamberView chamber,
        List<InstrumentView> instruments,
        @Nullable String server,
        @Nullable Message causeMessage,
        @Nullable Message remedyMessage,
        StationMemory.@Nullable Stopped stopped,
        @JsonIgnore @Nullable Station station,
        @JsonIgnore @Nullable Document<StationFile> file) {

    /** @param run the one under way, or else the last one made here */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record SlotView(
            String id,
            StationState state,
            @Nullable String cause,
            @Nullable String remedy,
            @Nullable Run run,
            @Nullable Message causeMessage,
            @Nullable Message remedyMessage) {
        private SlotView(String id, StationState state, Run.@Nullable Fault fault, @Nullable Run run) {
            this(
                    id,
                    state,
                    fault == null ? null : fault.cause(),
                    fault == null ? null : fault.remedy(),
                    run,
                    fault == null ? null : fault.causeMessage(),
                    fault == null ? null : fault.remedyMessage());
        }

        public @Nullable Text causeWording() {
            return cause == null ? null : Text.stored(cause, causeMessage);
        }

        public @Nullable Text remedyWording() {
            return remedy == null ? null : Text.stored(remedy, remedyMessage);
        }

        static SlotView of(Slot slot, @Nullable Run run) {
            if (run == null || run.state().ended()) {
                return slot.blockedBy()
                        .map(fault -> new SlotView(slot.id(), StationState.BLOCKED, Run.Fault.of(fault), run))
                        .orElseGet(() -> new SlotView(slot.id(), StationState.IDLE, null, run));
            }
            StationState state =
                    switch (run.state()) {
                        case WAITING -> StationState.WAITING;
                        case INTERRUPTED -> StationState.INTERRUPTED;
                        default -> StationState.RUNNING;
                    };
            return new SlotView(slot.id(), state, run.fault(), run);
        }
    }

    /**
     * @param set the climate that it is at or heading for; absent while it stands by
     * @param measured absent while it is silent
     * @param fault why an empty chamber's return to the room is not confirmed
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ChamberView(
            @Nullable Climate set,
            Chamber.@Nullable Status measured,
            @Nullable String fault,
            @Nullable Message faultMessage) {
        public @Nullable Text faultWording() {
            return fault == null ? null : Text.stored(fault, faultMessage);
        }
    }

    /**
     * @param role meter, generator, stage, supply or chamber
     * @param answeredAt its last good reply
     * @param fault what went wrong with its last exchange, if anything did
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record InstrumentView(
            String name,
            String role,
            String driver,
            String port,
            @Nullable Instant answeredAt,
            @Nullable String fault,
            @Nullable Identity identity,
            @Nullable Message faultMessage) {
        public @Nullable Text faultWording() {
            return fault == null ? null : Text.stored(fault, faultMessage);
        }
    }

    public static StationView of(
            String id,
            StationState state,
            @Nullable Text cause,
            @Nullable Text remedy,
            boolean simulated,
            double speed,
            List<SlotView> slots,
            @Nullable ChamberView chamber,
            List<InstrumentView> instruments) {
        return new StationView(
                id,
                state,
                cause == null ? null : cause.english(),
                remedy == null ? null : remedy.english(),
                simulated,
                speed,
                slots,
                chamber,
                instruments,
                null,
                cause == null ? null : cause.message(),
                remedy == null ? null : remedy.message(),
                null,
                null,
                null);
    }

    /** Absent if its file gives none. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public @Nullable DisplayName title() {
        return file == null || file.value().title() == null
                ? null
                : file.value().displayName();
    }

    public static StationView disabled(String id, Text cause, Text remedy) {
        return of(id, StationState.DISABLED, cause, remedy, false, 1, List.of(), null, List.of());
    }

    public StationView on(@Nullable String driver, @Nullable Station open, @Nullable Document<StationFile> text) {
        return new StationView(
                id,
                state,
                cause,
                remedy,
                simulated,
                speed,
                slots,
                chamber,
                instruments,
                driver,
                causeMessage,
                remedyMessage,
                stopped,
                open,
                text);
    }

    StationView stoppedBy(StationMemory.@Nullable Stopped why) {
        return new StationView(
                id,
                state,
                cause,
                remedy,
                simulated,
                speed,
                slots,
                chamber,
                instruments,
                server,
                causeMessage,
                remedyMessage,
                why,
                station,
                file);
    }

    public @Nullable Text causeWording() {
        return cause == null ? null : Text.stored(cause, causeMessage);
    }

    public @Nullable Text remedyWording() {
        return remedy == null ? null : Text.stored(remedy, remedyMessage);
    }
}
