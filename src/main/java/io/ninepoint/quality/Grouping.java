package io.ninepoint.quality;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;

/** What yield can be split by. */
public enum Grouping {
    MODEL,
    RECIPE,
    STATION,
    LOT,
    MINUTE,
    HOUR,
    /** Named by its start. */
    SHIFT,
    DAY,
    /** Named by its Monday. */
    WEEK,
    MONTH;

    public static Grouping named(String word) {
        return Arrays.stream(values())
                .filter(each -> each.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "yield cannot be grouped by " + Words.quote(word),
                        Words.suggest(
                                word,
                                Arrays.stream(values()).map(Grouping::word).toList())));
    }

    public String word() {
        return Words.kebab(name());
    }

    String period(LocalDate day) {
        return switch (this) {
            case WEEK -> day.with(DayOfWeek.MONDAY).toString();
            case MONTH -> YearMonth.from(day).toString();
            default -> day.toString();
        };
    }

    /** A time that the clock shows twice in one night has its offset from UTC, to keep the two apart. */
    static String nameOf(ZonedDateTime start) {
        LocalDateTime local = start.toLocalDateTime();
        return start.getZone().getRules().getValidOffsets(local).size() > 1
                ? start.toOffsetDateTime().toString()
                : local.toString();
    }
}
