package io.ninepoint.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.ninepoint.input.Problem;
import jakarta.ws.rs.core.Response;
import java.util.List;

/**
 * An error, as RFC 9457 has it.
 *
 * @param detail the cause and the remedy, for a person
 * @param problems each thing that is wrong with the input
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDetails(String type, String title, int status, String detail, List<Problem> problems) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDetails of(int status, String detail) {
        return of(status, detail, List.of());
    }

    static ProblemDetails of(int status, String detail, List<Problem> problems) {
        return new ProblemDetails(
                "about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, problems);
    }

    public Response response() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }
}
