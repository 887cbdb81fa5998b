package io.ninepoint.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ninepoint.store.StoredJson;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** How large and how deep a request to the API may be. */
@Singleton
public class RequestLimits implements ObjectMapperCustomizer {
    private static final int MAX_MIB = 4;
    private static final int MAX_DEPTH = 32;
    static final String TOO_LARGE = "the body is larger than " + MAX_MIB + " MiB, or nested more than " + MAX_DEPTH
            + " levels deep. Send a smaller body.";

    /** Covers a body whose length is not declared. */
    @Override
    public void customize(ObjectMapper mapper) {
        mapper.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(MAX_MIB << 20)
                        .maxNestingDepth(MAX_DEPTH)
                        .build());
    }

    /** Comes before the server's own limit, whose refusal has no body. */
    void refuseDeclaredLength(@Observes Router router) {
        router.route("/api/*").order(Integer.MIN_VALUE).handler(request -> {
            String length = request.request().getHeader("Content-Length");
            if (length != null && Long.parseLong(length.strip()) > MAX_MIB << 20) {
                request.request().resume();
                request.response()
                        .setStatusCode(413)
                        .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                        .end(StoredJson.write(ProblemDetails.of(413, TOO_LARGE)));
            } else {
                request.next();
            }
        });
    }
}
