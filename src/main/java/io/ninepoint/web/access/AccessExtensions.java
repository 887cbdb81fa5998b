package io.ninepoint.web.access;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What the templates here need beyond plain properties. */
@TemplateExtension
final class AccessExtensions {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private AccessExtensions() {}

    static String stamp(Instant at) {
        return STAMP.format(at);
    }
}
