package io.ninepoint.mes;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.text.Text;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Posts messages to one address. It follows no redirect. */
public final class Webhook {
    private static final int LONGEST_REPLY = 64 << 10;

    private final URI address;
    private final @Nullable Signer signer;
    private final @Nullable String authorization;
    private final Duration timeout;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /**
     * @param failure absent if the status was a success
     * @param body its first 64 KiB
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Reply(@Nullable Text failure, byte[] body) {}

    /** For results. Throws {@link BadInput} if the address, the secret or the authorization cannot be used. */
    public Webhook(String url, String secret, @Nullable String authorization, Duration timeout) {
        this(address("NINEPOINT_MES_URL", url), new Signer(secret), authorization, timeout);
    }

    /** @param setting the variable that holds the address, for an error */
    Webhook(String setting, String url, @Nullable Signer signer, @Nullable String authorization, Duration timeout) {
        this(address(setting, url), signer, authorization, timeout);
    }

    private Webhook(URI address, @Nullable Signer signer, @Nullable String authorization, Duration timeout) {
        this.address = address;
        this.signer = signer;
        this.authorization = Authorization.header(address, authorization);
        this.timeout = timeout;
    }

    private static URI address(String setting, String url) {
        try {
            return HttpRequest.newBuilder(URI.create(url.strip())).build().uri();
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    setting + " is not an http or https address",
                    "Correct it, and restart the server. In a password, write @ as %40, / as %2F and # as %23");
        }
    }

    /** Without the path, query and user, any of which may hold a secret. */
    public String origin() {
        return address.getScheme() + "://" + address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort());
    }

    /** Completes, within the time-out, with why the message was not accepted; empty if it was. */
    public CompletableFuture<Optional<String>> post(String id, String body) {
        return exchange(id, body)
                .thenApply(reply -> Optional.ofNullable(reply.failure()).map(Text::english));
    }

    /** Completes within the time-out, and never exceptionally. */
    CompletableFuture<Reply> exchange(String id, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        if (authorization != null) {
            request.header("Authorization", authorization);
        }
        if (signer != null) {
            long now = Instant.now().getEpochSecond();
            request.header("webhook-id", id)
                    .header("webhook-timestamp", Long.toString(now))
                    .header("webhook-signature", signer.sign(id, now, body));
        }
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> exchange = http.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(
                        bytes -> received.write(bytes, 0, Math.min(bytes.length, LONGEST_REPLY - received.size())))));
        // A request's own time-out ends at the headers, and would let a body that never ends hold the sender.
        return exchange.thenApply(HttpResponse::statusCode)
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .handle((status, failure) -> {
                    if (failure != null) {
                        exchange.cancel(true);
                        return new Reply(words(failure), received.toByteArray());
                    }
                    return new Reply(status / 100 == 2 ? null : Text.of("mes_status", status), received.toByteArray());
                });
    }

    private Text words(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof TimeoutException) {
            return Text.of("mes_timed_out", timeout);
        }
        return cause instanceof ConnectException
                ? Text.of("mes_unreachable")
                : Text.of("mes_exchange_failed", Words.quote(String.valueOf(cause.getMessage())));
    }
}
