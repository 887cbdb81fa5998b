package io.ninepoint.quality.mes;

import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.time.Durations;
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

/** Posts signed messages to one address. It follows no redirect, and reads no reply beyond its status. */
final class Webhook {
    private final URI address;
    private final Signer signer;
    private final Duration patience;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Throws {@link BadInput} if the address or the secret cannot be used. */
    Webhook(String url, String secret, Duration patience) {
        try {
            address = HttpRequest.newBuilder(URI.create(url.strip())).build().uri();
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    "NINEPOINT_MES_URL is not an http or https address", "Correct it, and restart the server");
        }
        this.signer = new Signer(secret);
        this.patience = patience;
    }

    /** Without the path, query and user, any of which may hold a secret. */
    String origin() {
        return address.getScheme() + "://" + address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort());
    }

    /** Completes, within the patience, with why the message was not accepted; empty if it was. */
    CompletableFuture<Optional<String>> post(String id, String body) {
        long now = Instant.now().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .header("webhook-id", id)
                .header("webhook-timestamp", Long.toString(now))
                .header("webhook-signature", signer.sign(id, now, body))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        CompletableFuture<HttpResponse<Void>> exchange =
                http.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        // A request's own time-out ends at the headers, and would let a body that never ends hold the sender.
        return exchange.thenApply(HttpResponse::statusCode)
                .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                .handle((status, failure) -> {
                    if (failure != null) {
                        exchange.cancel(true);
                        return Optional.of(words(failure));
                    }
                    return status / 100 == 2 ? Optional.empty() : Optional.of("it answered with status " + status);
                });
    }

    private String words(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof TimeoutException) {
            return "it did not answer within " + Durations.format(patience);
        }
        return cause instanceof ConnectException
                ? "it cannot be reached"
                : "the exchange failed: " + Words.quote(String.valueOf(cause.getMessage()));
    }
}
