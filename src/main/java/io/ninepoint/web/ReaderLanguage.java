package io.ninepoint.web;

import io.ninepoint.text.Language;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** The language of whoever will read what this thread is writing. */
public final class ReaderLanguage {
    private static final String COOKIE = "ninepoint-language";
    private static final Duration KEPT = Duration.ofDays(400);
    private static final ThreadLocal<Language> FIXED = new ThreadLocal<>();

    private ReaderLanguage() {}

    public static Language current() {
        Language fixed = FIXED.get();
        if (fixed != null) {
            return fixed;
        }
        RoutingContext request = Arc.container() != null
                        && Arc.container().requestContext().isActive()
                ? Arc.container().instance(CurrentVertxRequest.class).get().getCurrent()
                : null;
        return request == null
                ? Language.ENGLISH
                : (Language) request.data().computeIfAbsent(COOKIE, first -> of(request));
    }

    /** For what is written outside its reader's request. */
    public static <T> T in(Language language, Supplier<T> writing) {
        Language outer = FIXED.get();
        FIXED.set(language);
        try {
            return writing.get();
        } finally {
            FIXED.set(outer);
        }
    }

    static void remember(RoutingContext request, Language language) {
        request.response()
                .addCookie(Cookie.cookie(COOKIE, language.tag())
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(request.request().isSSL())
                        .setMaxAge(KEPT.toSeconds()));
    }

    /** A factory that has put its own wording in place of the English keeps it, until a browser is set to another language. */
    private static Language of(RoutingContext request) {
        // The API's exports and PDFs are for other people than the one who asks for them.
        if (request.normalizedPath().startsWith("/api/")) {
            return Language.ENGLISH;
        }
        Cookie chosen = request.request().getCookie(COOKIE);
        return Language.of(chosen == null ? null : chosen.getValue())
                .or(() -> Messages.isEnglishReplaced()
                        ? Optional.empty()
                        : Language.preferredIn(request.request().getHeader("Accept-Language")))
                .orElse(Language.ENGLISH);
    }
}
