package io.ninepoint.web.access;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.api.ProblemDetails;
import io.ninepoint.text.Text;
import io.ninepoint.text.Worded;
import io.ninepoint.web.Messages;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** What those who may not use a route are told: users get a page, and programs a problem. */
class Refusals {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance refused(String reason, String next);
    }

    @ServerExceptionMapper(value = UnauthorizedException.class, priority = Priorities.AUTHENTICATION)
    Response unknown(RoutingContext request) {
        if (wantsPage(request)) {
            return Replies.seeOther(
                    "/signin?next=" + URLEncoder.encode(returnAddress(request), StandardCharsets.UTF_8));
        }
        return problem(Response.Status.UNAUTHORIZED, "Send a valid token as Authorization: Bearer TOKEN, or sign in.")
                .header("WWW-Authenticate", "Bearer")
                .build();
    }

    @ServerExceptionMapper(value = ForbiddenException.class, priority = Priorities.AUTHENTICATION)
    Response beyondRole(RoutingContext request) {
        return forbidden(request, Text.of("access_role"));
    }

    @ServerExceptionMapper(priority = Priorities.AUTHENTICATION)
    Response refused(jakarta.ws.rs.ForbiddenException refusal, RoutingContext request) {
        return forbidden(
                request,
                refusal instanceof Worded worded
                        ? worded.wording()
                        : Text.literal(String.valueOf(refusal.getMessage())));
    }

    private static Response forbidden(RoutingContext request, Text reason) {
        return wantsPage(request)
                ? Replies.page(403, Templates.refused(Messages.local(reason), returnAddress(request)))
                : problem(Response.Status.FORBIDDEN, reason.english()).build();
    }

    private static Response.ResponseBuilder problem(Response.Status status, String detail) {
        return Response.fromResponse(
                ProblemDetails.of(status.getStatusCode(), detail).response());
    }

    /** A page's own script must not be handed the sign-in page in place of its data. */
    private static boolean wantsPage(RoutingContext request) {
        HttpServerRequest http = request.request();
        return !request.normalizedPath().startsWith("/api/")
                && !requireNonNullElse(http.getHeader("Accept"), "").contains(MediaType.SERVER_SENT_EVENTS)
                && http.getHeader("X-CSRF-Token") == null
                && requireNonNullElse(http.getHeader("Sec-Fetch-Mode"), "navigate")
                        .equals("navigate");
    }

    private static String returnAddress(RoutingContext request) {
        return request.request().method().name().equals("GET")
                ? request.request().uri()
                : "/";
    }
}
