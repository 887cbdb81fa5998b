package io.ninepoint.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.ninepoint.input.Problem;
import io.ninepoint.text.Message;
import io.ninepoint.text.Text;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error, as RFC 9457 has it.
 *
 * @param detail the cause and the remedy, for a person
 * @param problems each thing that is wrong with the input
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        List<Problem> problems,
        @Nullable Message detailMessage) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDetails of(int status, String detail) {
        return of(status, Text.literal(detail), List.of());
    }

    static ProblemDetails of(int status, Text detail, List<Problem> problems) {
        return of(status, detail.english(), detail.message(), problems);
    }

    static ProblemDetails of(int status, String detail, @Nullable Message message, List<Problem> problems) {
        return new ProblemDetails(
                "about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, problems, message);
    }

    public Response response() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }
}
