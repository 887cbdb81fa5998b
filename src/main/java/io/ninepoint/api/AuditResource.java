package io.ninepoint.api;

import io.ninepoint.access.Audit;
import io.ninepoint.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/audit")
@RolesAllowed("engineer")
@Tag(name = "Access")
public class AuditResource {
    private final Audit audit;

    AuditResource(Audit audit) {
        this.audit = audit;
    }

    @GET
    @Operation(summary = "Search the audit trail, newest first")
    public Page<Audit.Entry> search(
            @QueryParam("q") @DefaultValue("") String text,
            @QueryParam("page") int page,
            @QueryParam("size") @DefaultValue("100") int size) {
        return audit.search(text, page, size);
    }
}
