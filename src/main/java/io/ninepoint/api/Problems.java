package io.ninepoint.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.ninepoint.input.BadInput;
import io.ninepoint.input.Words;
import io.ninepoint.link.EquipmentFault;
import io.ninepoint.station.Busy;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Unavailable;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Turns whatever a route throws into a problem document. */
public class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    @ServerExceptionMapper
    public Response badInput(BadInput refused) {
        return ProblemDetails.of(422, refused.wording(), refused.problems()).response();
    }

    @ServerExceptionMapper
    public Response notFound(NotFound missing) {
        return problem(404, missing);
    }

    @ServerExceptionMapper
    public Response busy(Busy busy) {
        return problem(409, busy);
    }

    @ServerExceptionMapper
    public Response unavailable(Unavailable failing) {
        return Response.fromResponse(problem(503, failing))
                .header("Retry-After", failing.retryAfter().toSeconds())
                .build();
    }

    @ServerExceptionMapper
    public Response equipment(EquipmentFault fault) {
        return problem(503, fault);
    }

    @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
    public Response unreadable(JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException || failure.getCause() instanceof StreamConstraintsException) {
            return problem(413, RequestLimits.TOO_LARGE);
        }
        if (failure.getCause() instanceof BadInput refused) {
            return badInput(refused);
        }
        if (failure instanceof UnrecognizedPropertyException unknown) {
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return problem(
                    400,
                    "the body has an unknown key " + Words.quote(unknown.getPropertyName()) + ". "
                            + Words.suggest(unknown.getPropertyName(), known) + ".");
        }
        if (failure instanceof MismatchedInputException wrong
                && !wrong.getPath().isEmpty()) {
            String key = wrong.getPath().stream()
                    .map(JsonMappingException.Reference::getFieldName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("."));
            return problem(
                    400, Words.quote(key) + " has the wrong type of value. See /q/openapi for the body's format.");
        }
        return problem(
                400,
                "the body must be one well-formed JSON object with no duplicate keys."
                        + " See /q/openapi for its format.");
    }

    @ServerExceptionMapper({WebApplicationException.class, jakarta.ws.rs.NotFoundException.class})
    public Response refused(WebApplicationException refusal) {
        if (refusal.getCause() instanceof JsonProcessingException json) {
            return unreadable(json);
        }
        Response response = refusal.getResponse();
        if (response.hasEntity() || response.getStatus() < 400) {
            return response;
        }
        // A query parameter that cannot be converted comes as a 404 with a cause.
        if (response.getStatus() == 404 && refusal.getCause() != null) {
            return problem(400, Text.of("http_wrong_parameter"), " See /q/openapi for the route's parameters.");
        }
        if (response.getStatus() == 404) {
            return problem(404, Text.of("http_no_page"), " See /q/openapi for the routes.");
        }
        return problem(
                response.getStatus(),
                switch (response.getStatus()) {
                    case 405 -> "this address does not accept that method. See /q/openapi for the routes.";
                    case 415 ->
                        "this route does not accept the body's content type."
                                + " Send JSON with Content-Type: application/json.";
                    default -> refusal.getMessage();
                });
    }

    @ServerExceptionMapper
    public Response unexpected(Exception failure) {
        LOG.error("A request failed", failure);
        return problem(500, Text.of("http_server_error"), "");
    }

    private static Response problem(int status, Worded refusal) {
        return ProblemDetails.of(status, refusal.wording(), List.of()).response();
    }

    private static Response problem(int status, @Nullable String detail) {
        return ProblemDetails.of(status, String.valueOf(detail)).response();
    }

    /** @param advice for a program's author only, so a page leaves it out */
    private static Response problem(int status, Message cause, String advice) {
        return ProblemDetails.of(status, cause.english() + advice, cause, List.of())
                .response();
    }
}
