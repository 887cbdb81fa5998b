package io.ninepoint.input;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;

/** The ends of a period, as a user or a program writes them. */
public final class Times {
    private Times() {}

    /** A date alone means the start of that day in the server's time zone, {@code daysLater}. */
    public static Instant instant(String text, int daysLater) {
        try {
            if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(text)
                        .plusDays(daysLater)
                        .atStartOfDay(ZoneId.systemDefault())
                        .toInstant();
            }
            // An offset's plus sign arrives as a space unless it was escaped.
            return Instant.ofEpochMilli(Instant.parse(text.replace(' ', '+')).toEpochMilli());
        } catch (DateTimeParseException | ArithmeticException e) {
            throw new BadInput(
                    Words.quote(text) + " is not a date or a time", "Write 2026-03-01 or 2026-03-01T06:00:00Z");
        }
    }
}
