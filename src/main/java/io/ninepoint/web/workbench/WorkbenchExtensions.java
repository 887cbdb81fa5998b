package io.ninepoint.web.workbench;

import io.ninepoint.input.Words;
import io.ninepoint.scoring.CheckResult;
import io.ninepoint.scoring.CheckText;
import io.ninepoint.station.Demand;
import io.ninepoint.time.Durations;
import io.quarkus.qute.TemplateExtension;
import java.time.Duration;
import java.util.Locale;

/** The workbench's figures in words. */
@TemplateExtension
final class WorkbenchExtensions {
    private WorkbenchExtensions() {}

    static String roughly(Duration time) {
        return Durations.format(time.compareTo(Duration.ofHours(1)) > 0 ? Duration.ofMinutes(time.plusSeconds(30).toMinutes()) : Duration.ofSeconds(time.plusMillis(500).toSeconds()));
    }

    static String asFound(CheckResult check) {
        return CheckText.value(check);
    }

    static String asAllowed(CheckResult check) {
        return CheckText.limit(check);
    }

    static String asSentence(CheckResult check) {
        return CheckText.sentence(check);
    }

    static String percentOf(Integer part, int whole) {
        return String.format(Locale.ROOT, "%.1f %%", 100.0 * part / whole);
    }

    static String asWords(Demand.Need need) {
        return Words.kebab(need.name()).replace('-', ' ');
    }
}
