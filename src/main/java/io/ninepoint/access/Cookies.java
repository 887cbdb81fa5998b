package io.ninepoint.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The two cookies. Scripts can read neither, and both outlast the browser, which a station restarts with its PC. */
enum Cookies {
    SESSION("ninepoint-session"),
    CSRF("ninepoint-csrf");

    /** The most that browsers allow. When a session ends is the server's decision. */
    private static final Duration KEPT = Duration.ofDays(400);

    private final String key;

    Cookies(String key) {
        this.key = key;
    }

    @Nullable
    String read(RoutingContext request) {
        Cookie cookie = request.request().getCookie(key);
        return cookie != null && Secrets.wellFormed(cookie.getValue()) ? cookie.getValue() : null;
    }

    void write(RoutingContext request, String value) {
        request.response().addCookie(cookie(request, value).setMaxAge(KEPT.toSeconds()));
    }

    void clear(RoutingContext request) {
        request.response().addCookie(cookie(request, "").setMaxAge(0));
    }

    private Cookie cookie(RoutingContext request, String value) {
        return Cookie.cookie(key, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(request.request().isSSL());
    }
}
