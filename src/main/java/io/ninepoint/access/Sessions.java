package io.ninepoint.access;

import io.ninepoint.store.Database;
import io.ninepoint.store.Unavailable;
import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;

/** Signed-in browsers. They are stored, so an open page outlives a restart of the server. */
@ApplicationScoped
class Sessions {
    /** After a shift, a browser that an engineer left at a station goes on as an operator's. */
    static final Duration FULL_RIGHTS = Duration.ofHours(12);

    private static final Duration IDLE = Duration.ofDays(30);
    private static final Duration SEEN_EVERY = Duration.ofHours(1);

    private final Database database;
    private final DemoAccounts demo;

    Sessions(Database database, DemoAccounts demo) {
        this.database = database;
        this.demo = demo;
    }

    /** Replaces the browser's session, if it has one. */
    void open(RoutingContext request, String account, Duration fullRights) {
        String secret = Secrets.next();
        String earlier = Cookies.SESSION.read(request);
        long now = System.currentTimeMillis();
        database.write(() -> {
            SessionRow.delete(
                    "seenAt < ?1 or digest = ?2",
                    now - IDLE.toMillis(),
                    earlier == null ? "" : Secrets.digest(earlier));
            SessionRow row = new SessionRow();
            row.digest = Secrets.digest(secret);
            row.account = account;
            row.fullRightsUntil = fullRights.isZero() ? 0 : now + fullRights.toMillis();
            row.seenAt = now;
            row.persist();
        });
        Cookies.SESSION.write(request, secret);
    }

    void close(RoutingContext request) {
        String secret = Cookies.SESSION.read(request);
        if (secret != null) {
            database.write(() -> SessionRow.deleteById(Secrets.digest(secret)));
        }
        Cookies.SESSION.clear(request);
    }

    Optional<Actor> holderOf(String secret) {
        String digest = Secrets.digest(secret);
        long now = System.currentTimeMillis();
        SessionRow session = database.read(() -> SessionRow.<SessionRow>findByIdOptional(digest))
                .orElse(null);
        if (session == null || now - session.seenAt > IDLE.toMillis()) {
            return Optional.empty();
        }
        if (now - session.seenAt > SEEN_EVERY.toMillis()) {
            noteSeen(digest, now);
        }
        return database.read(() -> AccountRow.<AccountRow>findByIdOptional(session.account))
                .filter(demo::admits)
                .map(account -> new Actor(
                        account.name, account.name, now < session.fullRightsUntil ? account.role : Role.OPERATOR));
    }

    /** A database that cannot be written must not take the Stop button away. */
    private void noteSeen(String digest, long now) {
        try {
            if (database.trouble().isEmpty()) {
                database.write(() -> SessionRow.update("seenAt = ?1 where digest = ?2", now, digest));
            }
        } catch (Unavailable reported) {
            Log.debug(reported.getMessage());
        }
    }
}
