package io.ninepoint.line;

import io.ninepoint.engine.Job;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Source;
import io.ninepoint.store.Idempotency;
import io.ninepoint.store.StoredJson;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A run that somebody wants. Make one with the short constructor and the {@code with} methods. Blank text counts as none.
 *
 * @param slot none for the best free one
 * @param test the panel's reliability test, for a recipe that takes one
 * @param hours in place of the time that the panel's file gives that test
 * @param reference a reference panel, run to check the station
 * @param idempotencyKey asking again with the same key gives the same run
 */
public record StartRequest(
        String station,
        String serial,
        String panel,
        String recipe,
        @Nullable String slot,
        @Nullable String lot,
        @Nullable String operator,
        @Nullable String test,
        @Nullable Double hours,
        boolean reference,
        @Nullable String campaign,
        @Nullable String stage,
        @Nullable String idempotencyKey) {
    /** In place of a model or a recipe that is to be found from the serial. No name has this form. */
    public static final String AUTOMATIC = "(automatic)";

    private static final int LONGEST_LOT = 64;
    private static final int LONGEST_KEY = 255;
    private static final int MOST_HOURS = 100_000;

    public StartRequest {
        slot = orNone(slot);
        lot = printable(orNone(lot), LONGEST_LOT, Text.of("start_lot_not_printable", LONGEST_LOT));
        test = orNone(test);
        idempotencyKey = printable(
                orNone(idempotencyKey),
                LONGEST_KEY,
                Text.literal("an idempotency key must have at most " + LONGEST_KEY + " printable characters"));
        if (hours != null && !(hours > 0 && hours <= MOST_HOURS)) {
            throw new BadInput(Text.of("start_hours_out_of_range", hours), Text.of("remedy_hours_at_most", MOST_HOURS));
        }
    }

    public StartRequest(String station, String serial, String panel, String recipe) {
        this(station, serial, panel, recipe, null, null, null, null, null, false, null, null, null);
    }

    public StartRequest withSlot(@Nullable String slot) {
        return with(draft -> draft.slot = slot);
    }

    public StartRequest withLot(@Nullable String lot) {
        return with(draft -> draft.lot = lot);
    }

    public StartRequest withOperator(@Nullable String operator) {
        return with(draft -> draft.operator = operator);
    }

    public StartRequest withTest(@Nullable String test, @Nullable Double hours) {
        return with(draft -> {
            draft.test = test;
            draft.hours = hours;
        });
    }

    public StartRequest withReference(boolean reference) {
        return with(draft -> draft.reference = reference);
    }

    public StartRequest withCampaign(String campaign, String stage) {
        return with(draft -> {
            draft.campaign = campaign;
            draft.stage = stage;
        });
    }

    public StartRequest withIdempotencyKey(@Nullable String idempotencyKey) {
        return with(draft -> draft.idempotencyKey = idempotencyKey);
    }

    private StartRequest with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new StartRequest(
                station,
                serial,
                panel,
                recipe,
                draft.slot,
                draft.lot,
                draft.operator,
                draft.test,
                draft.hours,
                draft.reference,
                draft.campaign,
                draft.stage,
                draft.idempotencyKey);
    }

    /** The parts that may be left out, while one of them is changed. */
    private final class Draft {
        private @Nullable String slot = slot();
        private @Nullable String lot = lot();
        private @Nullable String operator = operator();
        private @Nullable String test = test();
        private @Nullable Double hours = hours();
        private boolean reference = reference();
        private @Nullable String campaign = campaign();
        private @Nullable String stage = stage();
        private @Nullable String idempotencyKey = idempotencyKey();
    }

    @Nullable
    Duration testTime() {
        return hours == null ? null : Durations.ofSeconds(hours * 3600);
    }

    /** Who asks is no part of what is asked. */
    @Nullable
    Idempotency idempotency() {
        return idempotencyKey == null
                ? null
                : new Idempotency(
                        idempotencyKey, Job.fingerprint(new Source("request", StoredJson.write(withOperator(null)))));
    }

    private static @Nullable String orNone(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }

    private static @Nullable String printable(@Nullable String text, int longest, Text refusal) {
        if (text != null && (text.codePoints().count() > longest || !text.matches("[^\\p{C}\\p{Zl}\\p{Zp}]*"))) {
            throw new BadInput(refusal, Text.of("remedy_shorten_or_retype"));
        }
        return text;
    }
}
