package io.ninepoint.web;

import io.ninepoint.engine.Reading;
import io.ninepoint.engine.Run;
import io.ninepoint.optics.Pattern;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckText;
import io.ninepoint.text.Term;
import io.ninepoint.text.Text;
import io.ninepoint.time.Durations;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How values read on a page. Each is also a property in a template, such as <code>{run.endedAt.when}</code>. */
@TemplateExtension
public final class Formats {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private Formats() {}

    /** In the server's time zone. */
    public static String when(Instant instant) {
        return WHEN.format(instant.atZone(ZoneId.systemDefault()));
    }

    public static String timeOfDay(Instant instant) {
        return TIME.format(instant.atZone(ZoneId.systemDefault()));
    }

    /** Seconds, as "3 h 20 min". */
    public static String span(Double seconds) {
        return Durations.format(Duration.ofSeconds(Math.round(seconds)));
    }

    public static String places(Double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    /** A name, such as a file's or a station's, keeps its letters. */
    public static String capitalised(String words) {
        return !words.matches("(?s)\\p{L}+([ :,].*)?")
                ? words
                : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** For a query or one segment of a path. */
    public static String inUrl(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** In the reader's language. */
    public static String local(Text text) {
        return Messages.local(text);
    }

    /** A cause or a remedy, with the capital letter and the full stop of the reader's language. */
    public static String asSentence(Text clause) {
        return capitalised(Messages.text("check_sentence", clause));
    }

    /** Who set its limit. */
    public static String specSource(CheckResult check) {
        return check.limitBy() == null
                ? "–"
                : Messages.text("paper_source_" + check.limitBy().word());
    }

    /** One of the product's own words, such as "meter". Any other name stays as it is. */
    public static String term(String word) {
        return local(Term.of(word));
    }

    public static String patternName(Reading reading) {
        return local(Pattern.wordingOf(reading.pattern()));
    }

    public static String valueText(CheckResult check) {
        return CheckText.value(check);
    }

    public static String limitText(CheckResult check) {
        return local(CheckText.limitWording(check));
    }

    public static String sentence(CheckResult check) {
        return local(CheckText.sentence(check));
    }

    public static Outcome outcome(Run run) {
        return Outcome.of(run);
    }

    public static Outcome outcome(CheckResult check) {
        return Outcome.of(check);
    }

    /** Who or what stopped it, such as a shutdown of the server. */
    public static @Nullable String stopCause(Run run) {
        return run.notes().stream()
                .filter(note -> note.code().equals("stopped"))
                .map(note -> local(note.wording()))
                .findFirst()
                .orElse(null);
    }
}
