package io.ninepoint.web;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.api.ProblemDetails;
import io.ninepoint.text.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Gives a user a page where a program would get a problem document. */
class ErrorPages {
    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance error(String title, String detail);
    }

    @ServerResponseFilter
    void show(ContainerRequestContext request, ContainerResponseContext response) {
        boolean person =
                requireNonNullElse(request.getHeaderString("Accept"), "").contains(MediaType.TEXT_HTML)
                        && !request.getUriInfo().getPath().startsWith("/api/");
        if (person && response.getEntity() instanceof ProblemDetails problem) {
            String title = Messages.text(
                    problem.status() == 404 ? "error_not_found" : problem.status() < 500 ? "not_done" : "error_server");
            // Advice about the API is no use in a browser.
            String detail = Formats.capitalised(Messages.local(Text.stored(problem.detail(), problem.detailMessage()))
                    .replaceFirst(" See /q/openapi.*", ""));
            MediaType html = MediaType.TEXT_HTML_TYPE.withCharset("UTF-8");
            response.setEntity(Templates.error(title, detail).render(), null, html);
            response.getHeaders().putSingle("Content-Type", html);
        }
    }
}
