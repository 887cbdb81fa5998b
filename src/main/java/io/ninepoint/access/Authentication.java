package io.ninepoint.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells Quarkus who a request is from: a Bearer token's holder under /api, else the session cookie's. */
@ApplicationScoped
class Authentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final Sessions sessions;
    private final BlockingSecurityExecutor worker;

    Authentication(Tokens tokens, Sessions sessions, BlockingSecurityExecutor worker) {
        this.tokens = tokens;
        this.sessions = sessions;
        this.worker = worker;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager unused) {
        String token = bearer(request);
        if (token != null) {
            return lookUp(() -> tokens.bearerOf(token));
        }
        String session = Cookies.SESSION.read(request);
        return session == null ? Uni.createFrom().nullItem() : lookUp(() -> sessions.holderOf(session));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    /** A request that has one is judged by it alone, whatever cookies come with it. */
    static @Nullable String bearer(RoutingContext request) {
        String header = request.request().getHeader("Authorization");
        boolean given = header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length());
        return given && request.normalizedPath().startsWith("/api/")
                ? header.substring(BEARER.length()).strip()
                : null;
    }

    private Uni<SecurityIdentity> lookUp(Supplier<Optional<Actor>> search) {
        return worker.executeBlocking(search).chain(found -> Uni.createFrom().optional(found.map(Actor::identity)));
    }
}
