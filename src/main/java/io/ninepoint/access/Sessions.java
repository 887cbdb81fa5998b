package io.ninepoint.access;

import io.ninepoint.store.Database;
import io.ninepoint.store.Unavailable;
import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Signed-in browsers. They are stored, so an open page outlives a restart of the server. */
@ApplicationScoped
class Sessions {
    /** After a shift, a browser that an engineer left at a station continues as an operator's. */
    static final Duration FULL_RIGHTS = Duration.ofHours(12);

    private static final Duration IDLE = Duration.ofDays(30);
    private static final Duration SEEN_EVERY = Duration.ofHours(1);

    private final Database database;
    private final DemoAccounts demo;
    private final KnownCallers known;

    Sessions(Database database, DemoAccounts demo, KnownCallers known) {
        this.known = known;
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
        if (earlier != null) {
            known.withdraw(Secrets.digest(earlier));
        }
        known.lookUp(Secrets.digest(secret), () -> holderOf(secret));
        Cookies.SESSION.write(request, secret);
    }

    void close(RoutingContext request) {
        String secret = Cookies.SESSION.read(request);
        if (secret != null) {
            database.write(() -> SessionRow.deleteById(Secrets.digest(secret)));
            known.withdraw(Secrets.digest(secret));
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
                .map(account -> actor(session, account, now));
    }

    /** Every valid session, by its digest. */
    Map<String, Actor> holders() {
        long now = System.currentTimeMillis();
        return database.read(() -> {
            Map<String, AccountRow> accounts = AccountRow.<AccountRow>listAll().stream()
                    .filter(demo::admits)
                    .collect(Collectors.toMap(account -> account.name, account -> account));
            Map<String, Actor> holders = new HashMap<>();
            for (SessionRow session : SessionRow.<SessionRow>list("seenAt >= ?1", now - IDLE.toMillis())) {
                AccountRow account = accounts.get(session.account);
                if (account != null) {
                    holders.put(session.digest, actor(session, account, now));
                }
            }
            return holders;
        });
    }

    private static Actor actor(SessionRow session, AccountRow account, long now) {
        return new Actor(
                account.name,
                account.name,
                now < session.fullRightsUntil ? account.role : account.role.atMostOperator());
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
