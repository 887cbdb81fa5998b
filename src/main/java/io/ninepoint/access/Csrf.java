package io.ninepoint.access;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.text.Text;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/**
 * Refuses a browser's change unless it comes from one of our pages. The token belongs to the browser and not to the
 * session, so a station's other tabs go on working when the operator changes.
 */
@Named("csrf")
@Singleton
public class Csrf {
    private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS");
    private static final String ISSUED = Csrf.class.getName();

    private final RoutingContext current;

    Csrf(RoutingContext current) {
        this.current = current;
    }

    /** For templates, as {@code inject:csrf.token}. */
    public String token() {
        String token =
                requireNonNullElse(current.get(ISSUED), requireNonNullElse(Cookies.CSRF.read(current), Secrets.next()));
        current.put(ISSUED, token);
        if (!current.response().headWritten()) {
            Cookies.CSRF.write(current, token);
        }
        return token;
    }

    @WithFormRead
    @ServerRequestFilter
    void check(ResteasyReactiveContainerRequestContext context, RoutingContext request) {
        if (SAFE.contains(request.request().method().name()) || Authentication.bearer(request) != null) {
            return;
        }
        String given = request.request().getHeader("X-CSRF-Token");
        if (given == null
                && ((ResteasyReactiveRequestContext) context.getServerRequestContext())
                                .getFormParameter("csrf", true, false)
                        instanceof String field) {
            given = field;
        }
        String expected = Cookies.CSRF.read(request);
        if (expected == null || !Secrets.same(expected, given) || !isSameOrigin(request.request())) {
            throw new Forbidden(Text.of("access_stale_page"));
        }
    }

    /** Cookies ignore ports, so another service on this host could plant a token; it cannot forge the origin. */
    public static boolean isSameOrigin(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        HostAndPort own = request.authority();
        if (origin == null || own == null) {
            return origin == null;
        }
        String host = origin.replaceFirst("^https?://", "");
        boolean defaultPort = own.port() < 0 || own.port() == 80 || own.port() == 443;
        return host.equalsIgnoreCase(own.host() + (defaultPort ? "" : ":" + own.port()));
    }
}
