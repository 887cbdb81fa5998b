package io.ninepoint.web.access;

import io.ninepoint.access.Audit;
import io.ninepoint.store.Page;
import io.ninepoint.web.Replies;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;

/** The audit trail, which engineers read as well as administrators. */
@Path("/admin/audit")
@RolesAllowed("engineer")
public class AuditPage {
    private static final int SIZE = 50;

    private final Audit audit;

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance audit(Page<Audit.Entry> found, String q);
    }

    AuditPage(Audit audit) {
        this.audit = audit;
    }

    @GET
    public Response search(@QueryParam("q") @DefaultValue("") String text, @QueryParam("page") int page) {
        return Replies.page(200, Templates.audit(audit.search(text, page, SIZE), text));
    }
}
