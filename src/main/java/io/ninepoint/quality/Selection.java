package io.ninepoint.quality;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which panels a figure is about. What is absent or blank selects all.
 *
 * @param to the last day, which is included; days are those of the server's time zone
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Selection(
        boolean simulated,
        LocalDate from,
        LocalDate to,
        @Nullable String panel,
        @Nullable String recipe,
        @Nullable String station,
        @Nullable String lot) {
    public static final ZoneId ZONE = ZoneId.systemDefault();
    private static final int MOST_DAYS = 1100;

    public Selection {
        if (from.isAfter(to)) {
            throw new BadInput(Text.of("period_reversed", from, to), Text.of("remedy_swap_dates"));
        }
        if (to.toEpochDay() - from.toEpochDay() >= MOST_DAYS) {
            throw new BadInput(Text.of("period_too_long", MOST_DAYS), Text.of("remedy_shorter_period"));
        }
        panel = orNone(panel);
        recipe = orNone(recipe);
        station = orNone(station);
        lot = orNone(lot);
    }

    /** Reads a day as a user or a script gives it; blank is none. */
    public static Optional<LocalDate> day(@Nullable String text) {
        String given = orNone(text);
        if (given == null) {
            return Optional.empty();
        }
        try {
            if (given.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return Optional.of(LocalDate.parse(given));
            }
        } catch (java.time.format.DateTimeParseException impossible) {
            throw notADay(given);
        }
        throw notADay(given);
    }

    private static BadInput notADay(String given) {
        return new BadInput(Text.of("period_not_a_day", Words.quote(given)), Text.of("remedy_write_day"));
    }

    public static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZONE).toInstant();
    }

    public long days() {
        return to.toEpochDay() - from.toEpochDay() + 1;
    }

    public Selection of(Product product) {
        return new Selection(simulated, from, to, product.panel(), product.recipe(), station, lot);
    }

    public Selection during(LocalDate first, LocalDate last) {
        return new Selection(simulated, first, last, panel, recipe, station, lot);
    }

    /** For the tables of sums. */
    Where byDay() {
        return named().and("plant_day >=", from.toEpochDay()).and("plant_day <=", to.toEpochDay());
    }

    /** For the table of units. */
    Where byTime() {
        return between(startOf(from), startOf(to.plusDays(1)));
    }

    Where between(Instant start, Instant end) {
        // With a station or a lot, two plain bounds make SQLite prefer the index of time alone, and read every unit.
        String before = panel != null && (station != null || lot != null) ? "+ended_at <" : "ended_at <";
        return named().and("ended_at >=", start.toEpochMilli()).and(before, end.toEpochMilli());
    }

    private Where named() {
        return new Where()
                .and("simulated =", simulated)
                .and("panel =", panel)
                .and("recipe =", recipe)
                .and("station =", station)
                .and("lot =", lot);
    }

    private static @Nullable String orNone(@Nullable String text) {
        if (text != null && text.indexOf(0) >= 0) {
            throw new BadInput("a filter contains a null character", "Retype it");
        }
        return text == null || text.isBlank() ? null : text.strip();
    }
}
