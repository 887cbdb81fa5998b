package io.ninepoint.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.store.Database;
import io.ninepoint.store.NotFound;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Bearer tokens for the API. Only their digests are stored. */
@ApplicationScoped
public class Tokens {
    private static final String FROM_ENVIRONMENT = "token:environment";

    private static final int LONGEST_DAYS = 3650;
    private static final Duration SOON = Duration.ofDays(14);
    private static final int STRONG_LENGTH = 24;
    private static final int STRONG_VARIETY = 10;

    private final Database database;
    private final Audit audit;
    private final KnownCallers known;
    private final String environmentToken =
            requireNonNullElse(System.getenv("NINEPOINT_ADMIN_TOKEN"), "").strip();
    private volatile long expiringSoon;

    public record Token(
            String id,
            String name,
            Role role,
            String createdBy,
            Instant createdAt,
            @Nullable Instant revokedAt,
            @Nullable Instant expiresAt,
            boolean expired) {}

    /** The only time that the secret is known. */
    public record Issued(@JsonUnwrapped Token token, String secret) {}

    Tokens(Database database, Audit audit, KnownCallers known) {
        this.known = known;
        this.database = database;
        this.audit = audit;
    }

    void warnOfAWeakToken(@Observes StartupEvent start) {
        if (!environmentToken.isEmpty()
                && (environmentToken.length() < STRONG_LENGTH
                        || environmentToken.chars().distinct().count() < STRONG_VARIETY)) {
            Log.warnf(
                    "NINEPOINT_ADMIN_TOKEN is easy to guess. Use at least %d random characters."
                            + " To generate them, run: openssl rand -hex 24",
                    STRONG_LENGTH);
        }
    }

    /** How many valid tokens expire within 14 days, as last read. */
    public long expiringSoon() {
        return expiringSoon;
    }

    public List<Token> all() {
        return database.read(() -> TokenRow.<TokenRow>list("order by createdAt desc").stream()
                .map(Tokens::token)
                .toList());
    }

    /** @param days for which it is valid; absent for ever */
    public Issued issue(Actor issuer, String typedName, Role role, @Nullable Integer days) {
        if (days != null && (days < 1 || days > LONGEST_DAYS)) {
            throw new BadInput(
                    "a token cannot be valid for " + days + " days", "Use 1 to " + LONGEST_DAYS + " days, or no limit");
        }
        String name = UserText.required("the token name", typedName, 40);
        String secret = "np_" + Secrets.next();
        Issued issued = database.write(() -> {
            if (actorName(name).equals(FROM_ENVIRONMENT)
                    || TokenRow.<TokenRow>list("name", name).stream().anyMatch(Tokens::isValid)) {
                throw new BadInput("a token named " + Words.quote(name) + " is already in use", "Choose another name");
            }
            TokenRow row = new TokenRow();
            row.id = UUID.randomUUID().toString();
            row.name = name;
            row.digest = Secrets.digest(secret);
            row.role = role;
            row.createdBy = issuer.person();
            row.createdAt = System.currentTimeMillis();
            row.expiresAt =
                    days == null ? null : row.createdAt + Duration.ofDays(days).toMillis();
            row.persist();
            audit.record(
                    issuer.name(), "token.issue", name, role.word() + (days == null ? "" : ", for " + days + " days"));
            return new Issued(token(row), secret);
        });
        known.lookUp(Secrets.digest(secret), () -> bearerOf(secret));
        return issued;
    }

    public void revoke(String who, String id) {
        String digest = database.write(() -> {
            TokenRow row = TokenRow.<TokenRow>findByIdOptional(id).orElseThrow(() -> new NotFound("token", id));
            if (row.revokedAt == null) {
                row.revokedAt = System.currentTimeMillis();
                audit.record(who, "token.revoke", row.name, "");
            }
            return row.digest;
        });
        known.withdraw(digest);
    }

    Optional<Actor> bearerOf(String secret) {
        if (!environmentToken.isEmpty() && Secrets.same(environmentToken, secret)) {
            return Optional.of(new Actor(FROM_ENVIRONMENT, FROM_ENVIRONMENT, Role.ADMINISTRATOR));
        }
        return database.read(() -> TokenRow.<TokenRow>find("digest", Secrets.digest(secret))
                .<TokenRow>firstResultOptional()
                .filter(Tokens::isValid)
                .map(Tokens::actor));
    }

    /** Every valid issued token, by its digest. */
    Map<String, Actor> bearers() {
        List<TokenRow> valid = database.read(() ->
                TokenRow.<TokenRow>listAll().stream().filter(Tokens::isValid).toList());
        expiringSoon = valid.stream().filter(row -> expiresWithin(row, SOON)).count();
        return valid.stream().collect(Collectors.toMap(row -> row.digest, Tokens::actor));
    }

    private static boolean isValid(TokenRow row) {
        return row.revokedAt == null && !expiresWithin(row, Duration.ZERO);
    }

    private static boolean expiresWithin(TokenRow row, Duration time) {
        return row.expiresAt != null && row.expiresAt <= System.currentTimeMillis() + time.toMillis();
    }

    private static Actor actor(TokenRow row) {
        return new Actor(actorName(row.name), row.createdBy, row.role);
    }

    /** No user name has a colon, so a token cannot pass for a person. */
    private static String actorName(String name) {
        return "token:" + name;
    }

    private static Token token(TokenRow row) {
        return new Token(
                row.id,
                row.name,
                row.role,
                row.createdBy,
                Instant.ofEpochMilli(row.createdAt),
                row.revokedAt == null ? null : Instant.ofEpochMilli(row.revokedAt),
                row.expiresAt == null ? null : Instant.ofEpochMilli(row.expiresAt),
                expiresWithin(row, Duration.ZERO));
    }
}
